package body

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
)

// Heading is an entry for a table of contents.
type Heading struct {
	Level    int
	ID, Text string
}

// measure notes the facts about a body that a mock can show.
func measure(d *Draft) {
	inWord := false
	for n := range d.Root.Descendants() {
		switch {
		case n.Type == html.TextNode && !dom.IsUnseen(n.Parent):
			var words int
			words, inWord = countWords(n.Data, inWord)
			d.body.Words += words
		case dom.IsHeading(n) && dom.Attr(n, "id") != "":
			if text := dom.Text(n); text != "" {
				d.body.Headings = append(d.body.Headings, Heading{int(n.Data[1] - '0'), dom.Attr(n, "id"), text})
			}
			inWord = false
		case dom.Is(n, "p", "li", "td", "br", "div"):
			inWord = false
		}
	}
	d.body.Math = d.hasMath(d.Root)
}

// countWords takes each Chinese or Japanese character as a word, since those
// scripts have no spaces. Punctuation alone is not one.
func countWords(text string, inWord bool) (int, bool) {
	count := 0
	for _, r := range text {
		switch {
		case r <= ' ':
			inWord = false
		case r < utf8.RuneSelf:
			if !inWord && ('a' <= r|0x20 && r|0x20 <= 'z' || '0' <= r && r <= '9') {
				count, inWord = count+1, true
			}
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana):
			count, inWord = count+1, false
		case !inWord && unicode.IsLetter(r):
			count, inWord = count+1, true
		}
	}
	return count, inWord
}

var formulaInHTML = regexp.MustCompile(`(?s)\$\$.+\$\$|\\\(.+\\\)|\\\[.+\\\]`)
var dollarsInHTML = regexp.MustCompile(`\$[^\s$]([^$]*[^\s$])?\$(\D|$)`)

func (d *Draft) hasMath(root *html.Node) bool {
	return d.Math && nil != dom.First(root.Descendants(), func(n *html.Node) bool {
		if n.Type != html.TextNode {
			return dom.HasClass(n, markdown.MathClass)
		}
		written := formulaInHTML.MatchString(n.Data) || d.Format != Markdown && dollarsInHTML.MatchString(n.Data)
		return written && dom.First(n.Ancestors(), dom.Tagged("code", "pre", "script", "style")) == nil
	})
}

// describe shortens text to what search engines and link previews show.
func describe(text string) string {
	const limit = 200
	if utf8.RuneCountInString(text) <= limit {
		return text
	}
	start := string([]rune(text[:min(len(text), limit*utf8.UTFMax)])[:limit-1])
	if space := strings.LastIndexByte(start, ' '); space > len(start)/2 {
		start = start[:space]
	}
	return strings.TrimRight(start, ",;:.") + "…"
}
