package posts

import (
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
	for _, n := range shown(p.root, dom.IsElement) {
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
		return dom.Is(list, "ul", "ol") && !dom.Contains(list, p.text) && holds(list, func(n *html.Node) bool {
			_, anchor, _ := strings.Cut(dom.Attr(n, "href"), "#")
			return anchor != "" && (anchors[anchor] || anchors[address.Unescape(anchor)])
		})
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
	return dom.IsElement(n) && (dom.Is(n, "textarea") || dom.Is(n, "form") && holds(n, dom.Tagged("textarea")) ||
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
			if dom.IsElement(next) {
				p.drop(next, "invented comments")
			}
		}
	}
}
