package content

import (
	"fmt"
	"path"
	"time"

	"madness/blog/internal/calendar"
	"madness/blog/internal/content/header"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

const dateRemedy = "write the year first, as in 2024-03-09 or 2024-03-09 14:30"

// dates reads when the file was written, and reports whether it can be used.
func (r keyReader) dates() bool {
	updated, ok := r.Header.Find("updated", "lastmod", "modified", "last_modified_at", "updateddate", "moddatetime")
	if ok {
		r.Updated, _ = r.date(updated)
	}
	field, ok := r.Header.Find("date", "publishdate", "pubdate", "published")
	if _, isFlag := data.Bool(field.Text()); ok && (!isFlag || field.Key != "published") {
		r.Date, ok = r.date(field)
		return ok
	}
	// These keys give way to another day in the file's name, which the post's address has.
	created, hasCreated := r.Header.Find("pubdatetime", "created")
	createdAt, _, _ := calendar.Parse(created.Text(), r.settings.Zone)
	if r.IsPage {
		r.Date = createdAt
		return true
	}
	file := fault.Place{File: r.Name}
	for _, where := range []string{path.Base(r.Stem), r.Stem, r.Header.Text("path", "permalink")} {
		date, found, err := calendar.InPath(where, r.settings.Zone)
		if err != nil {
			problem := fmt.Sprintf("cannot read the date in %q: %v", where, err)
			r.log.Add(file.Error(problem, "rename the file, or give the header a date"))
		}
		if found {
			r.Date = date
			if createdAt.Format(time.DateOnly) == date.Format(time.DateOnly) {
				r.Date = createdAt
			}
			return err == nil
		}
	}
	if hasCreated {
		r.Date, ok = r.date(created)
		return ok
	}
	const remedy = `add "date: 2024-03-09" to its header, or start its name with the date`
	if title, titled := r.Header.Find("title"); titled {
		r.log.Add(r.At(title).Error("the post has no date", remedy))
	} else {
		r.log.Add(file.Warning("this file has no date, so it is skipped", "if it is a post, "+remedy))
	}
	return false
}

// Due is when a post may be published: its date, or Hugo's later publishDate.
func (s *Source) Due() time.Time {
	if due, _, err := calendar.Parse(s.Header.Text("publishdate"), s.Date.Location()); err == nil && due.After(s.Date) {
		return due
	}
	return s.Date
}

func (r keyReader) date(field header.Field) (time.Time, bool) {
	date, unread, err := calendar.Parse(field.Text(), r.settings.Zone)
	if err != nil {
		r.log.Add(r.At(field).Error(fmt.Sprintf("cannot read the date %q: %v", field.Text(), err), dateRemedy))
	} else if unread != "" {
		problem := fmt.Sprintf("cannot read the time %q, so only the day is used", unread)
		r.log.Add(r.At(field).Warning(problem, dateRemedy+" +01:00"))
	}
	return date, err == nil
}
