package hugo

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/calendar"
	"madness/blog/internal/data"
	"madness/blog/internal/move/old"
)

// settle reads a page's title, slug and dates, and decides whether Hugo published it.
func (r *reader) settle(p *page) {
	p.title = cmp.Or(p.get("title").Text, p.title)
	p.slug = strings.Trim(p.get("slug").Text, "-")
	p.date = r.date(p, "date", "date publishdate lastmod")
	p.updated = r.date(p, "lastmod", "lastmod")
	due := r.date(p, "publishDate", "publishdate date")
	expiry := r.date(p, "expiryDate", "expirydate")

	l := p.lang
	isDraft := old.Flag(p.get("draft"), !old.Flag(p.get("published"), true)) && !l.is("buildDrafts")
	isExpired := !expiry.IsZero() && expiry.Before(r.now) && !l.is("buildExpired")
	isEarly := due.After(r.now) && !l.is("buildFuture")
	isInHeld := slices.ContainsFunc(p.above(), func(branch *page) bool { return branch.isHeld })
	p.isHeadless = old.Flag(p.get("headless"), false) || !l.makes(p.kind) ||
		slices.Contains([]string{"never", "link", "false"}, p.build("render"))
	p.isHeld = isDraft || isExpired || isInHeld || l.isOff

	if isInHeld && !isDraft && !isExpired && !l.isOff && p.kind == single {
		r.log.Add(p.at(0).Warning("this is a draft since its section is not published, though later Hugos publish it",
			"if the old site had it, take out its draft key"))
	}
	// A post that is due on its date needs nothing: the setting future holds it back.
	if isEarly && !p.isHeld && (!p.isPost() || !p.date.Equal(due)) {
		p.isHeld = true
		r.log.Add(p.at(0).Warning("this is not due until "+due.Format(time.DateOnly)+", so it is now a draft",
			"take out its draft key on that day"))
	}
	if !isEarly && p.date.After(r.now) && p.isPost() && p.isPublished() && !l.is("buildFuture") {
		r.log.Add(p.at(0).Warning("Hugo published this before its date, but madness waits for the date",
			"give it an earlier date"))
	}
	if expiry.After(r.now) && !l.is("buildExpired") {
		p.expiry = expiry
	}
}

// date looks for one of a page's dates where the setting frontmatter says, or else in the usual keys.
func (r *reader) date(p *page, which, usual string) time.Time {
	places := strings.ToLower(strings.Join(old.Strings(p.lang.get("frontmatter", which)), " "))
	places = strings.ReplaceAll(cmp.Or(places, usual), ":default", usual)
	for place := range strings.FieldsSeq(places) {
		// Git had a date for it, and a file's time is only that of the checkout.
		if place == ":filemodtime" && p.lang.is("enableGitInfo") && strings.Contains(places, ":git") {
			continue
		}
		for _, key := range synonyms(place) {
			if date := r.dateIn(p, key); !date.IsZero() {
				return date
			}
		}
	}
	return time.Time{}
}

func synonyms(key string) []string {
	switch key {
	case "publishdate":
		return []string{key, "pubdate", "published"}
	case "lastmod":
		return []string{key, "modified"}
	case "expirydate":
		return []string{key, "unpublishdate"}
	}
	return []string{key}
}

func (r *reader) dateIn(p *page, key string) time.Time {
	switch key {
	case ":filename":
		return p.dateInName()
	case ":filemodtime":
		if info, err := fs.Stat(r.site, p.source); err == nil {
			return info.ModTime().In(p.lang.zone).Truncate(time.Second)
		}
	}
	given := p.get(key)
	if _, isFlag := data.Bool(given.Text); isFlag || given.Text == "" {
		return time.Time{}
	}
	date, err := parseDate(given.Text, p.lang.zone)
	if err != nil {
		r.log.Add(p.at(given.Line).Warning("the "+given.Key+" "+strconv.Quote(given.Text)+" is not a date",
			"write it as 2024-03-09, and import again"))
	}
	return date
}

func parseDate(text string, zone *time.Location) (time.Time, error) {
	for _, layout := range []string{time.RFC3339, "2006-01-02 15:04:05 -0700 MST", time.RFC1123Z, time.RFC1123,
		time.RFC822Z, time.RFC822, time.RFC850, time.ANSIC, time.UnixDate, time.RubyDate} {
		if date, err := time.ParseInLocation(layout, text, zone); err == nil {
			return date, nil
		}
	}
	date, _, err := calendar.Parse(text, zone)
	return date, err
}

// dateInName reads a name such as 2024-03-09-tea, the rest of which becomes the slug.
func (p *page) dateInName() time.Time {
	name := path.Base(p.logical())
	for _, layout := range []string{"2006-01-02-15-04-05", "2006-01-02T15-04-05", time.DateOnly} {
		length := min(len(layout), len(name))
		if date, err := time.ParseInLocation(layout, name[:length], p.lang.zone); err == nil {
			p.slug = cmp.Or(p.slug, strings.Trim(name[length:], " -_"))
			return date
		}
	}
	return time.Time{}
}
