package theme

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/data"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/transform"
)

// noscripts is the text that the parser left in each noscript element, which has elements in its place.
type noscripts map[*html.Node]*html.Node

// openNoscripts lets hooks and selectors reach what is drawn for readers without scripts.
func (d *Drawing) openNoscripts() noscripts {
	opened := noscripts{}
	for _, n := range dom.All(dom.Below(d.Root()), dom.Tagged("noscript")) {
		text := n.FirstChild
		if text == nil || text.Type != html.TextNode {
			continue
		}
		linesBefore := "<!--" + strings.Repeat("\n", max(d.At(n).Line-1, 0)) + "-->"
		inside, err := transform.ParseHTML(d.File.Name, linesBefore+text.Data)
		if err != nil {
			continue
		}
		root := inside.Document().Get(0)
		if dom.Depth(root) > data.MaxDepth || dom.First(root.ChildNodes(), dom.Tagged("html")) != nil {
			continue
		}
		opened[n] = text
		dom.Remove(text)
		for _, child := range dom.Children(root)[1:] {
			n.AppendChild(asSource(d.Import(inside, child)))
		}
	}
	return opened
}

// asSource is for a noscript's own text, which may be written with no escaping.
func asSource(n *html.Node) *html.Node {
	if n.Type == html.TextNode && strings.ContainsAny(n.Data, "<&") {
		n.Type, n.Data = html.RawNode, html.EscapeString(n.Data)
	}
	return n
}

// closeUnhooked puts the text back where nothing is asked for, so that no guess lands there.
func (opened noscripts) closeUnhooked() {
	for n, text := range opened {
		if dom.Depth(n) == 0 || dom.First(dom.Tree(n), asksForSomething) == nil {
			dom.Fill(n, text)
		}
	}
}

// asksForSomething takes in components, and mistyped hooks so that they are reported.
func asksForSomething(n *html.Node) bool {
	isOurs := func(name string) bool { return strings.HasPrefix(name, hook.Prefix) }
	names := append(dom.Classes(n), dom.Attr(n, "id"), n.Data)
	return n.Type == html.ElementNode && (len(hook.On(n)) > 0 || slices.ContainsFunc(names, isOurs))
}
