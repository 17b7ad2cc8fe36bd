package posts

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// mainList returns the cards of the page's own list, or nil.
func (d *design) mainList() []*html.Node {
	groups := d.groups(d.Root, nil)
	if groups != nil && !d.isAside(groups[0].cards[0]) {
		return groups[0].cards
	}
	for _, find := range []func() []*html.Node{d.looseCards, d.onlyCard, d.bareHeadings, d.bareTitles} {
		if cards := find(); cards != nil {
			return cards
		}
	}
	if groups != nil {
		return groups[0].cards
	}
	return nil
}

// looseCards wraps posts that are drawn as runs of siblings, each from a linked heading on.
func (d *design) looseCards() (cards []*html.Node) {
	isStart := func(n *html.Node) bool { return isLinkedHeading(n) && !d.isAside(n) }
	for _, first := range shown(d.Root, isStart) {
		starts := dom.All(first.Parent.ChildNodes(), func(n *html.Node) bool {
			return isStart(n) && looks(n) == looks(first)
		})
		if len(starts) < 2 || previous(starts[1]) == first {
			continue
		}
		if starts[0] != first {
			continue
		}
		drawn := map[string]bool{} // the last post ends where the page stops looking like the first
		for n := first; n != starts[1]; n = n.NextSibling {
			drawn[looks(n)] = true
		}
		for _, start := range starts {
			last := start
			for n := start.NextSibling; n != nil; n = n.NextSibling {
				if slices.Contains(starts, n) || dom.IsElement(n) && !drawn[looks(n)] {
					break
				}
				if !dom.IsBlank(n) {
					last = n
				}
			}
			cards = append(cards, d.Wrap(start, last, "div"))
		}
		return cards
	}
	return nil
}

// onlyCard finds the card of a blog that has one post.
func (d *design) onlyCard() []*html.Node {
	for _, n := range shown(d.Root, dom.Tagged("article", "li")) {
		title := d.titleIn(n)
		if !d.isAside(n) && d.weight(n) > 0 && linkOf(title) != nil && d.dateIn(n, title) != nil {
			return []*html.Node{n}
		}
	}
	for _, n := range d.singles(nil) {
		if !d.isAside(n) && (linkOf(d.titleIn(n)) != nil || holds(n, d.isMoreLink)) {
			return []*html.Node{n}
		}
	}
	return nil
}

// bareHeadings finds cards that have nothing but a linked heading.
func (d *design) bareHeadings() []*html.Node {
	titles := shown(d.Root, func(n *html.Node) bool { return isLinkedHeading(n) && !d.isAside(n) })
	for _, first := range titles {
		alike := dom.All(slices.Values(titles), func(n *html.Node) bool { return placeOf(n) == placeOf(first) })
		if len(alike) > 2 {
			return cardsAround(alike)
		}
	}
	return nil
}

// bareTitles finds a list of links that are too long for a menu's.
func (d *design) bareTitles() []*html.Node {
	for _, list := range shown(d.Root, dom.Tagged("ul", "ol")) {
		items := linkItems(list)
		if len(items) > 2 && words(list) >= 3*len(items) && !d.isAside(list) &&
			dom.Closest(list, dom.Tagged("nav", "header")) == nil {
			return items
		}
	}
	return nil
}

// linkItems returns a list's items, if each has a link.
func linkItems(list *html.Node) []*html.Node {
	items := dom.All(list.ChildNodes(), dom.IsElement)
	if slices.ContainsFunc(items, func(n *html.Node) bool { return !holds(n, canBeTitle) }) {
		return nil
	}
	return items
}

func (d *design) hasYears(n *html.Node) bool { return holds(n, d.isYear) }

func (d *design) isYear(n *html.Node) bool {
	return dom.IsElement(n) && d.year.MatchString(dom.Text(n))
}

// fromFullest drops a first card that has neither date nor summary, unlike the next, as it would be the pattern.
func (d *design) fromFullest(cards []*html.Node) []*html.Node {
	isBare := func(card *html.Node) bool {
		title := d.titleIn(card)
		return title != nil && d.dateIn(card, title) == nil && d.summaryIn(card, title) == nil
	}
	if len(cards) < 3 || !isBare(cards[0]) || isBare(cards[1]) || isBare(cards[2]) {
		return cards
	}
	d.drop(cards[0], "a card with less in it than the others")
	return cards[1:]
}

// repeat makes the first card the pattern, and sees that all others go. It returns the outermost
// element that is only there for the cards to stand in.
func (d *design) repeat(cards []*html.Node) *html.Node {
	first, all := cards[0], dom.Common(cards...)
	d.dropOddSamples(cards)
	if id := dom.Attr(first, "id"); id != "" && (len(cards) == 1 || dom.Attr(cards[1], "id") != id) {
		d.SetAttr(first, "id", hook.Card, "a card, in place of one post's id")
	} else {
		d.Hook(first, hook.Card, "a card")
	}
	for _, year := range shown(all, d.isYear) {
		if !isIn(cards, year) {
			d.drop(year, "a year among the cards")
		}
	}
	isRow := func(n *html.Node) bool {
		return n.Parent == all && looks(n) == looks(first.Parent) &&
			countIn(n, cards) == len(dom.All(n.ChildNodes(), dom.IsElement))
	}
	top := first
	hasRows := !dom.Is(first, "li", "tr") && !slices.ContainsFunc(cards, func(n *html.Node) bool {
		return !isRow(n.Parent)
	})
	if hasRows {
		top = first.Parent
		d.Hook(top, hook.CardRow, "a row of cards")
	}
	for _, card := range cards[1:] {
		switch {
		case card.Parent == first.Parent && looks(card) != looks(first):
			d.Hook(card, hook.Card, "a further card")
		case card.Parent != first.Parent && !hasRows:
			d.dropApart(card, cards)
		}
	}
	return widest(top, func(parent *html.Node) bool {
		isGrid := d.row.MatchString(names(parent)) && !slices.ContainsFunc(dom.Children(parent), d.isAside)
		return dom.Is(parent, "ul", "ol", "dl", "table", "tbody") || isGrid && parent == top.Parent
	})
}

// dropApart drops a card that is not beside the pattern, with what holds only such cards.
func (d *design) dropApart(card *html.Node, cards []*html.Node) {
	d.drop(widest(card, func(parent *html.Node) bool {
		isOther := func(text *html.Node) bool {
			return !isIn(cards, text) && dom.Closest(text, dom.IsHeading) == nil && !d.isYear(text.Parent)
		}
		return !dom.Contains(parent, cards[0]) && !slices.ContainsFunc(texts(parent), isOther)
	}), "further sample posts")
}
