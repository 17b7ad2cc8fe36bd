package content

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content/body"
	"madness/blog/internal/content/header"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// Source is what one file says, whatever else the site holds.
type Source struct {
	Entry
	Header header.Header
	text   body.Text
	unread *unreadText // if not nil, it stands for the text's content

	Title, Slug     string
	encodedSlug     string    // as it was written, if that was percent-encoded
	Date, Updated   time.Time // a page may have none
	TagNames        []string
	Draft, Comments bool
	HeldBy          string // what makes it a draft

	// Faults are this file's own. They count only if it is published.
	Faults []fault.Fault
}

// Read reads one entry. A file that is neither a post nor a page gives a
// source that is not Usable, with a fault that says why.
func (l *Library) Read(entry Entry) *Source { return l.read(entry, l.readFile) }

// read gives a meaning to the header that fill finds, unless that reports false.
func (l *Library) read(entry Entry, fill func(*Source, *fault.Log) bool) (s *Source) {
	s = &Source{Entry: entry}
	var log fault.Log
	defer func() { s.Faults = log.Faults() }()
	defer l.holdByFolder(s)
	defer fault.Recover(entry.Name, func(f fault.Fault) { log.Add(f) })
	if !fill(s, &log) {
		return s
	}
	r := keyReader{s, l.settings, &log}
	r.tags()
	r.refuseCrowds()
	r.holds(s.Header)
	r.comments()
	r.refuseScripts()
	s.Beside = l.publishable(entry.Beside, &log)
	if r.dates() {
		r.names()
	}
	return s
}

func (l *Library) readFile(s *Source, log *fault.Log) bool {
	text, ok := s.File.Text(log)
	if !ok {
		return false
	}
	parts, err := header.Split(text, isHTML(s.File))
	if err == nil {
		s.Header = parts.Header
		s.text, err = l.text(s.Entry, parts)
	}
	if err != nil {
		log.AddError(s.Name, err)
		return false
	}
	for _, warning := range parts.Warnings {
		log.AddError(s.Name, warning)
	}
	return true
}

// Usable reports whether the file is a post or a page.
func (s *Source) Usable() bool { return s.Title != "" }

func (l *Library) text(entry Entry, parts header.Parts) (text body.Text, err error) {
	text = body.Text{Place: fault.Place{File: entry.Name, Line: parts.BodyLine}, Content: parts.Body}
	text.Format, _ = body.FormatOf(entry.Path)
	if convert := l.formats[strings.ToLower(entry.Ext())]; convert != nil {
		text.Format = body.HTML
		text.Content, err = convert(parts.Body)
	} else if parts.Sectioned {
		text.Format = body.Sections
	}
	return text, err
}

// keyReader gives the header's keys their meaning.
type keyReader struct {
	*Source
	settings *config.Settings
	log      *fault.Log
}

// At is the place of a field in the file.
func (s *Source) At(field header.Field) fault.Place {
	return fault.Place{File: s.Name, Line: field.Line}
}

var datePrefix = regexp.MustCompile(`^\d{4}[-_]\d\d?[-_]\d\d?[-_ ]+`)

// SlugInName is the slug that the entry has unless its header gives another.
func (e Entry) SlugInName() string {
	name := norm.NFC.String(path.Base(e.Stem))
	if e.IsPage {
		return name
	}
	return cmp.Or(name[len(datePrefix.FindString(name)):], name)
}

func (r keyReader) names() {
	r.Slug = cmp.Or(norm.NFC.String(r.Header.Text("slug")), r.SlugInName())
	r.decodeSlug()
	r.Title = r.Header.Text("title")
	if r.Title == "" {
		r.Title = body.FirstHeading(r.Text(), r.settings)
		r.text.HoldsTitle = r.Title != ""
	}
	name := r.SlugInName()
	if r.IsPage && name == "index" && r.Stem != name {
		name = path.Base(path.Dir(r.Stem))
	}
	if r.IsPage && r.Stem == "index" {
		name = cmp.Or(r.settings.Title, "Home")
	}
	r.Title = cmp.Or(strings.ReplaceAll(r.Title, "\n", " "), name)
}

func (r keyReader) tags() {
	for _, key := range []string{"tags", "tag", "category", "categories", "taxonomies-tags", "taxonomies-categories"} {
		field, _ := r.Header.Find(key)
		for _, name := range field.Items() {
			if header.Visible(name) == "DRAFT" { // Frog's way
				r.hold("the tag DRAFT")
			} else if r.settings.TaxonomyOf(strings.TrimPrefix(key, "taxonomies-")) < 0 {
				r.TagNames = append(r.TagNames, name)
			}
		}
	}
	for _, field := range r.Header {
		own, ok := strings.CutPrefix(field.Key, "taxonomies-")
		if ok && r.settings.TaxonomyOf(own) < 0 &&
			!slices.Contains([]string{"tags", "categories", "authors", "series"}, own) {
			r.TagNames = append(r.TagNames, field.Items()...)
		}
	}
}

func (r keyReader) comments() {
	comments := r.Header.Text("comments")
	on, isFlag := data.Bool(comments)
	r.Comments = on || comments != "" && !isFlag
}

var linkKey = regexp.MustCompile(`url|link|href|src|image|path|alias|redirect`)

// refuseScripts leaves alone a sentence such as "JavaScript: the good parts".
func (r keyReader) refuseScripts() {
	for _, field := range r.Header {
		if data.IsProse(field.Key) || field.Key == "tags" {
			continue
		}
		runsCode := func(value string) bool {
			return strings.Contains(value, ":") && address.RunsCode(value) &&
				(!strings.Contains(value, ": ") || linkKey.MatchString(field.Key))
		}
		if slices.ContainsFunc(field.Values, runsCode) {
			problem := fmt.Sprintf("%s is a javascript: URL, which would run in the reader's browser", field.Key)
			r.log.Add(r.At(field).Error(problem, "use an http:// or https:// address"))
		}
	}
}
