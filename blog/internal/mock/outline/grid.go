package outline

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// grid is a card, and the row that holds it if the mock has rows.
type grid struct{ row, card pattern }

func (g grid) outermost() *html.Node {
	if g.row.node != nil {
		return g.row.node
	}
	return g.card.node
}

// gridsIn collapses the sample rows and cards in and below a node.
func (s *scope) gridsIn(holder *html.Node) (grids []grid) {
	within := s.narrowed(holder)
	rows := s.patterns(within.hooked(hook.CardRow))
	for _, n := range within.hooked(hook.Card) {
		if !dom.Contains(s.root, n) {
			continue
		}
		g := grid{card: s.collapse(n, isSample)}
		// Samples may each sit in a column, and those in rows that have no hook.
		if column := cmp.Or(sampleWrapper(n, n), columnAround(n)); column != nil && g.card.samples == nil {
			g.card = s.collapse(column, isSample)
		}
		holdsCard := func(row pattern) bool { return row.node != n && dom.Contains(row.node, n) }
		if at := slices.IndexFunc(rows, holdsCard); at >= 0 {
			g.row = rows[at]
		} else if row := sampleWrapper(g.card.node, n); row != nil {
			g.row = s.collapse(row, isSample)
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
		return other.Type == html.ElementNode && looks(other) == looks(card) &&
			(hook.Has(hook.Card)(other) || telling && hasHeading(other) == hasHeading(card))
	}
	for wrapper := n.Parent; wrapper != nil && len(hook.On(wrapper)) == 0; wrapper = wrapper.Parent {
		for sibling := wrapper.NextSibling; sibling != nil; sibling = sibling.NextSibling {
			if len(hook.On(sibling)) == 0 && looks(sibling) == looks(wrapper) &&
				dom.First(dom.Below(sibling), isCard) != nil && !holdsPage(sibling) {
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
	return dom.First(dom.Below(n), hook.Has(hook.Article, hook.Cards, hook.Archived, hook.ArchivedRow, hook.RecentPosts,
		hook.Tags, hook.Pager)) != nil
}

var columnClass = regexp.MustCompile(`(^|\s)col(-\w\w)?(-[1-6])?(\s|$)`)

// columnAround returns the narrow grid column that holds only the card.
func columnAround(card *html.Node) *html.Node {
	column := card.Parent
	if dom.IsAlone(card) && len(hook.On(column)) == 0 && columnClass.MatchString(dom.Attr(column, "class")) {
		return column
	}
	return nil
}
