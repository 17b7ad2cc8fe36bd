package zola

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/gosimple/unidecode"

	"madness/blog/internal/data"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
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
	name = respelled(name)
	isGap := func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') }
	return strings.Join(strings.FieldsFunc(strings.ToLower(unidecode.Unidecode(name)), isGap), "-")
}

// respelled has the common characters that Zola's table spells otherwise than unidecode.
func respelled(name string) string {
	return strings.NewReplacer("一", "yi ", "し", "si", "シ", "si", "ち", "ti", "チ", "ti",
		"つ", "tu", "ツ", "tu", "っ", "tu", "ッ", "tu", "Є", "e").Replace(name)
}

// inNewSpelling has the common characters that later versions of that table spell anew.
func inNewSpelling(name string) string {
	return strings.NewReplacer("么", "me ", "什", "shen ", "价", "jia ", "旅", "lv ", "术", "shu ").Replace(name)
}

// spellings are the slug by the Zola that the settings seem to be for, and by any other.
func (c *config) spellings(s strategy, name string) (likely, other string) {
	if !s.isOn() {
		return s.path(name), s.path(name)
	}
	earlier, later := s.path(name), s.path(inNewSpelling(name))
	for _, key := range []string{"generate_feed", "generate_rss", "feed_filename"} {
		if old.Get(c.Value, key).Kind != data.Empty {
			return earlier, later
		}
	}
	return later, earlier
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
