package fragment

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// tags spells the post's tags for a service, each once. Spell gives "" for one that cannot be a tag there.
func (c crosspost) tags(spell func(words []string) string) (tags []string) {
	for _, name := range c.tagNames() {
		tag := spell(tagWords(name))
		if tag == "" {
			c.leftOut("tags", fmt.Sprintf("the tag %q is left out, as %s cannot take it", name, c.Format))
		} else if !slices.ContainsFunc(tags, func(other string) bool { return strings.EqualFold(other, tag) }) {
			tags = append(tags, tag)
		}
	}
	return tags
}

func (c crosspost) tagNames() (names []string) {
	if field, ok := c.given("tags"); ok {
		return field.Items()
	}
	for _, tag := range c.doc.Tags {
		names = append(names, tag.Name)
	}
	return names
}

func (c crosspost) firstTags(most int, tags []string) []string {
	if len(tags) <= most {
		return tags
	}
	c.leftOut("tags", fmt.Sprintf("%s takes %d tags; left out: %s", c.Format, most, strings.Join(tags[most:], ", ")))
	return tags[:most]
}

// tagWords spells out the signs that tell C++ and C# from C, and drops all others.
func tagWords(name string) []string {
	name = regexp.MustCompile(`\pL\+\+`).ReplaceAllStringFunc(name, func(s string) string {
		return s[:len(s)-2] + "pp"
	})
	name = regexp.MustCompile(`(\pL)[#♯](\PL|$)`).ReplaceAllString(name, "${1}Sharp$2")
	name = regexp.MustCompile(`(?i)(^|\s)\.(net)\b`).ReplaceAllString(name, "${1}Dot$2")
	name = strings.NewReplacer("'", "", "’", "").Replace(norm.NFC.String(name))
	return strings.FieldsFunc(name, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.Nd, unicode.M) })
}
