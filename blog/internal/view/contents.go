package view

import (
	"cmp"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content/body"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// section is a heading with those below it.
type section struct {
	body.Heading
	below []section
}

func outline(headings []body.Heading) (sections []section) {
	for len(headings) > 0 {
		end := 1
		for end < len(headings) && headings[end].Level > headings[0].Level {
			end++
		}
		sections, headings = append(sections, section{headings[0], outline(headings[1:end])}), headings[end:]
	}
	return sections
}

// headingLevels bounds how deeply a table of contents can nest.
const headingLevels = 6

func contents(r on[*Page]) {
	for _, holder := range r.hooked(hook.TOC) {
		sections(r, itemIn(holder), headingLevels, func(p *Page) []section { return outline(p.Doc.Body().Outline().Headings) })
		r.Select(holder).KeepIf(func(p *Page) bool { return len(p.Doc.Body().Outline().Headings) >= 2 })
	}
}

// sections repeats an item, and inside it a list for the next level: the one
// that is drawn there, else one like its own.
func sections[T any](r on[T], item *html.Node, levels int, of func(T) []section) {
	isList := dom.Tagged("ul", "ol")
	drawn := dom.First(dom.Below(item), isList)
	for sibling := item.NextSibling; drawn == nil && sibling != nil; sibling = sibling.NextSibling {
		if isSample(sibling, item) {
			drawn = dom.First(dom.Below(sibling), isList)
		}
	}
	p := r.collapse(item, isSample).orJoined(" ")
	if drawn != nil {
		dom.Remove(drawn)
	}
	nested := drawn
	if nested == nil || dom.First(nested.ChildNodes(), dom.Tagged("li")) == nil {
		nested = dom.Append(dom.Element(cmp.Or(dom.First(item.Ancestors(), isList), dom.Element("span")).Data), r.copy.Import(r.copy, item))
	}
	repeat(r, p, of, func(r on[section]) {
		r.linkedText(item, func(s section) string { return s.Text }, func(s section) string { return "#" + address.Escape(s.ID) })
		if levels == 1 {
			return
		}
		below := func(s section) []section { return s.below }
		if dom.Is(item, "li") {
			dom.Append(item, nested)
			r.Select(nested).KeepIf(nonEmpty(below))
		} else { // a link cannot hold the next level, so that follows it
			item.Parent.InsertBefore(nested, item.NextSibling)
			r.Root().After(transform.Text(" "), r.Select(nested).KeepIf(nonEmpty(below)).Cut())
		}
		sections(r, dom.First(nested.ChildNodes(), dom.Tagged("li", item.Data)), levels-1, below)
	})
}
