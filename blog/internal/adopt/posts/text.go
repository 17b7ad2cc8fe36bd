package posts

import (
	"cmp"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// titleAndText finds the post by its prose, or else by its title.
func (d *design) titleAndText(list comparison) (title, text *html.Node) {
	if prose := d.firstProse(list); prose != nil {
		title = d.titleBefore(prose, list)
		if title != nil {
			return title, d.textAround(prose, title)
		}
	}
	return d.shortPost(list)
}

// shortPost finds a post of few words or none: a heading that is a card's title, or the page's over a date.
func (d *design) shortPost(list comparison) (title, text *html.Node) {
	for _, heading := range shown(d.Root, dom.IsHeading) {
		if texts(heading) == nil || d.isAside(heading) {
			continue
		}
		box := cmp.Or(dom.Closest(heading, dom.Tagged("article")),
			widest(heading, dom.Tagged("header", "hgroup")).Parent)
		isNamed := isNamedIn(d.Page, dom.Text(heading)) && d.dateIn(box, heading) != nil &&
			(dom.Is(box, "article") || !list.furniture[fingerprint(texts(heading)[0])])
		if isNamed || slices.Contains(list.titles, dom.Text(heading)) && words(box) <= 2*line {
			return heading, d.shortText(box, heading)
		}
	}
	return nil, nil
}

// shortText returns the element for the few words under a title, or adds an empty one.
func (d *design) shortText(box, title *html.Node) *html.Node {
	holder := box
	for _, n := range shown(box, dom.IsElement) {
		if !dom.Precedes(title, n) || dom.Contains(title, n) {
			continue
		}
		if dom.Is(n, "p") && texts(n) != nil && linkOf(n) == nil && d.dateParts(n) == 0 && !d.isSignature(n) {
			return d.textAround(n, title)
		}
		if holder == box && dom.Is(n, "div", "section") && d.body.MatchString(names(n)) && !holds(n, dom.IsHeading) {
			holder = n
		}
	}
	text := dom.Element("div")
	d.Insert(holder, nil, text)
	return text
}

func (d *design) isSignature(n *html.Node) bool { return post{design: d}.isSigned(n) }

// firstProse returns the first paragraph of the element that has most prose of its own.
func (d *design) firstProse(list comparison) (best *html.Node) {
	sums, firsts := map[*html.Node]int{}, map[*html.Node]*html.Node{}
	for _, text := range texts(d.Root) {
		block := blockOf(text)
		isProse := dom.Is(block, "p", "li", "pre", "blockquote") || dom.IsHeading(block) && words(block) > 2*line
		if dom.IsHeading(block) && !isProse || list.furniture[fingerprint(text)] || words(block) < phrase ||
			words(block) <= line && d.dateParts(block) > 0 ||
			dom.Closest(text, dom.Tagged("a", "nav", "form", "header")) != nil {
			continue
		}
		if !isProse {
			block = widest(text, func(parent *html.Node) bool { return parent != block })
		}
		if words(block) < phrase { // a loose word or two beside the text, as a category may be
			continue
		}
		block = widest(block, dom.Tagged("ul", "ol", "li", "blockquote", "figure"))
		weight := 10 * dom.Length(text.Data)
		isComment := func(n *html.Node) bool { return n.Parent != nil && d.isComment(n) }
		if d.isAside(block) || dom.Closest(block.Parent, isComment) != nil {
			weight /= 10
		}
		holder := block.Parent
		sums[holder] += weight
		firsts[holder] = cmp.Or(firsts[holder], block)
		if best == nil || sums[holder] > sums[best.Parent] {
			best = firsts[holder]
		}
	}
	return best
}

// textAround returns the element for the post's text, which is new if the text has none to itself.
func (d *design) textAround(prose, title *html.Node) *html.Node {
	holder := prose.Parent
	isByline := func(n *html.Node) bool { return words(n) <= line && d.dateIn(n, title) != nil }
	if below := next(prose); below != nil && isByline(prose) && isText(below) {
		prose = below
	}
	first := prose
	for n := previous(first); n != nil && !dom.Contains(n, title) && !isByline(n); n = previous(n) {
		first = n
	}
	if previous(first) == nil && !dom.Is(holder, "body") {
		// A long text may be drawn in several sections.
		hasTwin := holds(holder.Parent, func(n *html.Node) bool {
			return n != holder && n.Parent == holder.Parent && looks(n) == looks(holder) && words(n) > line &&
				!d.isAside(n)
		})
		if hasTwin && !dom.Contains(holder.Parent, title) {
			return holder.Parent
		}
		return holder
	}
	for first != prose && !isText(first) { // a picture or a row of tags above the text is the design's
		first = first.NextSibling
	}
	last := prose
	for n := prose; n != nil && !d.startsComments(n); n = n.NextSibling {
		if isText(n) {
			last = n
		}
	}
	return d.Wrap(first, last, "div")
}

func isText(n *html.Node) bool {
	isBlock := n.Type == html.TextNode || dom.IsHeading(n) ||
		dom.Is(n, "p", "blockquote", "pre", "ul", "ol", "dl", "table")
	return isBlock && slices.ContainsFunc(texts(n), func(text *html.Node) bool {
		return dom.Closest(text, dom.Tagged("a")) == nil && (dom.Length(text.Data) > 2 || !dom.Is(n, "p", "ul"))
	})
}
