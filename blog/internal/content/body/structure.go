package body

import (
	"cmp"
	"regexp"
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
	if d.Format == Markdown && strings.Contains(d.Content, "}") {
		for _, heading := range dom.All(dom.Below(d.Root), dom.IsHeading) {
			takeAttributes(heading)
		}
	}
	taken := dom.Anchors(d.Root)
	repeats := map[string]int{}
	for n := range dom.Below(d.Root) {
		if !dom.IsHeading(n) || dom.Attr(n, "id") != "" {
			continue
		}
		name := cmp.Or(AnchorFor(dom.Text(n)), "section")
		id := name
		for taken[id] || d.renderer.TakenIDs[id] {
			repeats[name]++
			id = name + "-" + strconv.Itoa(repeats[name])
		}
		taken[id] = true
		dom.SetAttr(n, "id", id)
	}
}

var headingAttributes = regexp.MustCompile(`\s*\{:?\s*((?:[#.]\pL[^\s{}]*\s*|#\pN[^\s{}]*\s*)+)\}\s*$`)

// takeAttributes reads the {#id .class} that ends a heading. Other braces are text.
func takeAttributes(heading *html.Node) {
	text := heading.LastChild
	if text == nil || text.Type != html.TextNode {
		return
	}
	if found := headingAttributes.FindStringSubmatch(text.Data); found != nil {
		text.Data = strings.TrimSuffix(text.Data, found[0])
		var classes []string
		words := strings.ReplaceAll(strings.ReplaceAll(found[1], "–", "--"), "—", "---") // undoing smart quotes
		for word := range strings.FieldsSeq(words) {
			if id, isID := strings.CutPrefix(word, "#"); isID {
				dom.SetAttr(heading, "id", id)
			} else {
				if len(classes) == 0 {
					dom.AddClass(heading, word[1:]) // so that the attributes come in the order written
				}
				classes = append(classes, word[1:])
			}
		}
		dom.AddClass(heading, classes...)
	}
}

// AnchorFor spells a heading as GitHub and Hugo do, so that old links hold.
func AnchorFor(text string) string {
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
