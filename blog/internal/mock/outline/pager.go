package outline

import (
	"cmp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

func isNumbered(n *html.Node) bool {
	return n.Type == html.ElementNode && strings.ContainsAny(dom.Text(n), "0123456789") && dom.First(dom.Tree(n), hook.Filled) == nil
}

func (s *scope) pageNumbers(u use) {
	look := takeCurrentLook(u.node)
	s.repeat(s.numberedItem(u.node).orJoined(" "), u.as(Each), func(item *scope) {
		item.link(item.top, text("link"))
		item.number(item.top, Mark{Role: Number, Of: "number"})
		for n := range dom.Tree(item.top) {
			s.dropAttribute(n, "aria-label") // it names the sample's page
		}
		item.markCurrent(look)
	}).Holder = u.node
}

// numberedItem takes every numbered sibling for a sample, since designers draw
// the current page in a way of its own.
func (r *reader) numberedItem(holder *html.Node) pattern {
	numbered := func(tags ...string) *html.Node {
		return first(inside(holder, func(n *html.Node) bool { return dom.Is(n, tags...) && isNumbered(n) }))
	}
	drawn := cmp.Or(numbered("li", "option"), numbered("a"), itemIn(holder))
	samples := dom.All(drawn.Parent.ChildNodes(), isNumbered)
	if drawn == holder || len(samples) == 0 {
		return pattern{node: drawn}
	}
	isLinked := func(n *html.Node) bool { return isNumbered(n) && LinkIn(n) != nil }
	linked := cmp.Or(dom.First(drawn.Parent.ChildNodes(), isLinked), drawn)
	p := r.collapse(samples[0], func(n, _ *html.Node) bool { return isNumbered(n) })
	if linked != p.node {
		dom.Replace(p.node, linked)
		p.node = linked
	}
	return p
}
