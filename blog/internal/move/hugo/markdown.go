package hugo

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/move/markup"
)

// pinAnchors keeps Hugo's anchors, which it makes of a heading as it is typed.
func (r *reader) pinAnchors(text string, l *language) string {
	parser := []string{"markup", "goldmark", "parser"}
	style := cmp.Or(l.get(append(parser, "autoIDType")...).Text, l.get(append(parser, "autoHeadingIDType")...).Text)
	taken := map[string]bool{}
	return r.markdown.PinAnchors(text, func(heading markup.Heading) string {
		typed := asTyped(strings.TrimSpace(heading.Source))
		if l.is("enableEmoji") {
			typed = r.emojiName.ReplaceAllStringFunc(typed, r.emoji)
		}
		name := cmp.Or(anchor(typed, style), "heading")
		id := name
		for n := 1; taken[id]; n++ {
			id = name + "-" + strconv.Itoa(n)
		}
		taken[id] = true
		return id
	})
}

func (r *reader) emoji(name string) string {
	rendered, err := r.converter.HTML(name, markdown.Options{Emoji: true})
	if err != nil || strings.Contains(rendered, ":") {
		return name
	}
	return "☺" // any will do, since anchors drop them
}

func anchor(text, style string) string {
	text = strings.ToLower(text)
	if style == "blackfriday" {
		return strings.Join(strings.FieldsFunc(text, func(c rune) bool { return !unicode.In(c, unicode.L, unicode.N) }), "-")
	}
	isASCII := style == "github-ascii"
	if isASCII {
		text = withoutAccents(text)
	}
	return strings.Map(func(c rune) rune {
		switch {
		case c == ' ', c == '-':
			return '-'
		case isASCII && c > unicode.MaxASCII, c != '_' && !unicode.In(c, unicode.L, unicode.Nd):
			return -1
		}
		return c
	}, text)
}
