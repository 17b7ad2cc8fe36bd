package body

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/net/html"
	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/dom"
)

// unwrapSections turns the original's summary and section into one text with
// a divider. A page keeps its section, as it did there.
func unwrapSections(d *Draft) {
	if d.Format != Sections {
		return
	}
	for _, n := range dom.Children(d.Root) {
		switch {
		case dom.Is(n, "summary"):
			dom.Replace(n, append(dom.Children(n), &html.Node{Type: html.CommentNode, Data: "more"})...)
		case dom.Is(n, "section") && !d.IsPage:
			dom.Unwrap(n)
		}
	}
}

// dropTitle keeps a heading that became the title from showing twice.
func dropTitle(d *Draft) {
	if !d.HoldsTitle {
		return
	}
	first := dom.First(dom.Below(d.Root), func(n *html.Node) bool {
		return dom.IsHeading(n) || n.Type == html.TextNode && !dom.IsBlank(n) && !dom.IsUnseen(n.Parent)
	})
	if first != nil && dom.IsHeading(first) {
		dom.Remove(first)
	}
}

// nameHeadings gives every heading an id that nothing else on the page has.
func nameHeadings(d *Draft) {
	taken := dom.Anchors(d.Root)
	repeats := map[string]int{}
	for n := range dom.Below(d.Root) {
		if !dom.IsHeading(n) || dom.Attr(n, "id") != "" {
			continue
		}
		name := cmp.Or(anchorFor(dom.Text(n)), "section")
		id := name
		for taken[id] || d.renderer.TakenIDs[id] {
			repeats[name]++
			id = name + "-" + strconv.Itoa(repeats[name])
		}
		taken[id] = true
		dom.SetAttr(n, "id", id)
	}
}

// anchorFor spells a heading as GitHub and Hugo do, so that old links hold.
func anchorFor(text string) string {
	return strings.Trim(strings.Map(func(r rune) rune {
		switch {
		case r == '-' || r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r):
			return unicode.ToLower(r)
		case unicode.IsSpace(r):
			return '-'
		}
		return -1
	}, norm.NFC.String(text)), "-")
}
