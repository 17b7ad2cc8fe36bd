package view

import (
	"cmp"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

func isCardOrVocabulary(n *html.Node) bool {
	return hook.Has(hook.Card, hook.ArticleTitle, hook.ArticleLink, hook.ArticleDate, hook.PostLink)(n)
}

// drawArchivedItems makes sure that the list of archived posts has a card: the
// designer's own item if there is one, else a copy of the recent posts' card.
func (c *compilation) drawArchivedItems() {
	inArchived := func(n *html.Node) bool {
		return dom.First(n.Ancestors(), hook.Has(hook.Archived, hook.ArchivedRow)) != nil
	}
	card := dom.First(dom.Below(c.root), func(n *html.Node) bool { return hook.Has(hook.Card)(n) && !inArchived(n) })
	for _, holder := range dom.All(dom.Below(c.root), func(n *html.Node) bool { return hook.Has(hook.Archived, hook.ArchivedRow)(n) && !inArchived(n) }) {
		row := dom.First(dom.Tree(holder), hook.Has(hook.ArchivedRow))
		drawn := dom.First(dom.Below(cmp.Or(row, holder)), isCardOrVocabulary) != nil
		switch {
		case dom.First(dom.Below(holder), hook.Has(hook.Card)) != nil:
		case row != nil && (drawn || card == nil):
			hook.Give(cmp.Or(first(inside(row, dom.Tagged("li"))), row), hook.Card)
		case row == nil && (drawn || card == nil || first(inside(holder, dom.Tagged("li", "tr", "option", groupTag))) != nil):
			if item := itemIn(holder); item != holder {
				hook.Give(item, hook.Card)
			}
		default:
			c.copyCard(card, holder, row)
		}
	}
}

// copyCard puts a title-only copy of a card, in its row, in the place of row.
func (c *compilation) copyCard(card, holder, row *html.Node) {
	cardRow := dom.First(card.Ancestors(), hook.Has(hook.CardRow))
	copied := c.copy.Import(c.copy, cmp.Or(cardRow, card))
	dom.Remove(dom.All(dom.Below(copied), hook.Has(hook.CardMeta, hook.ArticleMeta, hook.CardSummary, hook.ArticleSummary, hook.ArticleContent, hook.ReadMore))...)
	if row == nil {
		dom.Append(holder, copied)
		return
	}
	c.collapse(row, isSample)
	c.excuse(row)
	if row != holder && (cardRow != nil || row.Data == copied.Data && dom.Is(row, "li", "tr", "option", groupTag)) {
		dom.Replace(row, copied)
	} else {
		dom.Fill(row, copied)
	}
}

func archivedPosts(r on[*Page]) {
	for _, holder := range r.find(hook.Has(hook.Archived, hook.ArchivedRow)) {
		if !dom.Contains(r.root, holder) || r.inItem(holder) || dom.First(holder.Ancestors(), hook.Has(hook.Archived)) != nil {
			continue
		}
		heading := first(inside(holder, isYearHeading))
		group := yearGroup(r, holder, heading)
		r.patterns(r.using(dom.All(dom.Tree(holder), hook.Has(hook.ArchivedRow)), hook.ArchivedRow))
		grids := r.gridsIn(holder)
		if len(grids) == 0 {
			continue
		}
		r.hasRest = true
		r.shows(func(p *Page) []*content.Doc { return p.Rest }, func() {
			if group == nil || r.kind == Tags {
				r.Select(heading).Remove()
				fillGrid(r, grids[0], r.settings.Archived.Columns, func(p *Page) []shown { return p.listed(p.Rest) })
				return
			}
			r.SelectRange(group[0], group[1]).Do(transform.CloneFor(byYear, within(r.compilation, func(r on[year]) {
				yearHeading(r, heading)
				fillGrid(r, grids[0], r.settings.Archived.Columns, func(y year) []shown { return y.posts })
			})))
		})
	}
	if r.hasRest {
		r.frame(hook.Archived, func(p *Page) bool { return len(p.Rest) > 0 }, hook.Empty, hook.Pager, hook.Heading)
	}
}
