package view

import (
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/content"
	"madness/blog/internal/content/header"
	"madness/blog/internal/data"
	"madness/blog/internal/view/bind"
)

// value is one of the values of a key.
type value struct {
	of        shown
	key, text string
	term      *content.Group // if the key is a taxonomy
}

func eachValue(key string) bind.Transformation[shown] {
	return bind.CloneFor(ofField(key, func(values []value) []value { return values }), fieldValue)
}

func firstValueAsLink(key string) bind.Transformation[shown] {
	return func(s bind.Selection[shown]) { s.Text(ofField(key, firstLink)) }
}

func firstValuesArchive(key string) bind.Transformation[shown] {
	return func(s bind.Selection[shown]) {
		s.Text(ofField(key, func(values []value) string {
			if len(values) == 0 {
				return ""
			}
			return values[0].archive()
		}))
	}
}

func valuesAsText(key string) bind.Transformation[shown] {
	return func(s bind.Selection[shown]) {
		s.Text(ofField(key, func(values []value) string {
			texts := make([]string, len(values))
			for i, v := range values {
				texts[i] = v.text
			}
			return strings.Join(texts, ", ")
		}))
	}
}

func ifValue(key string) bind.Transformation[shown] {
	return func(s bind.Selection[shown]) { s.KeepIf(ofField(key, hasValue)) }
}

// ofField is a value that is made from those of a key.
func ofField[U any](key string, get func([]value) U) bind.Value[shown, U] {
	read := func(s shown) U { return get(s.values(key)) }
	if key == "words" || key == "reading-time" || key == "image" {
		return ofBody(read)
	}
	return bind.Of(read)
}

func (s shown) values(key string) []value {
	if terms, isTaxonomy := s.Terms(key); isTaxonomy && terms != nil {
		values := make([]value, len(terms))
		for i, term := range terms {
			values[i] = value{s, key, term.Name, term}
		}
		return values
	}
	texts := s.field(key)
	values := make([]value, len(texts))
	for i, text := range texts {
		values[i] = value{of: s, key: key, text: text}
	}
	return values
}

// field reads a key from the header, or works it out.
func (s shown) field(key string) []string {
	switch key {
	case "title":
		return []string{s.Title}
	case "slug":
		return []string{s.Slug}
	case "date":
		return ifAny(inFull(s.Date))
	case "updated":
		return ifAny(inFull(s.Updated))
	case "image":
		if written, ok := s.Image(); ok && (len(written.Values) == 1 || written.Key != "image") {
			return ifAny(s.Body().Image)
		}
	case "tags":
		return tagNames(s.Doc)
	case "category", "categories":
		if named := s.Values([]string{"category", "categories"}); len(named) > 0 {
			return named
		}
	case "author", "authors":
		if named := s.Authors(); named != nil {
			return named
		}
	}
	if written, ok := s.Header.Find(key, header.OwnPrefix+key); ok {
		return written.Values
	}
	return ifAny(s.workedOut(key))
}

func (s shown) workedOut(key string) string {
	switch key {
	case "words":
		return strconv.Itoa(s.Body().Outline().Words)
	case "reading-time":
		return strconv.Itoa(s.Body().Outline().Minutes)
	case "image":
		return s.Body().Image
	case "author", "authors":
		return s.page.view.Identity.Author
	}
	return ""
}

func ifAny(text string) []string {
	if text == "" {
		return nil
	}
	return []string{text}
}

// inFull is empty for the zero time.
func inFull(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(time.RFC3339)
}

func tagNames(doc *content.Doc) (names []string) {
	for _, tag := range doc.Tags {
		names = append(names, tag.Name)
	}
	return names
}

// hasValue takes "featured: false" for no value.
func hasValue(values []value) bool {
	if len(values) != 1 {
		return len(values) > 0
	}
	on, isFlag := data.Bool(values[0].text)
	return on || !isFlag || len(values[0].text) == 1
}

func firstLink(values []value) string {
	if len(values) == 0 {
		return ""
	}
	return values[0].link()
}
