package posts

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

func isHooked(n *html.Node) bool {
	isOurs := func(class string) bool { return strings.HasPrefix(class, hook.Prefix) }
	return dom.IsElement(n) && (len(hook.On(n)) > 0 || slices.ContainsFunc(dom.Classes(n), isOurs))
}

func holds(n *html.Node, test func(*html.Node) bool) bool { return dom.First(dom.Tree(n), test) != nil }

func isHidden(n *html.Node) bool {
	return dom.IsUnseen(n) || dom.IsElement(n) && n.Data == "svg" || dom.Is(n, "head", "select", "textarea")
}

func previous(n *html.Node) *html.Node {
	n = n.PrevSibling
	for n != nil && dom.IsBlank(n) {
		n = n.PrevSibling
	}
	return n
}

func next(n *html.Node) *html.Node {
	n = n.NextSibling
	for n != nil && dom.IsBlank(n) {
		n = n.NextSibling
	}
	return n
}

// blockOf returns the block whose lines n is in.
func blockOf(n *html.Node) *html.Node {
	return dom.Closest(n, func(n *html.Node) bool {
		return dom.IsBlock(n) || dom.Is(n, "td", "body") || n.Parent == nil
	})
}

// widest climbs from n for as long as the parent passes the test, and stays inside the body.
func widest(n *html.Node, test func(parent *html.Node) bool) *html.Node {
	for n.Parent != nil && !dom.Is(n.Parent, "body", "html") && test(n.Parent) {
		n = n.Parent
	}
	return n
}

// shown returns the nodes in root that pass the test, but none in a script or the like.
func shown(root *html.Node, test func(*html.Node) bool) (found []*html.Node) {
	if isHidden(root) {
		return nil
	}
	if test(root) {
		found = append(found, root)
	}
	for child := range root.ChildNodes() {
		found = append(found, shown(child, test)...)
	}
	return found
}

func texts(root *html.Node) []*html.Node {
	return shown(root, dom.IsWords)
}

// isTaken reports whether a hook below root has the say over n.
func isTaken(n, root *html.Node) bool {
	return dom.Closest(n, func(n *html.Node) bool {
		return n == root.Parent || n != root && isHooked(n) && !isBackdrop(n)
	}) != root.Parent
}

// isBackdrop reports whether n's only hook fills the picture behind what it holds.
func isBackdrop(n *html.Node) bool {
	return !dom.Is(n, "img") && n.FirstChild != nil && slices.Equal(hook.On(n), []string{imageHook})
}

func isIn(nodes []*html.Node, n *html.Node) bool {
	return slices.ContainsFunc(nodes, func(outer *html.Node) bool { return dom.Contains(outer, n) })
}

func countIn(outer *html.Node, nodes []*html.Node) int {
	return len(dom.All(slices.Values(nodes), func(n *html.Node) bool { return n != nil && dom.Contains(outer, n) }))
}

// looks is n's tag and classes, without those that number it.
func looks(n *html.Node) string {
	classes := slices.DeleteFunc(dom.Classes(n), func(class string) bool {
		return hook.Is(class) || slices.Contains([]string{"first", "last", "odd", "even", "active"}, class)
	})
	slices.Sort(classes)
	return n.Data + "." + strings.Join(classes, ".")
}

func withoutDigits(text string) string {
	return strings.Join(strings.FieldsFunc(text, unicode.IsDigit), "")
}

// linkOf returns the link in or around n.
func linkOf(n *html.Node) *html.Node {
	return cmp.Or(dom.Closest(n, dom.Tagged("a")), dom.First(dom.Below(n), dom.Tagged("a")))
}

func href(n *html.Node) string {
	if link := linkOf(n); link != nil {
		return dom.Attr(link, "href")
	}
	return ""
}

// own returns an element that has the words of n and no others. A text may need a new one.
func (d *design) own(n *html.Node) *html.Node {
	switch {
	case dom.IsElement(n):
		return n
	case len(texts(n.Parent)) == 1 && !holds(n.Parent, dom.Tagged("img")):
		return n.Parent
	}
	return d.WrapText(n, 0, len(n.Data), "span")
}
