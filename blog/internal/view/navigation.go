package view

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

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

func allTags(r on[struct{}]) {
	tags := r.site.ShownTags()
	r.readsSite = true
	for _, tag := range tags {
		r.depends(tag.Name, tag.Link)
	}
	item := cmp.Or(dom.First(dom.Below(r.top()), hook.Has(hook.Tag)), itemIn(r.top()))
	repeat(r, r.collapse(item, isSample).orJoined(" "), func(struct{}) []*content.Group { return tags }, tagItem)
	if len(tags) == 0 {
		r.Root().KeepIf(func(struct{}) bool { return false })
	}
}

func tagItem(r on[*content.Group]) {
	r.hook(hook.Tag)
	for _, n := range r.hooked(hook.TagCount) {
		r.number(n, func(tag *content.Group) int { return len(tag.Posts) })
		r.readsSite = true
		for _, tag := range r.site.Tags {
			r.depends(tag.Slug, strconv.Itoa(len(tag.Posts)))
		}
	}
	for _, n := range r.hooked(hook.TagFeed) {
		r.point(n, func(tag *content.Group) string { return tag.Link + atomFile })
	}
	r.linkedText(r.top(), func(tag *content.Group) string { return tag.Name }, func(tag *content.Group) string { return tag.Link })
}

func menu(r on[*Page], holder *html.Node, group string) {
	if !dom.Contains(r.root, holder) {
		return
	}
	pages, state := r.menuPages(group), stateClassIn(holder)
	r.shows(func(*Page) []*content.Doc { return pages }, func() {
		list(r, holder, func(p *Page) []shown { return p.listed(pages) }, func(r on[shown]) {
			label := func(s shown) string { return cmp.Or(s.Header.Text("label"), s.Title) }
			r.linkedText(cmp.Or(first(r.hooked(hook.ArticleTitle)), r.top()), label, shown.link)
			links(r)
			fields(r)
			markCurrent(r, state, func(s shown) bool { return s.current })
		})
	})
}

// menuPages sorts by order; pages that have only a label come last.
func (v *View) menuPages(group string) (pages []*content.Doc) {
	orders := map[*content.Doc]float64{}
	for _, page := range v.site.Pages {
		groups, _ := page.Header.Find("group")
		inGroup := group == "" || slices.ContainsFunc(groups.Items(), func(name string) bool { return strings.EqualFold(strings.ReplaceAll(name, " ", "-"), group) })
		if page.Header.Text("order", "label") == "" || !inGroup {
			continue
		}
		pages, orders[page] = append(pages, page), math.Inf(1)
		if field, ok := page.Header.Find("order"); ok {
			if order, err := strconv.ParseFloat(field.Text(), 64); err == nil {
				orders[page] = order
			} else {
				v.log.Add(page.At(field).Warning(fmt.Sprintf("order cannot be %q, so the page comes last in the menu", field.Text()), "write a number"))
			}
		}
	}
	slices.SortStableFunc(pages, func(a, b *content.Doc) int { return cmp.Compare(orders[a], orders[b]) })
	return pages
}
