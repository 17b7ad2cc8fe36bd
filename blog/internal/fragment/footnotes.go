package fragment

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

func isFootnoteList(n *html.Node) bool {
	return dom.Attr(n, "role") == "doc-endnotes" && dom.HasClass(n, "footnotes")
}

// takeFootnotes removes the list of footnotes, and returns each one.
func takeFootnotes(root *html.Node) (notes []*html.Node) {
	for _, list := range dom.All(dom.Below(root), isFootnoteList) {
		isBackLink := func(n *html.Node) bool { return dom.HasClass(n, "footnote-backref") }
		for _, back := range dom.All(dom.Below(list), isBackLink) {
			if before := back.PrevSibling; before != nil && before.Type == html.TextNode {
				before.Data = strings.TrimSuffix(before.Data, "\u00a0")
			}
			dom.Remove(back)
		}
		if items := dom.First(list.ChildNodes(), dom.Tagged("ol")); items != nil {
			notes = append(notes, dom.All(items.ChildNodes(), dom.Tagged("li"))...)
			dom.Remove(list)
		}
	}
	return notes
}

// footnoteMark returns the number of a footnote that n refers to in place, or "".
func footnoteMark(n *html.Node) string {
	link := n.FirstChild
	if dom.Is(n, "sup") && link != nil && dom.HasClass(link, "footnote-ref") &&
		strings.HasPrefix(dom.Attr(link, "href"), "#") {
		return dom.Text(link)
	}
	return ""
}
