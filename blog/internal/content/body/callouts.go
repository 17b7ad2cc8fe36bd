package body

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
)

// CalloutAttribute holds the kind of a callout, however it is drawn.
const CalloutAttribute = "data-callout"

// Drawing is what a callout needs to know of a component.
type Drawing struct{ HasTitle bool }

// drawCallouts turns each quotation that starts with [!KIND] into a component, or a plain block.
func drawCallouts(d *Draft) {
	if d.Format != Markdown || !strings.Contains(d.Content, "[!") {
		return
	}
	isHead := func(n *html.Node) bool { return dom.HasAttr(n, markdown.CalloutKind) && dom.Is(n.Parent, "blockquote") }
	for _, head := range dom.All(dom.Below(d.Root), isHead) {
		d.drawCallout(head.Parent, head)
	}
}

func (d *Draft) drawCallout(box, head *html.Node) {
	kind, fold := dom.Attr(head, markdown.CalloutKind), dom.Attr(head, markdown.CalloutFold)
	written, title := dom.Text(head), dom.Children(head)
	if title == nil {
		title = append(title, dom.TextNode(nameOfKind(kind)))
	}
	dom.Remove(head)
	dom.SetAttr(box, CalloutAttribute, kind)

	component := ComponentPrefix + kind
	drawing, isOwn := d.renderer.Drawings[component]
	isDrawn := isOwn
	if !isOwn {
		component = ComponentPrefix + "callout"
		drawing, isDrawn = d.renderer.Drawings[component]
		dom.AddClass(box, "callout", kind)
	}
	if isDrawn {
		rename(box, component)
	}
	switch isPlainText := len(title) == 1 && title[0].Type == html.TextNode; {
	case fold != "":
		foldUp(box, title, isDrawn, fold == "+")
	case isOwn && written == "": // its drawing says what it is
	case drawing.HasTitle && isPlainText:
		dom.SetAttr(box, "title", cmp.Or(written, nameOfKind(kind)))
		return
	default:
		line := dom.Append(dom.Element("div", "class", "callout-title"), dom.Append(dom.Element("strong"), title...))
		box.InsertBefore(line, box.FirstChild)
	}
	if !isOwn && drawing.HasTitle { // or else its sample would show
		dom.SetAttr(box, "title", nameOfKind(kind))
	}
}

// foldUp makes a plain block a details element, and puts one inside a component.
func foldUp(box *html.Node, title []*html.Node, isDrawn, isOpen bool) {
	details := box
	if isDrawn {
		details = dom.Append(dom.Element("details"), dom.Children(box)...)
		dom.Append(box, details)
	}
	rename(details, "details")
	if isOpen {
		dom.SetAttr(details, "open", "")
	}
	details.InsertBefore(dom.Append(dom.Element("summary", "class", "callout-title"), title...), details.FirstChild)
}

func rename(n *html.Node, tag string) { n.Data, n.DataAtom = tag, dom.Element(tag).DataAtom }

func nameOfKind(kind string) string {
	first, size := utf8.DecodeRuneInString(kind)
	return string(unicode.ToTitle(first)) + strings.ReplaceAll(kind[size:], "-", " ")
}

// QuoteCallouts makes each callout a quotation, for formats that have no styles.
func QuoteCallouts(root *html.Node) {
	for _, n := range dom.All(dom.Below(root), dom.IsBlock) {
		switch {
		case dom.HasAttr(n, CalloutAttribute):
			rename(n, "blockquote")
		case dom.Is(n, "summary") && dom.HasClass(n, "callout-title"):
			rename(n, "p")
			dom.Append(n, dom.Append(dom.Element("strong"), dom.Children(n)...))
			if dom.Is(n.Parent, "details") {
				rename(n.Parent, "div")
			}
		}
	}
}
