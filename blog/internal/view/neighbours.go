package view

import (
	"madness/blog/internal/content"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

func neighbours(r on[*Page]) {
	older := func(p *Page) (shown, bool) { return shown{Doc: p.Doc.Older}, p.Doc.Older != nil }
	newer := func(p *Page) (shown, bool) { return shown{Doc: p.Doc.Newer}, p.Doc.Newer != nil }
	for _, side := range []struct {
		hook string
		post func(*Page) (shown, bool)
	}{{hook.Prev, older}, {hook.Next, newer}} {
		for _, n := range r.hooked(side.hook) {
			r.shows(bothNeighbours, func() { r.Select(n).Do(transform.With(side.post, within(r.compilation, neighbourItem))) })
			r.claimed[n] = true
		}
	}
	if len(r.find(hook.Has(hook.Neighbours))) > 0 {
		r.shows(bothNeighbours, func() {
			r.hook(hook.Neighbours).KeepIf(func(p *Page) bool { return p.Doc.Older != nil || p.Doc.Newer != nil })
		})
	}
}

func bothNeighbours(p *Page) []*content.Doc { return []*content.Doc{p.Doc.Older, p.Doc.Newer} }

// A neighbour whose only link is madness-article-link keeps its words, such as "Older".
func neighbourItem(r on[shown]) {
	if link := linkIn(r.top()); link != nil && hook.Has(hook.ArticleLink)(link) && first(inside(link, holdsWords("span"))) == nil &&
		r.find(hook.Has(hook.ArticleTitle)) == nil && !hasHeading(r.top()) {
		links(r)
		facts(r)
		return
	}
	linkItem(r)
}
