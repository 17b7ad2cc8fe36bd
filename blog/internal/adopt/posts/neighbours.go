package posts

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// side returns the hook for a link to a neighbour, or "".
func (p post) side(link *html.Node) string {
	around := widest(link, func(parent *html.Node) bool {
		return len(shown(parent, dom.Tagged("a"))) == 1 && !holds(parent, isHooked)
	})
	label := ""
	if all := texts(around); all != nil && words(all[0]) <= 3 {
		label = dom.Text(all[0])
	}
	for _, said := range []string{
		dom.Attr(link, "rel"), label, names(link), names(link.Parent), names(around), dom.Text(link),
	} {
		isOlder, isNewer := p.older.MatchString(said), p.newer.MatchString(said)
		switch {
		case said == dom.Text(link) && said != label && !strings.ContainsAny(said, "←«‹→»›"):
		case isOlder && !isNewer:
			return hook.Prev
		case isNewer && !isOlder:
			return hook.Next
		}
	}
	if pair := shown(around.Parent, dom.Tagged("a")); len(pair) == 2 && p.steps.MatchString(names(around.Parent)) {
		return []string{hook.Prev, hook.Next}[slices.Index(pair, link)]
	}
	return ""
}

func (p post) isNeighbour(n *html.Node) bool {
	isPlaced := p.isAfterText(n) || slices.Contains([]string{"prev", "next"}, dom.Attr(n, "rel"))
	return dom.Is(n, "a") && isPlaced && !isTaken(n, p.root) && !p.more.MatchString(dom.Text(n)) &&
		p.side(n) != ""
}

// hookFarNeighbours hooks and returns the links to neighbours that are drawn away from the post's blocks.
func (p post) hookFarNeighbours(blocks []*html.Node, list comparison) (links []*html.Node) {
	isOwn := func(n *html.Node) bool { // one of a pair may read as the list's pager does
		return dom.Is(n, "a") && texts(n) != nil && !list.furniture[fingerprint(texts(n)[0])] && p.side(n) != ""
	}
	for _, link := range shown(p.root, canBeTitle) {
		isFree := dom.Is(link, "a") && !isIn(blocks, link) && !isTaken(link, p.root) && texts(link) != nil
		if !isFree || p.isAside(link) || !p.isNeighbour(link) ||
			!slices.ContainsFunc(dom.Children(link.Parent), isOwn) {
			continue
		}
		p.hookNeighbour(link, p.side(link))
		links = append(links, link)
	}
	return links
}

func (p post) hookNeighbours() {
	links := shown(p.root, p.isNeighbour)
	if links == nil {
		return
	}
	all := dom.Common(links...)
	if len(links) == 1 {
		all = p.apart(all, all.Parent)
	}
	isOwn := !holds(all, isHooked) && all != links[0]
	sides := make([]string, len(links))
	for i, link := range links {
		sides[i] = p.side(link)
	}
	for i, link := range links {
		if slices.Index(sides, sides[i]) < i {
			p.drop(link, "a further link to a neighbour")
			continue
		}
		p.hookNeighbour(link, sides[i])
	}
	if isOwn {
		p.hook(all, hook.Neighbours, "neighbours")
	}
}

// hookNeighbour hooks a link to a neighbour. Only its label stays beside the title.
func (p post) hookNeighbour(link *html.Node, side string) {
	isLabel := func(n *html.Node) bool {
		return words(n) <= phrase && (p.older.MatchString(dom.Text(n)) || p.newer.MatchString(dom.Text(n)))
	}
	title := dom.First(dom.Below(link), func(n *html.Node) bool {
		return dom.IsHeading(n) && !isLabel(n) && !isDayNumber(n)
	})
	p.hook(link, side, "neighbour")
	if image := dom.First(dom.Below(link), isImage); image != nil {
		p.hook(image, imageHook, "neighbour's image")
	}
	if title == nil {
		title = p.plainTitle(link, isLabel)
	}
	if title == nil {
		return
	}
	p.hook(title, hook.ArticleTitle, "neighbour's title")
	for _, text := range texts(link) {
		if !dom.Contains(title, text) && !isLabel(text) && text.Parent != link {
			p.drop(p.own(text), "a detail of the sample neighbour")
		}
	}
}

// plainTitle returns the element for a neighbour's title, where a label or a date shares the link with it.
func (p post) plainTitle(link *html.Node, isLabel func(*html.Node) bool) *html.Node {
	said := slices.DeleteFunc(texts(link), func(text *html.Node) bool {
		return isLabel(text) || p.dateParts(text) > 1 || dom.Is(text.Parent, "i")
	})
	if len(said) == 0 || len(texts(link)) == 1 {
		return nil
	}
	return p.own(slices.MaxFunc(said, func(a, b *html.Node) int { return words(a) - words(b) }))
}
