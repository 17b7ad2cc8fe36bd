package content

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"time"

	"madness/blog/internal/calendar"
	"madness/blog/internal/content/body"
	"madness/blog/internal/content/header"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// Every generator has its ways to hold a post back, and this file knows them.
// What cannot be read is an error, rather than a guess that may publish too soon.

// hold makes the source a draft. The first reason is the one that is told.
func (s *Source) hold(reason string) {
	if !s.Draft {
		s.Draft, s.HeldBy = true, reason
	}
}

// holds reads the keys that make a draft, of which the last one counts.
func (r keyReader) holds(h header.Header) {
	if r.flag(h, "draft", false) {
		r.hold("draft")
	}
	if !r.flag(h, "published", true) {
		r.hold("published")
	}
	if r.flag(h, "headless", false) {
		r.hold("headless")
	}
	if header.IsHeldBack(h.Text("status")) {
		r.hold("status")
	}
	if isOff(h.Text("permalink")) {
		r.hold("permalink: false")
	}
	render, _ := h.Find("build-render", "_build-render")
	if value := strings.ToLower(header.Visible(render.Text())); value == "never" || value == "link" || isOff(value) {
		r.hold("render: " + value)
	}
	if field, ok := h.Find("expirydate", "expiry_date", "expiry-date", "unpublishdate"); ok {
		if expiry, known := r.date(field); known && expiry.Before(time.Now()) {
			r.hold("expired")
		}
	}
	list, ok := h.Find("build-list", "_build-list")
	if ok && !r.IsPage && (list.Text() == "never" || isOff(list.Text())) {
		problem := "this post is in the lists and the feeds, like every other"
		r.log.Add(r.At(list).Warning(problem, "make it a page, or a draft"))
	}
}

func isOff(text string) bool { return strings.EqualFold(header.Visible(text), "false") }

func (r keyReader) flag(h header.Header, key string, otherwise bool) bool {
	field, ok := h.Find(key)
	if !ok {
		return otherwise
	}
	if value, isFlag := data.Bool(header.Visible(field.Text())); isFlag {
		return value
	}
	if _, _, notDate := calendar.Parse(field.Text(), nil); key != "published" || notDate != nil {
		r.log.Add(r.At(field).Error(fmt.Sprintf("%s cannot be %q", key, field.Text()), "write true or false"))
	}
	return otherwise
}

// section is what a folder's _index.md says of all that the folder holds.
type section struct {
	name    string
	isDraft bool
	cascade header.Header
}

func isSectionIndex(file source.File) bool {
	return strings.HasPrefix(strings.ToLower(path.Base(file.Path)), "_index.")
}

var mayHoldBack = regexp.MustCompile(`(?i)draft|cascade`)

func (l *Library) readSection(file source.File, log *fault.Log) {
	text, _ := file.Text(new(fault.Log))
	if !mayHoldBack.MatchString(text) || strings.Count(path.Base(file.Path), ".") > 1 { // or it is one translation's
		return
	}
	parts, err := header.Split(text, isHTML(file))
	log.AddError(file.Name, err)
	own := keyReader{&Source{Entry: Entry{File: file}}, l.settings, log}
	s := section{name: file.Name, isDraft: own.flag(parts.Header, "draft", false)}
	for _, field := range parts.Header {
		if key, ok := strings.CutPrefix(field.Key, "cascade-"); ok {
			field.Key = key
			s.cascade = append(s.cascade, field)
		}
	}
	own.IsPage = true
	own.holds(s.cascade) // so that its faults are told here
	l.sections[path.Dir(file.Name)] = s
}

// holdByFolder applies what the folders around a file say. A header of its own
// may overrule what they cascade.
func (l *Library) holdByFolder(s *Source) {
	if slices.Contains(strings.Split(strings.ToLower(s.Path), "/"), "_drafts") {
		s.hold("in _drafts")
	}
	inherited := s.Header
	for folder := s.Name; len(l.sections) > 0 && folder != path.Dir(folder); {
		folder = path.Dir(folder)
		around, ok := l.sections[folder]
		if !ok {
			continue
		}
		inherited = slices.Concat(around.cascade, inherited)
		trial := keyReader{new(Source), l.settings, new(fault.Log)}
		trial.holds(inherited)
		if around.isDraft || trial.Draft {
			s.hold("by " + around.name)
		}
	}
}

// publishable leaves out the drafts among the files beside a post, which are
// copied as they are.
func (l *Library) publishable(beside []source.File, log *fault.Log) []source.File {
	return slices.DeleteFunc(slices.Clone(beside), func(file source.File) bool {
		s := &Source{Entry: Entry{File: file}}
		var unread error
		if l.reads(file) || foreignPost.MatchString(file.Path) {
			var parts header.Parts
			var own fault.Log
			text, _ := file.Text(new(fault.Log))
			parts, unread = header.Split(text, isHTML(file))
			s.Header = parts.Header
			r := keyReader{s, l.settings, &own}
			r.tags()
			r.holds(s.Header)
			if own.Has(fault.Error) {
				unread = own.Faults()[0]
			}
		}
		l.holdByFolder(s)
		format, _ := body.FormatOf(file.Path)
		switch at := (fault.Place{File: file.Name}); {
		case s.Draft:
			problem := "this file beside a post is a draft (" + s.HeldBy + "), so it is not published"
			log.Add(at.Note(problem, "to publish it, make it a post of its own"))
		case unread != nil:
			f := fault.From(file.Name, unread)
			log.Add(f.Warning("this file may be a draft, so it is not published: "+f.Problem, f.Remedy))
		case s.Header != nil && format == body.Markdown:
			log.Add(at.Warning("this file has a header, but lies in a post's folder, so it is published as raw text",
				"move it out of the folder, or start its name with a date, to make it a post"))
		}
		return s.Draft || unread != nil
	})
}

// PageFiles returns the other files among the pages, but for those that only
// belong to drafts. published and held are all the sources.
func (l *Library) PageFiles(published, held []*Source, withDrafts bool) []source.File {
	isIn := func(folder string, file source.File) bool { return strings.HasPrefix(file.Path, folder+"/") }
	var private []string
	for _, s := range held {
		folder := path.Dir(s.Path)
		isShared := func(other *Source) bool { return other.IsPage && isIn(folder, other.File) }
		if s.IsPage && path.Base(s.Stem) == "index" && !slices.ContainsFunc(published, isShared) {
			private = append(private, folder)
		}
	}
	return slices.DeleteFunc(slices.Clone(l.pageFiles), func(file source.File) bool {
		s := &Source{Entry: Entry{File: file}}
		l.holdByFolder(s)
		return s.Draft && !withDrafts ||
			slices.ContainsFunc(private, func(folder string) bool { return isIn(folder, file) })
	})
}
