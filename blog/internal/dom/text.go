package dom

import (
	"strings"

	"golang.org/x/net/html"
)

// Parse reads markup as the content of a div, which it returns. Whatever the
// markup leaves open or closes too often stays inside.
func Parse(markup string) (*html.Node, error) {
	root := Element("div")
	nodes, err := html.ParseFragment(strings.NewReader(markup), root)
	return Append(root, nodes...), err
}

// Inner writes n's children as HTML.
func Inner(n *html.Node) string {
	var out strings.Builder
	for child := n.FirstChild; child != nil; child = child.NextSibling {
		// Only a void element with children can fail, and parsing makes none.
		_ = html.Render(&out, child)
	}
	return out.String()
}

// RawText joins all text below n, as it is.
func RawText(n *html.Node) string {
	if only := n.FirstChild; only != nil && only == n.LastChild && only.Type == html.TextNode {
		return only.Data
	}
	var out strings.Builder
	for part := range Tree(n) {
		if part.Type == html.TextNode {
			out.WriteString(part.Data)
		}
	}
	return out.String()
}

// Text is what a reader sees of n, on one line.
func Text(n *html.Node) string {
	var out strings.Builder
	var visit func(*html.Node)
	visit = func(n *html.Node) {
		if n.Type == html.TextNode {
			out.WriteString(n.Data)
		}
		if IsUnseen(n) {
			return
		}
		for child := range n.ChildNodes() {
			visit(child)
		}
		if IsBlock(n) || Is(n, "br", "td", "th") {
			out.WriteByte(' ')
		}
	}
	visit(n)
	return strings.Join(strings.FieldsFunc(out.String(), isSpace), " ")
}

// IsUnseen reports whether n is an element whose content a page does not show as text.
func IsUnseen(n *html.Node) bool {
	return n.Type == html.ElementNode && (n.Data == "script" || n.Data == "style") || Is(n, "template", "noscript", "iframe")
}

func isSpace(r rune) bool { return r == ' ' || '\t' <= r && r <= '\r' }

// Outer writes n as HTML.
func Outer(n *html.Node) string { return Inner(Append(Element("div"), Clone(n))) }
