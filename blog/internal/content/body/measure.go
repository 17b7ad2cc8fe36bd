package body

import (
	"regexp"
	"strings"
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
	Minutes  int // that it takes to read
	Headings []Heading
}

func outline(root *html.Node) (o Outline) {
	var count tally
	for n := range dom.Below(root) {
		switch {
		case n.Type == html.TextNode && !dom.IsUnseen(n.Parent):
			count.add(n.Data)
		case dom.IsHeading(n) && dom.Attr(n, "id") != "":
			if text := wording(n); text != "" {
				o.Headings = append(o.Headings, Heading{int(n.Data[1] - '0'), dom.Attr(n, "id"), text})
			}
			count.endWord()
		case dom.Is(n, "p", "li", "td", "th", "br", "div"):
			count.endWord()
		}
	}
	o.Words, o.Minutes = count.words(), count.minutes()
	return o
}

// wording is the text of n without the marks of its footnotes.
func wording(n *html.Node) string {
	if dom.First(dom.Below(n), isFootnoteLink) != nil {
		n = dom.Clone(n)
		dom.Remove(dom.All(dom.Below(n), isFootnoteLink)...)
	}
	return dom.Text(n)
}

// isFootnoteLink finds the mark of a footnote and the link back to it, as goldmark, kramdown and Pandoc write them.
func isFootnoteLink(n *html.Node) bool {
	return dom.Is(n, "a") && strings.Contains(dom.Attr(n, "class"), "footnote") &&
		strings.Contains(dom.Attr(n, "href"), "#")
}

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
