package posts

import (
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
)

// isNamedIn reports whether a page's head calls it by these words.
func isNamedIn(p *page.Page, said string) bool {
	return p != nil && holds(p.Root, func(n *html.Node) bool {
		isShared := dom.Is(n, "meta") && dom.Attr(n, "property") == "og:title"
		return isShared && strings.Contains(dom.Attr(n, "content"), said) ||
			dom.Is(n, "title") && strings.Contains(dom.Text(n), said)
	})
}

// leadsTo reports whether the link in or around n leads to the post's page.
func (d *design) leadsTo(post *page.Page, n *html.Node) bool {
	return post != nil && targetOf(d.Page, n) == pageAt(filepath.ToSlash(post.Name))
}

// titlesOf returns what the cards that link to the post's page call it.
func (d *design) titlesOf(post *page.Page, cards []*html.Node) (said []string) {
	for _, card := range cards {
		isLinked := holds(card, func(n *html.Node) bool { return dom.Is(n, "a") && d.leadsTo(post, n) })
		if title := d.titleIn(card); isLinked && title != nil {
			said = append(said, dom.Text(title))
		}
	}
	return said
}

// agreeOnTitles overrules the looks of a single card where the cards together and the post's page say otherwise.
func (d *design) agreeOnTitles(cards []*html.Node, post *page.Page) {
	const looksLikeIt = 2
	first := d.titleIn(cards[0])
	if first == nil {
		return
	}
	var agreed []*html.Node
	best := d.agreement(inEach(cards, first), post) + looksLikeIt
	for _, n := range shown(cards[0], canBeTitle) {
		isOther := !dom.Contains(first, n) && !dom.Contains(n, first)
		if !isOther || len(texts(n)) > 1 || words(n) > line || d.dateParts(n) > 0 || d.isArchiveLink(n) {
			continue
		}
		alike := inEach(cards, n)
		if score := d.agreement(alike, post); score > best && len(alike) == len(cards) {
			agreed, best = alike, score
		}
	}
	for i, title := range agreed {
		d.titles[cards[i]] = title
	}
}

// inEach returns what is drawn like n, from each card that has it.
func inEach(cards []*html.Node, n *html.Node) (alike []*html.Node) {
	for _, card := range cards {
		found := shown(card, func(other *html.Node) bool { return canBeTitle(other) && placeOf(other) == placeOf(n) })
		if found != nil {
			alike = append(alike, found[0])
		}
	}
	return alike
}

// agreement weighs the evidence that like elements, one from each card, are the titles.
func (d *design) agreement(alike []*html.Node, post *page.Page) (score int) {
	said, targets := map[string]bool{}, map[string]bool{}
	for _, n := range alike {
		said[dom.Text(n)], targets[targetOf(d.Page, n)] = true, true
	}
	if len(said) > 1 && len(said) == len(alike) {
		score += 2
	}
	if len(targets) > 1 && len(targets) == len(alike) {
		score++
	}
	namesPost := func(n *html.Node) bool { return d.leadsTo(post, n) && isNamedIn(post, dom.Text(n)) }
	if slices.ContainsFunc(alike, namesPost) {
		score += 3
	}
	return score
}

// isArchiveLink reports whether n is a link to the posts of a tag, a category or an author.
func (d *design) isArchiveLink(n *html.Node) bool {
	if linkOf(n) == nil {
		return false
	}
	said := names(linkOf(n)) + " " + href(n)
	return d.tag.MatchString(said) || d.category.MatchString(said) || d.author.MatchString(said)
}
