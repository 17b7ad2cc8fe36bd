package jekyll

import (
	"io/fs"
	"path"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/calendar"
	"madness/blog/internal/data"
)

// datedName reports whether a file's name starts with a day, as in 2024-3-09-tea.
func datedName(name string) bool {
	parts := strings.SplitN(name, "-", 4)
	if len(parts) < 4 {
		return false
	}
	isNumber := func(text string, least, most int) bool {
		return len(text) >= least && len(text) <= most && strings.Trim(text, "0123456789") == ""
	}
	return isNumber(parts[0], 2, 4) && isNumber(parts[1], 1, 2) && isNumber(parts[2], 1, 2)
}

// date finds the times of a document, on the site's clock.
func (s *site) date(d *document) {
	d.Date = s.readTime(d, d.value("date"))
	d.Updated = s.readTime(d, d.value("last_modified_at"))
	name := path.Base(d.Source)
	if d.Date.IsZero() && datedName(name) {
		day := strings.Join(strings.Split(name, "-")[:3], "-")
		if strings.Index(day, "-") == 2 {
			day = "20" + day
		}
		d.Date = s.readTime(d, data.Value{Text: day})
	}
	if d.Date.IsZero() && !d.IsPage {
		d.Date, d.Draft = s.now.In(s.zone), true
		info, err := fs.Stat(s.files, d.Source)
		if err == nil {
			d.Date = info.ModTime().In(s.zone).Truncate(time.Second)
		}
	}
}

func (s *site) readTime(d *document, v data.Value) time.Time {
	if v.Text == "" {
		return time.Time{}
	}
	// YAML takes a bare time with seconds as UTC. Jekyll reads any other on the site's clock.
	zone := s.zone
	isQuoted := strings.Contains(d.head, `"`+v.Text+`"`) || strings.Contains(d.head, "'"+v.Text+"'")
	if !isQuoted && strings.Count(v.Text, ":") >= 2 && strings.Count(v.Text, "-") >= 2 &&
		!strings.HasSuffix(v.Text, "M") {
		zone = time.UTC
	}
	date, unread, err := calendar.Parse(v.Text, zone)
	if err != nil || unread != "" {
		s.warn(d.Source, v.Line, "the date "+strconv.Quote(v.Text)+" cannot be read in full",
			"check the day and the address in the new site")
	}
	if err != nil {
		return time.Time{}
	}
	if s.setting("timezone").Text == "" && v.Key == "date" && date.Day() != date.UTC().Day() {
		s.note(s.blog.Settings.File, 0, "no timezone is set, so days are those of UTC, as on GitHub Pages",
			"if the site was built on another clock, set timezone here and import again")
	}
	return date.In(s.zone)
}
