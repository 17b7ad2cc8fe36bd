package view

import (
	"cmp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
)

// numbered is one page of a list, as the pager on another shows it.
type numbered struct {
	on     *Page
	number int
}

func (p *Page) hasPage(offset int) bool {
	return p.of > 1 && 1 <= p.number+offset && p.number+offset <= p.of
}

func pager(r on[*Page]) {
	several := func(p *Page) bool { return p.of > 1 }
	r.hook(hook.Pager).KeepIf(several)
	for _, holder := range r.hooked(hook.PagerPages) {
		pageNumbers(r, holder)
		r.Select(holder).KeepIf(several)
	}
	for name, offset := range map[string]int{hook.PagerNewer: -1, hook.PagerOlder: +1} {
		for _, n := range r.hooked(name) {
			link := r.point(n, func(p *Page) string { return r.settings.Base.Link(p.pathOf(p.number + offset)) })
			r.Select(link).KeepIf(func(p *Page) bool { return p.hasPage(offset) })
		}
	}
	for _, n := range r.hook(hook.PagerCurrent).KeepIf(several).Nodes() {
		r.number(n, func(p *Page) int { return p.number })
	}
	for _, n := range r.hook(hook.PagerTotal).KeepIf(several).Nodes() {
		r.number(n, func(p *Page) int { return p.of })
	}
}

// pageNumbers takes every numbered sibling for a sample, since designers draw
// the current page in a way of its own.
func pageNumbers(r on[*Page], holder *html.Node) {
	isNumbered := func(n *html.Node) bool {
		return n.Type == html.ElementNode && strings.ContainsAny(dom.Text(n), "0123456789") && dom.First(dom.Tree(n), hook.Filled) == nil
	}
	state := takeCurrentLook(holder)
	drawn := cmp.Or(first(inside(holder, func(n *html.Node) bool { return isNumbered(n) && dom.Is(n, "li", "option") })),
		first(inside(holder, func(n *html.Node) bool { return isNumbered(n) && dom.Is(n, "a") })), itemIn(holder))
	p := pattern{node: drawn, samples: 1}
	if samples := dom.All(drawn.Parent.ChildNodes(), isNumbered); drawn != holder && len(samples) > 0 {
		linked := cmp.Or(first(dom.All(drawn.Parent.ChildNodes(), func(n *html.Node) bool { return isNumbered(n) && linkIn(n) != nil })), drawn)
		p = r.collapse(samples[0], func(n, _ *html.Node) bool { return isNumbered(n) })
		if linked != p.node {
			dom.Replace(p.node, linked)
			p.node = linked
		}
	}
	pages := func(p *Page) []numbered {
		all := make([]numbered, p.of)
		for i := range all {
			all[i] = numbered{p, i + 1}
		}
		return all
	}
	repeat(r, p.orJoined(" "), pages, func(r on[numbered]) {
		r.link(r.top(), func(n numbered) string { return r.settings.Base.Link(n.on.pathOf(n.number)) })
		r.number(r.top(), func(n numbered) int { return n.number })
		r.Root().Find("[aria-label]").RemoveAttr("aria-label") // it names the sample's page
		markCurrent(r, state, func(n numbered) bool { return n.number == n.on.number })
	})
}
