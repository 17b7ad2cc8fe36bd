package outline

import (
	"cmp"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// headingLevels bounds how deeply a table of contents can nest.
const headingLevels = 6

// sections repeats an item, and inside it a list for the next level.
func (s *scope) sections(item *html.Node, levels int, of string) *Mark {
	drawn := drawnSublist(item)
	p := s.collapse(item, isSample).orJoined(" ")
	nested := s.takeSublist(item, drawn)
	var last *html.Node
	m := s.repeat(p, Mark{Of: of}, func(section *scope) {
		section.linkedText(item, text("title"), text("link"))
		if levels == 1 {
			return
		}
		if dom.Is(item, "li") {
			dom.Append(item, nested)
		} else { // a link cannot hold the next level, so that follows it
			item.Parent.InsertBefore(nested, item.NextSibling)
			item.Parent.InsertBefore(dom.TextNode(" "), nested)
			last = nested
		}
		inner := dom.First(nested.ChildNodes(), dom.Tagged("li", item.Data))
		section.sections(inner, levels-1, "subheadings").Holder = nested
	})
	m.Last = last
	return m
}

func isHTMLList(n *html.Node) bool { return dom.Is(n, "ul", "ol") }

// drawnSublist finds a list in the item, or in one of its samples.
func drawnSublist(item *html.Node) *html.Node {
	drawn := dom.First(dom.Below(item), isHTMLList)
	for sibling := item.NextSibling; drawn == nil && sibling != nil; sibling = sibling.NextSibling {
		if isSample(sibling, item) {
			drawn = dom.First(dom.Below(sibling), isHTMLList)
		}
	}
	return drawn
}

// takeSublist returns the list that was drawn for the next level, else one like the item's own.
func (r *reader) takeSublist(item, drawn *html.Node) *html.Node {
	if drawn != nil {
		dom.Remove(drawn)
		if dom.First(drawn.ChildNodes(), dom.Tagged("li")) != nil {
			return drawn
		}
	}
	like := cmp.Or(dom.First(item.Ancestors(), isHTMLList), dom.Element("span"))
	return dom.Append(dom.Element(like.Data), r.mock.Import(r.mock, item))
}
