package blog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/content/body"
	"madness/blog/internal/content/header"
	"madness/blog/internal/fault"
)

// Post is a post or a page, before it is rendered. One that a program adds
// needs a Title and, unless it is a page, a Date.
type Post struct {
	Title string
	Slug  string // if empty, it is made from the title
	Date  time.Time
	Tags  []string
	Draft bool
	Body  string // Markdown, unless HTML is set
	HTML  bool

	read   *content.Source // nil for one that a program added
	header header.Header
}

func postOf(s *content.Source) *Post {
	text := s.Text()
	return &Post{s.Title, s.Slug, s.Date, s.TagNames, s.Draft, text.Content, text.Format != body.Markdown, s, s.Header}
}

// Source names its file from the site's folder, or is empty if it has none.
func (p *Post) Source() string {
	if p.read == nil {
		return ""
	}
	return p.read.Name
}

// Field returns the value of a key in its header, or "". A list's values are
// joined by commas.
func (p *Post) Field(key string) string { return p.header.Text(strings.ToLower(key)) }

// SetField sets a key in its header, for a mock's madness-field-KEY to show.
// What has a field of its own in Post is set there instead.
func (p *Post) SetField(key string, values ...string) {
	key = strings.ToLower(key)
	p.header = slices.DeleteFunc(slices.Clone(p.header), func(field header.Field) bool { return field.Key == key })
	p.header = append(p.header, header.Field{Key: key, Values: values, IsList: len(values) > 1})
}

// source is the post as a program has left it. number tells added ones apart.
func (p *Post) source(isPage bool, number int) *content.Source {
	var s content.Source
	var text body.Text
	if p.read != nil {
		s, text = *p.read, p.read.Text()
	} else {
		s.Name = fmt.Sprintf("the added post %d (%s)", number, strings.ReplaceAll(p.Title, "/", " "))
		text.Place = fault.Place{File: s.Name, Line: 1}
	}
	s.Title, s.Date, s.TagNames, s.Draft, s.Header, s.IsPage = p.Title, p.Date, p.Tags, p.Draft, p.header, isPage
	s.Slug = p.Slug
	if s.Slug == "" {
		s.Slug = address.Slug(p.Title, false)
	}
	s.Stem, text.Content = cmp.Or(s.Stem, s.Slug), p.Body
	if !p.HTML {
		text.Format = body.Markdown
	} else if text.Format == body.Markdown {
		text.Format = body.HTML
	}
	s.SetText(text)
	if s.Title == "" || s.Date.IsZero() && !isPage {
		problem := "a post needs a title and a date, and a page a title"
		s.Faults = append(slices.Clip(s.Faults), fault.Place{File: s.Name}.Error(problem, "set Title and Date"))
	}
	return &s
}
