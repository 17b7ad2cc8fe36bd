package view

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/content"
	"madness/blog/internal/view/bind"
)

func olderPost(p *Page) (shown, bool) { return shown{Doc: p.Doc.Older, page: p}, p.Doc.Older != nil }
func newerPost(p *Page) (shown, bool) { return shown{Doc: p.Doc.Newer, page: p}, p.Doc.Newer != nil }

var (
	hasNeighbours = bind.Of(func(p *Page) bool { return p.Doc.Older != nil || p.Doc.Newer != nil })

	seriesName = bind.Of(func(p *Page) string { return p.series().Name })
	seriesLink = bind.Of(func(p *Page) string { return p.series().Link })
	series     = bind.Of(func(p *Page) []shown {
		oldestFirst := p.listed(p.series().Posts)
		slices.Reverse(oldestFirst)
		return oldestFirst
	})
)

// series is empty for a post that is in none.
func (p *Page) series() content.Group {
	if p.Doc.Series == nil {
		return content.Group{}
	}
	return *p.Doc.Series
}

// onEveryPage lists posts where it does not matter which page shows them.
func (v *View) onEveryPage(docs []*content.Doc) []shown { return (&Page{view: v}).listed(docs) }

func (v *View) recentPosts() []shown {
	recent, _ := split(v.site.Posts, v.settings.RecentTotal)
	return v.onEveryPage(recent)
}

func (v *View) menu(group string) bind.Transformation[*Page] {
	pages := v.menuPages(group)
	return bind.CloneFor(bind.Of(func(p *Page) []shown { return p.listed(pages) }), post)
}

// menuPages sorts by order; pages that have only a label come last.
func (v *View) menuPages(group string) (pages []*content.Doc) {
	isWanted := func(name string) bool { return strings.EqualFold(strings.ReplaceAll(name, " ", "-"), group) }
	orders := map[*content.Doc]float64{}
	for _, page := range v.site.Pages {
		groups, _ := page.Header.Find("group")
		if page.Header.Text("order", "label") != "" && (group == "" || slices.ContainsFunc(groups.Items(), isWanted)) {
			pages, orders[page] = append(pages, page), v.orderOf(page)
		}
	}
	slices.SortStableFunc(pages, func(a, b *content.Doc) int { return cmp.Compare(orders[a], orders[b]) })
	return pages
}

func (v *View) orderOf(page *content.Doc) float64 {
	field, ok := page.Header.Find("order")
	order, err := strconv.ParseFloat(field.Text(), 64)
	if err == nil {
		return order
	}
	if ok {
		problem := fmt.Sprintf("order cannot be %q, so the page comes last in the menu", field.Text())
		v.log.Add(page.At(field).Warning(problem, "write a number"))
	}
	return math.Inf(1)
}
