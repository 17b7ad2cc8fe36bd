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
)

func menu(r on[*Page], holder *html.Node, group string) {
	if !dom.Contains(r.root, holder) {
		return
	}
	pages, state := r.menuPages(group), takeCurrentLook(holder)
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
