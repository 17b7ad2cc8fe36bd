package posts

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// Lists hooks the further lists of posts on a page, as in a sidebar or a slider,
// and marks any other sample post. It returns what it took.
func Lists(p *page.Page, taken []*html.Node) (took []*html.Node) {
	d := read(p)
	for _, g := range d.groups(d.Root, taken) {
		if countIn(dom.Common(g.cards...), taken) > 0 {
			for _, card := range g.cards {
				if countIn(card, taken) == 0 {
					d.drop(card, "a further sample post")
					took = append(took, card)
				}
			}
			continue
		}
		if label := labelOf(g.cards[0]); dom.Length(label) <= phrase && d.tweets.MatchString(label) {
			d.dropAll(g.cards, "an invented tweet")
			continue
		}
		took = append(took, d.hookList(g.cards, d.listHook(g.cards[0])))
	}
	for _, list := range shown(d.Root, dom.Tagged("ul", "ol")) {
		isFree := !isIn(taken, list) && !isIn(took, list) && !holds(list, isHooked) && !isTaken(list, d.Root)
		if items := linkItems(list); isFree && len(items) > 0 && d.isCalledPosts(list, items) {
			took = append(took, d.hookList(items, d.listHook(list)))
		}
	}
	for _, n := range d.singles(slices.Concat(taken, took)) {
		d.drop(n, "a sample post that is in no list")
		took = append(took, n)
	}
	return took
}

// KeepToIndex sees that no other posts come before a post that is drawn on the list's page.
func KeepToIndex(p *page.Page, found Found) {
	d := read(p)
	for _, list := range shown(d.Root, func(n *html.Node) bool { return dom.HasClass(n, newestHook) }) {
		isAbove := dom.Precedes(list, found.Cards[0]) && (!d.isAside(list) || d.isSlide(list))
		if !isAbove || dom.Closest(list, dom.Tagged("nav")) != nil {
			continue
		}
		band := widest(list, func(parent *html.Node) bool {
			isOther := func(n *html.Node) bool { return isReal(n) && !dom.Contains(list, n) }
			return !holds(parent, isOther) && words(parent)-words(list) <= line
		})
		d.Hook(band, hook.OnIndex, "posts that only the index shows")
	}
}

// isCalledPosts reports whether a list of links is labelled as one of posts, or is a ticker of headlines.
func (d *design) isCalledPosts(list *html.Node, items []*html.Node) bool {
	return d.listed.MatchString(labelOf(list)) || d.isSlide(list) && words(list) > phrase*len(items)
}

// labelOf returns the text that is drawn right before n.
func labelOf(n *html.Node) string {
	for ; n != nil; n = n.Parent {
		for before := n.PrevSibling; before != nil; before = before.PrevSibling {
			if texts(before) != nil {
				return dom.Text(before)
			}
		}
	}
	return ""
}

func (d *design) listHook(list *html.Node) string {
	if label := labelOf(list); dom.Length(label) <= sentence && d.related.MatchString(label) {
		return hook.RelatedPosts
	}
	return newestHook
}

// fence gives cards an element of their own, if theirs has other links too, as a whole sidebar has.
func (d *design) fence(cards []*html.Node) {
	first, last := cards[0], cards[len(cards)-1]
	isOther := func(n *html.Node) bool { return dom.Is(n, "a") && !isIn(cards, n) }
	if first.Parent == last.Parent && !dom.Is(first, "li", "tr", "td", "dt", "dd") && holds(first.Parent, isOther) {
		d.SetAttr(d.Wrap(first, last, "div"), "style", "display: contents", "a holder that keeps the layout")
	}
}

// hookList returns the element that holds all the cards.
func (d *design) hookList(cards []*html.Node, name string) *html.Node {
	d.fence(cards)
	first, all := cards[0], dom.Common(cards...)
	holder := first.Parent
	if holds(holder, isHooked) {
		d.dropAll(cards, "a further sample post")
		return first
	}
	d.dropOddSamples(cards)
	d.hookCard(first, "a listed post")
	for _, card := range cards[1:] {
		if card.Parent != holder {
			d.dropApart(card, cards)
		} else if looks(card) != looks(first) {
			d.drop(card, "a further sample post")
		}
	}
	isOther := func(n *html.Node) bool { return dom.Is(n, "a") && !isIn(cards, n) }
	for _, card := range cards {
		if card.Parent == holder && (dom.Is(card, "a") || holds(holder, isOther)) {
			d.Hook(card, hook.Card, "a listed post")
		}
	}
	d.Hook(holder, name, "a further list of posts")
	return all
}
