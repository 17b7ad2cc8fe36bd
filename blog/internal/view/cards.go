package view

import (
	"regexp"
	"slices"
	"strconv"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// grid is a card, and the row that holds it if the mock has rows.
type grid struct{ row, card pattern }

func (g grid) outermost() *html.Node {
	if g.row.node != nil {
		return g.row.node
	}
	return g.card.node
}

// gridsIn collapses the sample rows and cards below a node.
func (c *compilation) gridsIn(holder *html.Node) (grids []grid) {
	own := func(name string) []*html.Node {
		return c.using(dom.All(dom.Tree(holder), func(n *html.Node) bool {
			return hook.Has(name)(n) && !c.claimed[n] && dom.First(n.Ancestors(), func(outer *html.Node) bool { return c.claimed[outer] }) == nil
		}), name)
	}
	rows := c.patterns(own(hook.CardRow))
	cards := c.patterns(own(hook.Card))
	for i, card := range cards {
		if !dom.Contains(c.root, card.node) {
			continue
		}
		g := grid{card: card}
		if at := slices.IndexFunc(rows, func(row pattern) bool { return row.node != card.node && dom.Contains(row.node, card.node) }); at >= 0 {
			g.row = rows[at]
		}
		// Samples may each sit in a column, or in rows that have no hook.
		if wrapper := sampleWrapper(card.node, cards[i+1:]); wrapper != nil && card.samples > 1 {
			g.row = c.collapse(wrapper, isSample)
		} else if wrapper != nil {
			g.card = c.collapse(wrapper, isSample)
		}
		grids = append(grids, g)
	}
	return grids
}

// sampleWrapper returns card's ancestor whose own sample holds the next card.
func sampleWrapper(card *html.Node, later []pattern) *html.Node {
	for wrapper := card.Parent; len(later) > 0 && wrapper != nil && len(hook.On(wrapper)) == 0; wrapper = wrapper.Parent {
		for sibling := wrapper.NextSibling; sibling != nil; sibling = sibling.NextSibling {
			if isSample(sibling, wrapper) && dom.Contains(sibling, later[0].node) {
				return wrapper
			}
		}
	}
	return nil
}

var bootstrapSpan = regexp.MustCompile(`^span\d+$`)

// fillGrid repeats a grid for the posts, and reports whether it is Bootstrap 2's.
func fillGrid[T any](r on[T], g grid, columns int, posts func(T) []shown) (bootstrap bool) {
	drawn := g.card.node
	if i := slices.IndexFunc(dom.Classes(drawn), bootstrapSpan.MatchString); i >= 0 {
		const gridColumns = 12
		bootstrap = true
		r.Select(drawn).RemoveClass(dom.Classes(drawn)[i]).AddClass("span" + strconv.Itoa(max(gridColumns/columns, 1)))
	}
	r.listing = true
	defer func() { r.listing = false }()
	card := func(r on[shown]) {
		if hooked := dom.First(dom.Below(drawn), hook.Has(hook.Card)); hooked != nil {
			r.Select(hooked).Do(transform.With(func(s shown) (shown, bool) { return s, true }, within(r.compilation, cardItem)))
		} else {
			cardItem(r)
		}
	}
	if g.row.node == nil {
		repeat(r, g.card, posts, card)
		return bootstrap
	}
	rows := func(data T) [][]shown { return slices.Collect(slices.Chunk(posts(data), columns)) }
	repeat(r, g.row, rows, func(r on[[]shown]) { repeat(r, g.card, itself[[]shown], card) })
	return bootstrap
}

func cards(r on[*Page]) {
	posts := func(p *Page) []shown {
		all := p.listed(p.Cards)
		leads := r.cardBodies && (p.Doc == nil || !p.Doc.Body().Summary.HasImage)
		for i := 0; leads && i < len(all); i++ {
			all[i].leads, leads = true, !all[i].Body().Summary.HasImage
		}
		return all
	}
	for _, g := range r.gridsIn(r.root) {
		r.hasCards = true
		r.wholeCards = r.wholeCards || dom.First(dom.Tree(g.card.node), hook.Has(hook.ArticleContent)) != nil
		bootstrap := false
		readsBodies := r.shows(func(p *Page) []*content.Doc { return p.Cards }, func() { bootstrap = fillGrid(r, g, r.settings.Recent.Columns, posts) })
		r.cardBodies = r.cardBodies || readsBodies
		// The original wrote this markup for its Bootstrap 2 theme, and its sites rely on it.
		if bootstrap {
			r.Select(g.row.node).Before(transform.HTML(`<hr class="visible-desktop">`))
			if r.kind != Index {
				r.hook(hook.Cards).RemoveClass("visible-desktop")
			}
		}
	}
	if r.hasCards {
		r.frame(hook.Cards, func(p *Page) bool { return len(p.Cards) > 0 }, hook.Empty, hook.Archived, hook.Pager, hook.Heading, hook.Article)
	}
	r.anywhere(hook.Empty).KeepIf(func(p *Page) bool {
		return p.Doc == nil && len(p.Cards)+len(p.Rest) == 0 && (p.Kind != Index || len(r.site.Posts) == 0)
	})
	if r.kind == Index {
		r.depends(strconv.FormatBool(len(r.site.Posts) == 0))
	}
}

// dropLists takes out all that is for lists, samples and separators included.
func dropLists(r on[*Page]) {
	for _, n := range r.find(hook.Has(hook.Cards, hook.Archived, hook.ArchivedRow, hook.Pager, hook.Empty)) {
		if dom.First(dom.Below(n), hook.Has(hook.Article)) == nil {
			dom.Remove(n)
		}
	}
	for _, g := range r.gridsIn(r.root) {
		dom.Remove(g.outermost())
	}
}
