package content

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/fault"
)

// decodeSlug reads a slug as WordPress exports it. A file's name counts as
// encoded only if it hides letters beyond ASCII.
func (s *Source) decodeSlug() {
	decoded := address.Unescape(s.Slug)
	if decoded == s.Slug || !utf8.ValidString(decoded) {
		return
	}
	hidesLetters := len(decoded)-utf8.RuneCountInString(decoded) > len(s.Slug)-utf8.RuneCountInString(s.Slug)
	if hidesLetters || s.Header.Text("slug") != "" {
		s.encodedSlug, s.Slug = s.Slug, norm.NFC.String(decoded)
	}
}

// encodedAlias keeps working the address that has the slug as it was written.
func (s *Source) encodedAlias(settings *config.Settings) []Alias {
	if s.encodedSlug == "" {
		return nil
	}
	written := *s
	written.Slug = s.encodedSlug
	path, err := written.PublishedAt(settings)
	if err != nil {
		return nil
	}
	return []Alias{{Path: path}}
}

// doubtAddress warns of a path that will not work as its author expects.
func (d *Doc) doubtAddress(log *fault.Log) {
	field, _ := d.Header.Find("path", "permalink", "url")
	if strings.ContainsAny(field.Text(), "?#") && strings.ContainsAny(d.Path, "?#") {
		log.Add(d.At(field).Warning(
			fmt.Sprintf("the %s %q is not a file's path, so this is published at %s", field.Key, field.Text(), d.Link),
			"write a path without ? or #, and redirect the old address in the web server"))
	} else if name := address.Unportable(d.Path); name != "" {
		log.Add(fault.Place{File: d.Name}.Warning(
			fmt.Sprintf("its address has the name %q, which Windows and some web hosts cannot take", name),
			"give it another slug or path"))
	}
}
