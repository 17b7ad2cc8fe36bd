package view

import (
	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// navigation fills the lists that every page has.
func navigation(r on[*Page]) {
	for _, holder := range r.hooked(hook.RecentPosts) {
		recent, _ := split(r.site.Posts, r.settings.RecentTotal)
		r.shows(func(*Page) []*content.Doc { return recent }, func() {
			sameOnEveryPage(r, holder, func(r on[struct{}]) {
				list(r, holder, func(struct{}) []shown { return new(Page).listed(recent) }, linkItem)
			})
		})
	}
	for _, holder := range r.hooked(hook.Tags) {
		sameOnEveryPage(r, holder, allTags)
	}
	for _, holder := range r.hooked(hook.Menu) {
		menu(r, holder, "")
	}
	r.keyed(hook.MenuGroup, func(holder *html.Node, group string) { menu(r, holder, group) })
}

func sameOnEveryPage(r on[*Page], holder *html.Node, rules func(on[struct{}])) {
	if !dom.Contains(r.root, holder) { // it was a sample of an earlier one
		return
	}
	r.Select(holder).Do(transform.With(func(*Page) (struct{}, bool) { return struct{}{}, true }, within(r.compilation, func(r on[struct{}]) {
		rules(r)
		r.Root().Do(transform.Once)
	})))
}
