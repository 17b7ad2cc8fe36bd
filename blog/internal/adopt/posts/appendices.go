package posts

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// hookAppendices hooks what is drawn around a post's text: comments, neighbours, other posts and share links.
func (p post) hookAppendices() {
	p.hookComments()
	p.hookNeighbours()
	p.hookContents()
	for _, n := range shown(p.root, isElement) {
		if strings.Contains(strings.ToLower(names(n)), "breadcrumb") && !holds(n, isHooked) && !isTaken(n, p.root) {
			p.drop(n, "the sample post's breadcrumbs")
		}
	}
	for _, g := range p.groups(p.root, []*html.Node{p.text, p.title}) {
		if p.isAfterText(g.cards[0]) {
			p.hookList(g.cards, hook.RelatedPosts)
		}
	}
	isShare := func(n *html.Node) bool {
		return dom.Is(n, "a") && p.share.MatchString(href(n)) && strings.Contains(href(n), "?")
	}
	for _, link := range shown(p.root, isShare) {
		if !isTaken(link, p.root) {
			p.hook(p.apart(link, link.Parent), hook.Share, "share links")
		}
	}
}

// hookContents hooks and returns the lists of links to the text's headings.
func (p post) hookContents() (tables []*html.Node) {
	anchors := dom.Anchors(p.text)
	isContents := func(list *html.Node) bool {
		anchor, isInPage := strings.CutPrefix(href(list), "#")
		return dom.Is(list, "ul", "ol") && isInPage && (anchors[anchor] || anchors[address.Unescape(anchor)])
	}
	for _, list := range shown(p.root, dom.Tagged("ul", "ol")) {
		if !isContents(list) || isTaken(list, p.root) {
			continue
		}
		parts, most := dom.All(list.Parent.ChildNodes(), isContents), phrase
		for _, part := range parts {
			most += words(part)
		}
		table := widest(list, func(parent *html.Node) bool {
			return dom.Contains(p.root, parent) && !holds(parent, isHooked) && words(parent) <= most
		})
		p.hook(table, hook.TOC, "table of contents")
		p.dropAll(parts[1:], "more of the sample's contents")
		tables = append(tables, table)
	}
	return tables
}

// apart widens n as far as limit, but not to anything with a hook.
func (p post) apart(n, limit *html.Node) *html.Node {
	return widest(n, func(parent *html.Node) bool { return dom.Contains(limit, parent) && !holds(parent, isHooked) })
}

func (d *design) startsComments(n *html.Node) bool {
	return isElement(n) && (dom.Is(n, "textarea") || dom.Is(n, "form") && holds(n, dom.Tagged("textarea")) ||
		dom.IsHeading(n) && d.discussion.MatchString(dom.Text(n)) ||
		dom.Is(n, "div", "section", "ol", "ul", "aside") && d.comments.MatchString(names(n)))
}

func (p post) hookComments() {
	for _, n := range shown(p.root, p.startsComments) {
		if isTaken(n, p.root) || !p.isAfterText(n) || isHooked(p.root) {
			continue
		}
		if holds(n, dom.Tagged("script")) && !holds(n, dom.Tagged("form")) || texts(n) == nil && !dom.Is(n, "form") {
			p.hook(n, hook.Comments, "comments")
			continue
		}
		if !p.comments.MatchString(names(n)) { // a heading or a form stands for the block that it is in
			n = widest(n, func(parent *html.Node) bool {
				return dom.Contains(p.root, parent) && !holds(parent, isHooked) && !holds(parent, p.isNeighbour)
			})
		}
		p.drop(n, "invented comments")
		for next := n.NextSibling; dom.IsHeading(n) && next != nil; next = next.NextSibling {
			if isElement(next) {
				p.drop(next, "invented comments")
			}
		}
	}
}

// side returns the hook for a link to a neighbour, or "".
func (p post) side(link *html.Node) string {
	around := widest(link, func(parent *html.Node) bool {
		return len(shown(parent, dom.Tagged("a"))) == 1 && !holds(parent, isHooked)
	})
	label := ""
	if all := texts(around); all != nil && words(all[0]) <= 3 {
		label = dom.Text(all[0])
	}
	for _, said := range []string{label, names(link), names(link.Parent), names(around), dom.Text(link)} {
		isOlder, isNewer := p.older.MatchString(said), p.newer.MatchString(said)
		switch {
		case said == dom.Text(link) && said != label && !strings.ContainsAny(said, "←«‹→»›"):
		case isOlder && !isNewer:
			return hook.Prev
		case isNewer && !isOlder:
			return hook.Next
		}
	}
	return ""
}

func (p post) isNeighbour(n *html.Node) bool {
	return dom.Is(n, "a") && p.isAfterText(n) && !isTaken(n, p.root) && !p.more.MatchString(dom.Text(n)) &&
		p.side(n) != ""
}

// hookFarNeighbours hooks and returns the links to neighbours that are drawn away from the post's blocks.
func (p post) hookFarNeighbours(blocks []*html.Node, list comparison) (links []*html.Node) {
	for _, link := range shown(p.root, canBeTitle) {
		isFree := dom.Is(link, "a") && !isIn(blocks, link) && !isTaken(link, p.root) && texts(link) != nil
		if !isFree || list.furniture[fingerprint(texts(link)[0])] || p.isAside(link) || !p.isNeighbour(link) {
			continue
		}
		p.hook(link, p.side(link), "neighbour")
		links = append(links, link)
	}
	return links
}

func (p post) hookNeighbours() {
	links := shown(p.root, p.isNeighbour)
	if links == nil {
		return
	}
	all := common(links...)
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
		p.hook(link, sides[i], "neighbour")
		title := dom.First(dom.Below(link), dom.IsHeading)
		if title != nil && !p.older.MatchString(dom.Text(title)) && !p.newer.MatchString(dom.Text(title)) {
			p.hook(title, hook.ArticleTitle, "neighbour's title")
		}
		if image := dom.First(dom.Below(link), isImage); image != nil {
			p.hook(image, imageHook, "neighbour's image")
		}
	}
	if isOwn {
		p.hook(all, hook.Neighbours, "neighbours")
	}
}
