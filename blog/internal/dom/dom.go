// Package dom has the small things that everything working on HTML nodes needs.
package dom

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// Element makes an element with attributes given as names and values in turn.
func Element(tag string, attributes ...string) *html.Node {
	n := &html.Node{Type: html.ElementNode, Data: tag, DataAtom: atom.Lookup([]byte(tag))}
	for pair := range slices.Chunk(attributes, 2) {
		SetAttr(n, pair[0], pair[1])
	}
	return n
}

// TextNode makes a text node.
func TextNode(text string) *html.Node { return &html.Node{Type: html.TextNode, Data: text} }

// Is reports whether n is an HTML element with one of the tags. The title or
// the link of an SVG is not.
func Is(n *html.Node, tags ...string) bool {
	return n != nil && n.Type == html.ElementNode && n.Namespace == "" && slices.Contains(tags, n.Data)
}

// IsHeading reports whether n is one of h1 to h6.
func IsHeading(n *html.Node) bool {
	return n.Type == html.ElementNode && len(n.Data) == 2 && n.Data[0] == 'h' && '1' <= n.Data[1] && n.Data[1] <= '6'
}

// IsBlock reports whether n is an element that a paragraph cannot hold.
func IsBlock(n *html.Node) bool {
	return IsHeading(n) || Is(n, "address", "article", "aside", "blockquote", "center", "details", "dialog",
		"dd", "div", "dl", "dt", "fieldset", "figcaption",
		"figure", "footer", "form",
		"header", "hgroup", "hr", "li", "main", "menu", "nav", "ol", "p", "pre", "section", "summary", "table", "ul")
}

// IsBlank reports whether n shows nothing: a comment, or white space.
func IsBlank(n *html.Node) bool {
	return n.Type == html.CommentNode || n.Type == html.TextNode && strings.TrimSpace(n.Data) == ""
}

// IsAlone reports whether all of n's siblings are blank.
func IsAlone(n *html.Node) bool {
	before, after := n.PrevSibling, n.NextSibling
	for before != nil && IsBlank(before) {
		before = before.PrevSibling
	}
	for after != nil && IsBlank(after) {
		after = after.NextSibling
	}
	return before == nil && after == nil
}

// HasWords reports whether text has a letter or a digit.
func HasWords(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}

// IsElement reports whether n is an element.
func IsElement(n *html.Node) bool { return n.Type == html.ElementNode }

// IsWords reports whether n is a text that has words.
func IsWords(n *html.Node) bool { return n.Type == html.TextNode && HasWords(n.Data) }
