package posts

import (
	"cmp"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// firstProse returns the first paragraph of the element that has most prose of its own.
func (d *design) firstProse(list comparison) (best *html.Node) {
	sums, firsts := map[*html.Node]int{}, map[*html.Node]*html.Node{}
	for _, text := range texts(d.Root) {
		block := blockOf(text)
		if dom.IsHeading(block) || list.furniture[fingerprint(text)] || words(block) < phrase ||
			words(block) <= line && d.dateParts(block) > 0 ||
			closest(text, dom.Tagged("a", "nav", "form", "header")) != nil {
			continue
		}
		if !dom.Is(block, "p", "li", "pre", "blockquote") {
			block = widest(text, func(parent *html.Node) bool { return parent != block })
		}
		block = widest(block, dom.Tagged("ul", "ol", "li", "blockquote", "figure"))
		weight := 10 * length(text.Data)
		isComment := func(n *html.Node) bool { return n.Parent != nil && d.isComment(n) }
		if d.isAside(block) || closest(block.Parent, isComment) != nil {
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
		return closest(text, dom.Tagged("a")) == nil && (length(text.Data) > 2 || !dom.Is(n, "p", "ul"))
	})
}
