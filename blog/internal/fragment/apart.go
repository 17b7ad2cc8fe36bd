package fragment

import (
	"golang.org/x/net/html"

	bodies "madness/blog/internal/content/body"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// isStyled reports whether a post will come with styles, which can draw its boxes.
func (r *renderer) isStyled() bool {
	if r.destination == nil || r.format().plain {
		return false
	}
	return dom.First(dom.Below(r.destination.Root()), func(n *html.Node) bool {
		return dom.Is(n, "style") || dom.Is(n, "link") && dom.Attr(n, "rel") == "stylesheet"
	}) != nil
}

// setApart puts callouts and components in quotations, the one box that every host draws.
func setApart(root *html.Node) {
	for _, box := range dom.All(dom.Below(root), isBox) {
		if dom.Is(box.Parent, "blockquote") && dom.IsAlone(box) {
			continue
		}
		quotation := dom.Element("blockquote")
		dom.Replace(box, quotation)
		dom.Append(quotation, box)
	}
}

// isBox finds what only styles would tell from the prose. A figure, a table or an embed stands out by itself.
func isBox(n *html.Node) bool {
	if !dom.Is(n, "aside", "div", "section", "article", "header", "footer", "details", "p") {
		return false
	}
	return dom.HasAttr(n, bodies.CalloutAttribute) || len(hook.Matching(n, hook.Component)) > 0 && dom.Text(n) != ""
}
