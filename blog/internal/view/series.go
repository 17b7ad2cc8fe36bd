package view

import (
	"slices"

	"madness/blog/internal/content"
	"madness/blog/internal/view/hook"
)

func series(r on[*Page]) {
	inSeries := func(p *Page) bool { return p.Doc.Series != nil }
	posts := func(p *Page) []*content.Doc {
		if !inSeries(p) {
			return nil
		}
		return p.Doc.Series.Posts
	}
	oldestFirst := func(p *Page) []shown {
		all := p.listed(posts(p))
		slices.Reverse(all)
		return all
	}
	for _, holder := range r.hooked(hook.Series) {
		state := takeCurrentLook(holder)
		r.shows(posts, func() {
			list(r, holder, oldestFirst, func(r on[shown]) {
				linkItem(r)
				markCurrent(r, state, func(s shown) bool { return s.current })
			})
		})
	}
	for _, n := range r.hooked(hook.SeriesName) {
		r.linkedText(n, func(p *Page) string { return p.Doc.Series.Name }, func(p *Page) string { return p.Doc.Series.Link })
		r.Select(n, linkFor(n)).KeepIf(inSeries)
	}
}
