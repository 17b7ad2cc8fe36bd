package zola

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/gosimple/unidecode"

	"madness/blog/internal/move/markup"
)

// strategy is a value under slugify in the settings. Empty is "on".
type strategy string

func (s strategy) isOn() bool { return s != "safe" && s != "off" }

func (s strategy) path(name string) string {
	switch s {
	case "off":
		return name
	case "safe":
		isForbidden := func(r rune) bool { return strings.ContainsRune(`<>:"/\|?*`, r) }
		return strings.Join(strings.FieldsFunc(strings.TrimRight(name, " ."), isForbidden), "")
	}
	isGap := func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') }
	return strings.Join(strings.FieldsFunc(strings.ToLower(unidecode.Unidecode(name)), isGap), "-")
}

// isUnsure reports whether a name has characters that tables spell in different ways, such as emoji.
func (s strategy) isUnsure(name string) bool {
	return s.isOn() && strings.ContainsFunc(name, func(r rune) bool {
		return r > unicode.MaxASCII && !unicode.In(r, unicode.Latin, unicode.P, unicode.Z, unicode.M)
	})
}

// anchors names the headings of one text. Those that repeat get a number.
func (s strategy) anchors(text string, ownID *regexp.Regexp) func(markup.Heading) string {
	taken := map[string]bool{}
	for _, found := range ownID.FindAllStringSubmatch(text, -1) {
		taken[found[1]] = true
	}
	return func(h markup.Heading) string {
		name := strings.NewReplacer(" ", "_", "\t", "_", "\n", "_").Replace(h.Text)
		if s.isOn() {
			name = s.path(h.Text)
		}
		id := name
		for i := 1; taken[id]; i++ {
			id = name + "-" + strconv.Itoa(i)
		}
		taken[id] = true
		return id
	}
}
