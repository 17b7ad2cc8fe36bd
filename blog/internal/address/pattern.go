package address

import (
	"path"
	"regexp"
	"slices"
	"strings"
)

// Pattern is a path with placeholders such as :slug, and the line of the
// settings that has it. An empty one leaves out what it would place.
type Pattern struct {
	Text string
	Line int
}

// An underscore after a name only parts it from the next.
var placeholder = regexp.MustCompile(`:[a-z]+(?:_[a-z]+)*`)

// Placeholders lists the names in a pattern, with their colons.
func Placeholders(pattern string) []string { return placeholder.FindAllString(pattern, -1) }

// Fill replaces each placeholder that has a value, once: a value's own colons stay.
func Fill(pattern string, value func(name string) (string, bool)) string {
	var out strings.Builder
	for {
		start := strings.IndexByte(pattern, ':')
		if start < 0 {
			return out.String() + pattern
		}
		out.WriteString(pattern[:start])
		pattern = pattern[start:]
		end := 1 + strings.IndexFunc(pattern[1:]+"/", func(r rune) bool { return r != '_' && (r < 'a' || r > 'z') })
		name := strings.TrimRight(pattern[:end], "_")
		text, known := value(name)
		if !known {
			text = name
		}
		out.WriteString(text)
		pattern = pattern[len(name):]
	}
}

// With fills a pattern from names and values in turn.
func (p Pattern) With(pairs ...string) string {
	return Fill(p.Text, func(name string) (string, bool) {
		for pair := range slices.Chunk(pairs, 2) {
			if pair[0] == name {
				return pair[1], true
			}
		}
		return "", false
	})
}

// Below places a name in a list's folder, or in one that is named like its file.
func Below(list, name string) string {
	if list == "" || name == "" {
		return ""
	}
	if !strings.HasSuffix(list, "/") {
		list = strings.TrimSuffix(list, path.Ext(list)) + "/"
	}
	return list + name
}
