package body

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
)

// giveAttributes puts each {: .class #id} on its element.
func giveAttributes(d *Draft) {
	if d.Format != Markdown || !strings.ContainsAny(d.Content, "{`~") {
		return
	}
	given := map[*html.Node][]markdown.Attribute{}
	for _, comment := range dom.All(dom.Below(d.Root), func(n *html.Node) bool { return n.Type == html.CommentNode }) {
		if target, attributes := markdown.ReadListComment(comment.Data); target != "" {
			if owner := ownerOf(comment, target); owner != d.Root {
				given[owner] = append(given[owner], attributes...)
			}
			dom.Remove(comment)
		}
	}
	for owner, attributes := range given {
		setAttributes(owner, attributes)
	}
}

// ownerOf falls back on the parent, which is how the bare text of a list's item gets a list.
func ownerOf(comment *html.Node, target string) *html.Node {
	step := func(n *html.Node) *html.Node {
		if target == markdown.ForNext {
			return n.NextSibling
		}
		return n.PrevSibling
	}
	n := step(comment)
	if n != nil && n.Type == html.TextNode && dom.IsBlank(n) {
		n = step(n)
	}
	isElement := n != nil && n.Type == html.ElementNode
	if isElement && (target == markdown.ForInline || dom.IsBlock(n) || !dom.Is(comment.Parent, "li", "dd")) {
		return n
	}
	return comment.Parent
}

// setAttributes adds to the classes, and lets the last value of any other attribute win.
func setAttributes(n *html.Node, attributes []markdown.Attribute) {
	var classes []string
	places := map[string]int{}
	n.Attr = slices.Clip(n.Attr)
	for i, a := range n.Attr {
		places[a.Key] = i
	}
	for _, a := range attributes {
		switch i, isSet := places[a.Name]; {
		case a.Name == "class":
			classes = slices.AppendSeq(classes, strings.FieldsSeq(a.Value))
		case isSet:
			n.Attr[i].Val = a.Value
		default:
			places[a.Name] = len(n.Attr)
			n.Attr = append(n.Attr, html.Attribute{Key: a.Name, Val: a.Value})
		}
	}
	dom.AddClass(n, classes...)
}
