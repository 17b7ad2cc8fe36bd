package fragment

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
)

// protectPipes escapes the pipes that the converter would leave to end a cell.
func (m *markdowner) protectPipes(root *html.Node) {
	for _, cell := range outermost(root, "td", "th") {
		pipe := m.word(`\|`)
		for n := range dom.Below(cell) {
			for i, a := range n.Attr {
				if a.Key == "alt" || a.Key == "title" {
					n.Attr[i].Val = strings.ReplaceAll(a.Val, "|", pipe)
				}
			}
		}
		for _, code := range outermost(cell, "code", "samp", "tt", "var") {
			for n := range dom.Below(code) {
				if n.Type == html.TextNode {
					n.Data = strings.ReplaceAll(n.Data, "|", pipe)
				}
			}
		}
	}
}

// isPipedFormula finds what another reader of Markdown would cut into cells.
func isPipedFormula(n *html.Node) bool {
	return dom.HasClass(n, markdown.MathClass) && strings.Contains(dom.RawText(n), "|")
}
