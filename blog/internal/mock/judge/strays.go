package judge

import (
	"cmp"
	"fmt"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// This file finds what a forgotten hook leaves outside any item.

// strayCards finds the sample posts that nothing fills.
func (p *page) strayCards() {
	for _, heading := range p.nodes {
		if !dom.IsHeading(heading) || p.marked[heading] || p.isCovered(heading) ||
			dom.Closest(heading, p.isItem) != nil {
			continue
		}
		title := p.drawnText(heading)
		if card := p.cardAround(heading); card != nil && title != "" && !p.isFact(title) {
			p.report(card, fmt.Sprintf("the sample post %s would reach the site as drawn", quoted(title)),
				orKeep(fmt.Sprintf("give it the hook %q, or %q if it is the page's own post", hook.Card, hook.Article)))
		}
	}
}

// cardAround returns the most around a heading that has no other title and nothing filled, if it is drawn as a post.
func (p *page) cardAround(heading *html.Node) *html.Node {
	isRival := func(n *html.Node) bool { return n != heading && dom.IsHeading(n) && n.Data <= heading.Data }
	isPost := func(n *html.Node) bool {
		return dom.Is(n, "article") || slices.ContainsFunc(classEndings(n), func(name string) bool {
			return name == "post" || name == "entry"
		})
	}
	card := heading
	for !isPost(card) && dom.Is(card.Parent, "a", "div", "li", "header", "hgroup", "section", "article") &&
		!p.marked[card.Parent] && dom.First(dom.Below(card.Parent), isRival) == nil {
		card = card.Parent
	}
	link := cmp.Or(dom.Closest(heading, dom.Tagged("a")), dom.First(dom.Below(heading), dom.Tagged("a")))
	isProse := func(n *html.Node) bool { return dom.Is(n, "p") && isSentence(p.drawnText(n)) }
	isDate := func(n *html.Node) bool { return p.isSeen(n) && isDateline(oneLine(n.Data), p.language) }
	hasProse, dates := dom.First(dom.Below(card), isProse) != nil, len(dom.All(dom.Below(card), isDate))
	switch {
	case card == heading || isLabel(p.drawnText(heading)) && link == nil:
	case link != nil && p.isPlaceholder(link) && (hasProse || dates > 0 || isPost(card) || hasTwin(card)),
		dates == 1 && (isPost(card) || link != nil && !isExternal(link) || hasProse && hasTwin(card)),
		isPost(card) && hasProse && (hasTwin(card) || p.looksLikeItem(card)):
		return card
	}
	return nil
}

func looks(n *html.Node) string { return fmt.Sprint(n.Data, ownClasses(n)) }

func hasTwin(n *html.Node) bool {
	return dom.First(n.Parent.ChildNodes(), func(other *html.Node) bool {
		return other != n && other.Type == html.ElementNode && looks(other) == looks(n)
	}) != nil
}

func (p *page) looksLikeItem(n *html.Node) bool {
	return len(ownClasses(n)) > 0 && slices.ContainsFunc(p.nodes, func(other *html.Node) bool {
		return (p.isItem(other) || p.articles[other]) && other != n && looks(other) == looks(n)
	})
}
