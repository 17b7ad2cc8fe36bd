package body

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// Wording is what a reader sees of the whole body, on one line, and of each of its headings.
//
// It scans the page, which is several times as fast as parsing it again. That is sound because html.Render wrote it:
// all elements are closed, and < and > are escaped in texts and attributes.
func (b *Body) Wording() (text string, headings []string) {
	out := make([]byte, 0, len(b.Page))
	headingStart := 0
	for rest := b.Page; rest != ""; {
		var before, tag string
		before, rest, _ = strings.Cut(rest, "<")
		if comment, is := strings.CutPrefix(rest, "!--"); is {
			_, rest, _ = strings.Cut(comment, "-->")
		} else {
			tag, rest, _ = strings.Cut(rest, ">")
		}
		out = appendSpaced(out, html.UnescapeString(before))

		name, attributes, _ := strings.Cut(tag, " ")
		name, closes := strings.CutPrefix(name, "/")
		element := &html.Node{Type: html.ElementNode, Data: strings.TrimSuffix(name, "/")}
		switch {
		case name == "span": // most tags are, where there is code
		case !closes && (dom.IsUnseen(element) || name == "a" && marksFootnote(attributes)):
			rest = after(name, rest)
		case dom.IsBlock(element) || dom.Is(element, "br", "td", "th"):
			out = appendSpaced(out, " ")
		}
		if dom.IsHeading(element) {
			if closes {
				headings = append(headings, strings.TrimSpace(string(out[headingStart:])))
			}
			headingStart = len(out)
		}
	}
	return strings.TrimSuffix(string(out), " "), headings
}

// marksFootnote is isFootnoteLink for attributes as they are written.
func marksFootnote(attributes string) bool {
	value := func(key string) string {
		_, rest, _ := strings.Cut(" "+attributes, " "+key+`="`)
		text, _, _ := strings.Cut(rest, `"`)
		return text
	}
	return strings.Contains(attributes, "footnote") &&
		strings.Contains(value("class"), "footnote") && strings.Contains(value("href"), "#")
}

// after skips the rest of an element. Of those that are skipped, only a template can hold its like.
func after(name, markup string) string {
	for open := 1; open > 0 && markup != ""; open-- {
		var inside string
		inside, markup, _ = strings.Cut(markup, "</"+name+">")
		if name == "template" {
			open += strings.Count(inside, "<template>") + strings.Count(inside, "<template ")
		}
	}
	return markup
}

// appendSpaced turns each run of white space into one space.
func appendSpaced(out []byte, text string) []byte {
	for i := range len(text) {
		if b := text[i]; b != ' ' && (b < '\t' || b > '\r') {
			out = append(out, b)
		} else if len(out) > 0 && out[len(out)-1] != ' ' {
			out = append(out, ' ')
		}
	}
	return out
}
