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

// Outline is what a mock can tell of a body's length and structure.
type Outline struct {
	Words    int
	Headings []Heading
}

func outline(root *html.Node) (o Outline) {
	inWord := 0
	for n := range dom.Below(root) {
		switch {
		case n.Type == html.TextNode && !dom.IsUnseen(n.Parent):
			var words int
			words, inWord = countWords(n.Data, inWord)
			o.Words += words
		case dom.IsHeading(n) && dom.Attr(n, "id") != "":
			if text := dom.Text(n); text != "" {
				o.Headings = append(o.Headings, Heading{int(n.Data[1] - '0'), dom.Attr(n, "id"), text})
			}
			inWord = 0
		case dom.Is(n, "p", "li", "td", "th", "br", "div"):
			inWord = 0
		}
	}
	return o
}

// countWords takes each Chinese or Japanese character as a word, since those
// scripts have no spaces. Punctuation alone is not one.
func countWords(text string, inWord int) (count, stillInWord int) {
	for _, r := range text {
		var kind int
		switch {
		case r < utf8.RuneSelf:
			kind = int(asciiKinds[r])
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana):
			count++
		case unicode.IsLetter(r):
			kind = startsWord | continuesWord
		case !unicode.IsSpace(r):
			kind = continuesWord
		}
		// Arithmetic, since branching at every word's edge took three times as long.
		count += kind & startsWord &^ inWord
		inWord = (inWord | kind) & (kind >> 1)
	}
	return count, inWord
}

const startsWord, continuesWord = 1, 2

var asciiKinds = func() (kinds [utf8.RuneSelf]uint8) {
	for r := '!'; r < utf8.RuneSelf; r++ {
		if kinds[r] = continuesWord; unicode.IsLetter(r) || unicode.IsDigit(r) {
			kinds[r] |= startsWord
		}
	}
	return kinds
}()

var formulaInHTML = regexp.MustCompile(`(?s)\$\$.+\$\$|\\\(.+\\\)|\\\[.+\\\]`)
var dollarsInHTML = regexp.MustCompile(`\$[^\s$]([^$]*[^\s$])?\$(\D|$)`)

func (d *Draft) hasMath(root *html.Node) bool {
	return d.Math && nil != dom.First(dom.Below(root), func(n *html.Node) bool {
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
	end := 0
	for range limit - 1 {
		_, size := utf8.DecodeRuneInString(text[end:])
		end += size
	}
	start := text[:end]
	if space := strings.LastIndexByte(start, ' '); space > len(start)/2 {
		start = start[:space]
	}
	return strings.TrimRight(start, ",;:.") + "…"
}
