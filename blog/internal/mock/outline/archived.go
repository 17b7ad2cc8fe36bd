package outline

import (
	"cmp"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

// drawArchivedItems makes sure that the list of archived posts has a card: the
// designer's own item if there is one, else a copy of the recent posts' card.
func (r *reader) drawArchivedItems() {
	outermost := func(names ...string) []*html.Node {
		return dom.All(dom.Below(r.root), func(n *html.Node) bool {
			return hook.Has(names...)(n) && !isBelow(n, hook.Archived, hook.ArchivedRow)
		})
	}
	card := first(outermost(hook.Card))
	for _, holder := range outermost(hook.Archived, hook.ArchivedRow) {
		row := dom.First(dom.Tree(holder), hook.Has(hook.ArchivedRow))
		isOwn := card == nil ||
			holds(cmp.Or(row, holder), hook.ArticleTitle, hook.ArticleLink, hook.ArticleDate, hook.PostLink)
		switch {
		case holds(holder, hook.Card):
		case row != nil && isOwn:
			hook.Give(cmp.Or(first(inside(row, dom.Tagged("li"))), row), hook.Card)
		case row == nil && (isOwn || first(inside(holder, dom.Tagged("li", "tr", "option", groupTag))) != nil):
			if item := itemIn(holder); item != holder {
				hook.Give(item, hook.Card)
			}
		default:
			r.copyCard(card, holder, row)
		}
	}
}

// copyCard puts a title-only copy of a card, in its row, in the place of row.
func (r *reader) copyCard(card, holder, row *html.Node) {
	cardRow := dom.First(card.Ancestors(), hook.Has(hook.CardRow))
	copied := r.mock.Import(r.mock, cmp.Or(cardRow, card))
	isMoreThanTitle := hook.Has(hook.CardMeta, hook.ArticleMeta, hook.CardSummary, hook.ArticleSummary,
		hook.ArticleContent,
		hook.ReadMore, hook.SectionSign)
	dom.Remove(dom.All(dom.Below(copied), isMoreThanTitle)...)
	if row == nil {
		dom.Append(holder, copied)
		return
	}
	r.collapse(row, isSample)
	r.excuse(row)
	if row != holder && (cardRow != nil || row.Data == copied.Data && dom.Is(row, "li", "tr", "option", groupTag)) {
		dom.Replace(row, copied)
	} else {
		dom.Fill(row, copied)
	}
}

// archived reads the list of the posts that come after the cards.
func (s *scope) archived(u use) {
	holder := u.node
	if isBelow(holder, hook.Archived) {
		s.decline(u)
		return
	}
	heading := first(inside(holder, isYearHeading))
	start, end := s.yearGroup(holder, heading)
	s.patterns(s.narrowed(holder).hooked(hook.ArchivedRow))
	grids := s.gridsIn(holder)
	if len(grids) == 0 {
		s.decline(u)
		return
	}
	s.fitColumns(grids[0].card.node, s.ArchivedColumns)
	if start.node == nil || s.Kind == kind.Tags && !s.Original {
		if heading != nil {
			s.hide("there are no years to group by", heading)
		}
		s.repeatGrid(grids[0], u.Shows, s.Kind == kind.Tags)
	} else {
		m := s.each(start, Mark{Of: "groups", Last: end})
		group := s.enter(m)
		group.groupHeading(heading)
		group.repeatGrid(grids[0], u.Shows, false)
	}
	if hook.Has(hook.Archived)(holder) && !holds(holder, hook.Empty, hook.Pager, hook.Heading) {
		s.mark(holder, Mark{Role: If, Of: "has-archived"})
	}
}
