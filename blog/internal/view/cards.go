package view

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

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
	for _, n := range own(hook.Card) {
		if !dom.Contains(c.root, n) {
			continue
		}
		g := grid{card: c.collapse(n, isSample)}
		// Samples may each sit in a column, and those in rows that have no hook.
		if column := cmp.Or(sampleWrapper(n, n), columnAround(n)); column != nil && g.card.samples == 1 {
			g.card = c.collapse(column, isSample)
		}
		if at := slices.IndexFunc(rows, func(row pattern) bool { return row.node != n && dom.Contains(row.node, n) }); at >= 0 {
			g.row = rows[at]
		} else if row := sampleWrapper(g.card.node, n); row != nil {
			g.row = c.collapse(row, isSample)
		}
		grids = append(grids, g)
	}
	return grids
}

// sampleWrapper returns the ancestor of n whose own sample holds another card.
// A card that has no class or tag of its own could be anything, unless it has the hook.
func sampleWrapper(n, card *html.Node) *html.Node {
	telling := dom.Is(card, "article") || !strings.HasSuffix(looks(card), ".")
	isCard := func(other *html.Node) bool {
		return other.Type == html.ElementNode && looks(other) == looks(card) && (hook.Has(hook.Card)(other) || telling && hasHeading(other) == hasHeading(card))
	}
	for wrapper := n.Parent; wrapper != nil && len(hook.On(wrapper)) == 0; wrapper = wrapper.Parent {
		for sibling := wrapper.NextSibling; sibling != nil; sibling = sibling.NextSibling {
			if len(hook.On(sibling)) == 0 && looks(sibling) == looks(wrapper) && dom.First(dom.Below(sibling), isCard) != nil && !holdsPage(sibling) {
				return wrapper
			}
		}
		if !dom.IsAlone(n) { // the wrapper holds more than the cards
			return nil
		}
		n = wrapper
	}
	return nil
}

func hasHeading(n *html.Node) bool { return dom.First(dom.Tree(n), dom.IsHeading) != nil }

func holdsPage(n *html.Node) bool {
	return dom.First(dom.Below(n), hook.Has(hook.Article, hook.Cards, hook.Archived, hook.ArchivedRow, hook.RecentPosts, hook.Tags, hook.Pager)) != nil
}

var columnClass = regexp.MustCompile(`(^|\s)col(-\w\w)?(-[1-6])?(\s|$)`)

// columnAround returns the narrow grid column that holds only the card.
func columnAround(card *html.Node) *html.Node {
	if column := card.Parent; dom.IsAlone(card) && len(hook.On(column)) == 0 && columnClass.MatchString(dom.Attr(column, "class")) {
		return column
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
