package outline

import (
	"regexp"
	"slices"
	"strconv"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

// findCardHolders takes a list of recent posts that has cards, and no item of
// its own, for their container, as the original's later themes have it.
func (r *reader) findCardHolders() {
	for _, n := range dom.All(dom.Below(r.root), hook.Has(hook.RecentPosts)) {
		if !holds(n, hook.Card) || inside(n, dom.Tagged("li")) != nil {
			continue
		}
		r.used[n] = append(r.used[n], hook.RecentPosts)
		if !hook.Has(hook.Cards)(n) {
			hook.Give(n, hook.Cards)
			r.later(func() { dom.RemoveClass(n, hook.Cards) })
		}
	}
}

// cards reads all the page's cards, at the first hook that is about them.
func (s *scope) cards(u use) {
	if u.Name == hook.Cards {
		s.decline(u)
	}
	grids := s.gridsIn(s.root)
	for _, g := range grids {
		isBootstrap := s.fitColumns(g.card.node, s.CardColumns)
		m := s.repeatGrid(g, u.Shows, s.Kind == kind.Tags)
		if isBootstrap {
			s.ruleRows(g, m)
		}
	}
	if len(grids) > 0 {
		s.frame(hook.Cards, "has-cards", hook.Empty, hook.Archived, hook.Pager, hook.Heading, hook.Article)
	}
}

// repeatGrid returns the mark of its row, or else of its card.
func (s *scope) repeatGrid(g grid, of string, holdsTags bool) *Mark {
	card := func(item *scope) {
		if hooked := dom.First(dom.Below(item.top), hook.Has(hook.Card)); hooked != nil {
			item = item.narrowed(hooked)
		}
		if holdsTags {
			item.tagCard()
		} else {
			item.cardItem()
		}
	}
	if g.row.node == nil {
		return s.repeat(g.card, Mark{Of: of}, card)
	}
	return s.repeat(g.row, Mark{Of: "rows-of-" + of}, func(row *scope) { row.repeat(g.card, Mark{Of: "row"}, card) })
}

const gridColumns = 12

var (
	bootstrap2Width = regexp.MustCompile(`^span\d+$`)
	bootstrap3Width = regexp.MustCompile(`^col-xs-\d+$`)
)

// fitColumns gives a card of Bootstrap's grid its width, as the original did,
// and reports whether it is one.
func (r *reader) fitColumns(card *html.Node, columns int) bool {
	is2 := r.setWidth(card, bootstrap2Width, "span", columns)
	is3 := r.Original && r.setWidth(card, bootstrap3Width, "col-xs-", r.ArchivedColumns)
	return is2 || is3
}

func (r *reader) setWidth(card *html.Node, width *regexp.Regexp, prefix string, columns int) bool {
	classes := dom.Classes(card)
	i := slices.IndexFunc(classes, width.MatchString)
	if i < 0 {
		return false
	}
	r.later(func() {
		dom.RemoveClass(card, classes[i])
		dom.AddClass(card, prefix+strconv.Itoa(max(gridColumns/columns, 1)))
	})
	return true
}

// ruleRows adds what the original wrote for its Bootstrap themes, which its sites rely on.
func (s *scope) ruleRows(g grid, rows *Mark) {
	if row := g.row.node; row != nil {
		rule := dom.Element("hr", "class", "visible-desktop")
		row.Parent.InsertBefore(rule, row)
		rows.Node, rows.Last = rule, row
	}
	if s.Kind == kind.Index {
		return
	}
	for _, holder := range s.find(hook.Has(hook.Cards)) {
		s.later(func() { dom.RemoveClass(holder, "visible-desktop") })
	}
}

// frame puts a condition on the elements with a hook. One that also holds any
// of the others stays for their sake.
func (s *scope) frame(name, condition string, others ...string) {
	for _, n := range s.hooked(name) {
		if !holds(n, others...) {
			s.mark(n, Mark{Role: If, Of: condition})
		}
	}
}
