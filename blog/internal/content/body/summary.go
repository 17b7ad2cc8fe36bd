package body

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

func isMarker(words ...string) func(*html.Node) bool {
	return func(n *html.Node) bool {
		return n.Type == html.CommentNode && slices.Contains(words, strings.ToLower(strings.TrimSpace(n.Data)))
	}
}

// summarize returns a copy of the summary, and whether the text goes on after
// it. It takes the dividers out of the text.
func (d *Draft) summarize() (summary *html.Node, more bool) {
	dividers := dom.All(dom.Below(d.Root), isMarker("more", "read more", "pelican_end_summary"))
	starts := dom.All(dom.Below(d.Root), isMarker("pelican_begin_summary"))
	switch {
	case len(dividers) > 0:
		summary, more = copyUpTo(dividers[0], d.Root), showsAfter(dividers[0], d.Root)
		if start := dom.First(dom.Below(summary), isMarker("pelican_begin_summary")); start != nil {
			more = dropUpTo(start) || more
		}
	case d.Summary != "":
		summary = dom.Append(dom.Element("div"), dom.Append(dom.Element("p"), dom.TextNode(d.Summary)))
		more = shows(d.Root)
	default:
		summary, more = d.firstParagraph()
	}
	for _, marker := range append(dividers, starts...) {
		joinListsAround(marker)
		dom.Remove(marker)
	}
	return summary, more
}

// copyUpTo copies all that comes before n, closing the elements that n is in.
func copyUpTo(n, root *html.Node) *html.Node {
	var inner *html.Node
	for ; n != root; n = n.Parent {
		outer := dom.Shallow(n.Parent)
		for sibling := n.Parent.FirstChild; sibling != n; sibling = sibling.NextSibling {
			outer.AppendChild(dom.Clone(sibling))
		}
		if inner != nil && shows(inner) {
			outer.AppendChild(inner)
		}
		inner = outer
	}
	return inner
}

// dropUpTo removes n and what comes before it, and reports whether that showed.
func dropUpTo(n *html.Node) (showed bool) {
	for at := n; at.Parent != nil; at = at.Parent {
		for at.PrevSibling != nil {
			showed = showed || shows(at.PrevSibling)
			dom.Remove(at.PrevSibling)
		}
	}
	dom.Remove(n)
	return showed
}

func showsAfter(n, root *html.Node) bool {
	for ; n != root; n = n.Parent {
		for sibling := n.NextSibling; sibling != nil; sibling = sibling.NextSibling {
			if shows(sibling) {
				return true
			}
		}
	}
	return false
}

// shows reports whether a reader would see anything of n.
func shows(n *html.Node) bool { return dom.First(dom.Tree(n), isSeen) != nil }

func isSeen(n *html.Node) bool {
	return n.Type == html.TextNode && !dom.IsBlank(n) && (n.Parent == nil || !dom.IsUnseen(n.Parent)) ||
		dom.Is(n, "img", "video", "audio", "iframe", "object", "embed", "canvas") || n.Namespace == "svg"
}

// firstParagraph prefers one of the text itself to one in a quotation or a
// list. In HTML, bare text at the start is one. A picture is followed by the first words.
func (d *Draft) firstParagraph() (summary *html.Node, more bool) {
	var chosen []*html.Node
	for n := d.Root.FirstChild; n != nil && !dom.IsBlock(n); n = n.NextSibling {
		if !dom.IsUnseen(n) {
			chosen = append(chosen, n)
		}
	}
	summary = dom.Element("div")
	holder := summary
	if slices.ContainsFunc(chosen, func(n *html.Node) bool { return dom.HasWords(dom.Text(n)) }) {
		holder = dom.Element("p")
		summary.AppendChild(holder)
	} else {
		first := d.paragraph(shows)
		if first == nil {
			return summary, shows(d.Root)
		}
		chosen = []*html.Node{first}
		if !hasWords(first) {
			return d.withWords(first)
		}
	}
	for _, n := range chosen {
		holder.AppendChild(dom.Clone(n))
	}
	return summary, showsAfter(chosen[len(chosen)-1], d.Root) || shows(copyUpTo(chosen[0], d.Root))
}

func hasWords(n *html.Node) bool { return dom.HasWords(wording(n)) }

// paragraph finds the first that passes a test, or nil.
func (d *Draft) paragraph(test func(*html.Node) bool) *html.Node {
	passes := func(n *html.Node) bool { return dom.Is(n, "p") && test(n) }
	if own := dom.First(d.Root.ChildNodes(), passes); own != nil {
		return own
	}
	return dom.First(dom.Below(d.Root), passes)
}

// withWords makes a summary of a paragraph that has no words, and the first that has some.
func (d *Draft) withWords(picture *html.Node) (summary *html.Node, more bool) {
	summary = dom.Append(dom.Element("div"), dom.Clone(picture))
	words := d.paragraph(hasWords)
	if words != nil {
		summary.AppendChild(dom.Clone(words))
	}
	isChosen := func(n *html.Node) bool { return n == picture || n == words }
	leftOut := func(n *html.Node) bool {
		return isSeen(n) && dom.First(n.Ancestors(), isChosen) == nil
	}
	return summary, dom.First(dom.Below(d.Root), leftOut) != nil
}

// joinListsAround mends a list that Markdown cut in two at a divider.
func joinListsAround(divider *html.Node) {
	before, after := divider.PrevSibling, divider.NextSibling
	if before != nil && dom.IsBlank(before) {
		before = before.PrevSibling
	}
	if after != nil && dom.IsBlank(after) {
		after = after.NextSibling
	}
	if dom.Is(before, "ul", "ol") && dom.Is(after, before.Data) && !dom.HasAttr(after, "class") &&
		!dom.HasAttr(after, "id") {
		dom.Append(before, dom.Children(after)...)
		for before.NextSibling != after {
			dom.Remove(before.NextSibling)
		}
		dom.Remove(after)
	}
}
