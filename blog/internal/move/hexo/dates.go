package hexo

import (
	"cmp"
	"io/fs"
	"time"

	"madness/blog/internal/calendar"
)

// zonedTimestamp is a line with a date that YAML reads, and that has a zone.
var zonedTimestamp = lazy(`:\s+\d{4}-\d\d?-\d\d?(?:[Tt]|\s+)\d\d?:\d\d:\d\d(?:\.\d*)?` +
	`\s*(?:Z|[-+]\d\d?(?::\d\d)?)\s*(?:#|$)`)

func (r *reader) date(e *entry, key string) time.Time {
	value := e.get(key)
	if value.Text == "" {
		return time.Time{}
	}
	date, unread, err := calendar.Parse(value.Text, r.zone)
	if err != nil || unread != "" {
		r.log.Add(e.place(key).Warning("the date "+value.Text+" cannot be read in full", "check it in the new site"))
	}
	switch {
	case err != nil:
		return time.Time{}
	case value.Line > 0 && value.Line <= len(e.lines) && zonedTimestamp().MatchString(e.lines[value.Line-1]):
		// Hexo takes the time in Greenwich of such a date for the blog's own.
		t := date.UTC()
		return time.Date(t.Year(), t.Month(), t.Day(), t.Hour(), t.Minute(), t.Second(), 0, cmp.Or(r.zone, time.UTC))
	case r.zone != nil:
		return date.In(r.zone)
	}
	return date
}

func (r *reader) dateOfFile(e *entry) time.Time {
	month, day := cmp.Or(e.named["month"], e.named["i_month"]), cmp.Or(e.named["day"], e.named["i_day"])
	date, _, err := calendar.Parse(e.named["year"]+"-"+month+"-"+day, r.zone)
	if err == nil {
		return date
	}
	if !e.Draft {
		r.log.Add(e.place("date").Warning("this has no date, so it got its file's, as in Hexo",
			"check its date and its address, since copying a file changes its time"))
	}
	info, err := fs.Stat(r.site, e.Source)
	if err != nil {
		return time.Time{}
	}
	return info.ModTime().In(cmp.Or(r.zone, time.UTC)).Truncate(time.Second)
}
