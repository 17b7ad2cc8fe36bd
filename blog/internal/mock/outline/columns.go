package outline

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// A list that is drawn in several columns is one list, shared between them.

func isSharable(u use) bool {
	return u.Shape == hook.TagList || u.Shape == hook.PostList || u.Shape == hook.MenuList
}

// joinColumns moves a hook that each column has to what holds them all. Two
// lists with the same samples are one list shown twice.
func (r *reader) joinColumns() {
	hasSharable := func(n *html.Node) bool { return slices.ContainsFunc(usesOn(n), isSharable) }
	for _, n := range dom.All(dom.Below(r.root), hasSharable) {
		for _, u := range usesOn(n) {
			if !isSharable(u) {
				continue
			}
			column := n
			for dom.IsAlone(column) && column.Parent.Parent != nil {
				column = column.Parent
			}
			lists := dom.All(dom.Below(column.Parent), hook.Has(u.written))
			isOther := func(other *html.Node) bool {
				return other != n && (looks(other) != looks(n) || dom.Text(other) == dom.Text(n))
			}
			isApart := func(text *html.Node) bool {
				return dom.IsWords(text) &&
					!slices.ContainsFunc(lists, func(list *html.Node) bool { return dom.Contains(list, text) })
			}
			if len(lists) < 2 || slices.ContainsFunc(lists, isOther) ||
				dom.First(dom.Below(column.Parent), isApart) != nil || column.Parent == r.root {
				continue
			}
			group := newGroup(column.Parent.FirstChild, dom.Children(column.Parent)...)
			for _, list := range lists {
				r.moveHooks(list, group, []string{u.written})
			}
		}
	}
}

// columns returns the pattern of each column, starting with that of the item.
func (r *reader) columns(list, item *html.Node, isSample func(n, pattern *html.Node) bool) []pattern {
	patterns := []pattern{r.collapse(item, isSample)}
	if item == list || item.Parent == list {
		return patterns
	}
	isColumn := func(n *html.Node) bool {
		isTaken := slices.ContainsFunc(patterns, func(p pattern) bool {
			return dom.Contains(p.node.Parent, n) || dom.Contains(n, p.node)
		})
		return n.Type == html.ElementNode && looks(n) == looks(item.Parent) && !isTaken && r.keeps(n)
	}
	for _, column := range inside(list, func(n *html.Node) bool { return n.Type == html.ElementNode }) {
		drawn := dom.First(column.ChildNodes(), func(n *html.Node) bool {
			return n.Type == html.ElementNode && isSample(n, item)
		})
		if drawn == nil || !isColumn(column) {
			continue
		}
		p := r.collapse(drawn, isSample)
		// Only the first sample need have the hooks.
		p.node = r.mock.Import(r.mock, item)
		r.excuse(drawn)
		dom.Replace(drawn, p.node)
		patterns = append(patterns, p)
	}
	return patterns
}

// repeatInColumns is repeat for each column's share of the items.
func (s *scope) repeatInColumns(patterns []pattern, list Mark, read func(item *scope)) {
	for _, p := range patterns {
		list.Drawn += 1 + len(p.samples)
	}
	for i, p := range patterns {
		list.Column, list.Columns = i, len(patterns)
		s.repeat(p.orJoined(" "), list, read)
	}
}
