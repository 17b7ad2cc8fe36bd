package outline

import (
	"cmp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

func isNumbered(n *html.Node) bool {
	return n.Type == html.ElementNode && strings.ContainsAny(dom.Text(n), "0123456789") &&
		dom.First(dom.Tree(n), hook.Filled) == nil
}

// isGap finds the "…" that stands for the pages that are not listed.
func isGap(n *html.Node) bool {
	dots := strings.TrimSpace(dom.Text(n))
	return n.Type != html.CommentNode && dots != "." && dots != "" && strings.Trim(dots, ".…⋯ ") == "" &&
		dom.First(dom.Tree(n), hook.Filled) == nil
}

// pageNumbers lists every page, or with a gap drawn, the first, the last and those near this one.
func (s *scope) pageNumbers(u use) {
	numbered := func(tags ...string) *html.Node {
		return first(inside(u.node, func(n *html.Node) bool { return dom.Is(n, tags...) && isNumbered(n) }))
	}
	drawn := cmp.Or(numbered("li", "option"), numbered("a"), itemIn(u.node))
	var samples, gaps []*html.Node
	if drawn != u.node {
		samples, gaps = dom.All(drawn.Parent.ChildNodes(), isNumbered), dom.All(drawn.Parent.ChildNodes(), isGap)
	}
	for _, gap := range gaps { // so that none is taken for a separator
		if gap.Type == html.TextNode {
			gap.Parent.InsertBefore(dom.TextNode(" "), gap)
		}
		dom.Remove(gap)
	}
	look := takeCurrentLook(u.node, samples, 2)
	m := s.repeat(s.numberedItem(drawn, samples).orJoined(" "), u.as(Each), func(item *scope) {
		item.link(item.top, text("link"))
		item.number(item.top, Mark{Role: Number, Of: "number"})
		for n := range dom.Tree(item.top) {
			s.dropAttribute(n, "aria-label") // it names the sample's page
		}
		item.markCurrent(item.top, look, text("is-current"))
	})
	m.Holder = u.node
	if gaps != nil {
		s.putGap(m, gaps[0])
	}
}

// putGap makes the gap a part of the item, for the numbers that come after one.
func (s *scope) putGap(item *Mark, gap *html.Node) {
	for _, link := range dom.All(dom.Tree(gap), dom.Tagged("a")) {
		dom.RemoveAttr(link, "href")
	}
	group := newGroup(item.Node, gap)
	if strings.TrimSpace(item.Separator) == "" {
		dom.Append(group, dom.TextNode(item.Separator))
	}
	item.Of, item.Node, item.Last = "near-pages", group, item.Node
	s.enter(item).mark(group, Mark{Role: If, Of: "after-gap"})
}

// numberedItem takes every numbered sibling for a sample, since designers draw
// the current page in a way of its own.
func (r *reader) numberedItem(drawn *html.Node, samples []*html.Node) pattern {
	if len(samples) == 0 {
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
