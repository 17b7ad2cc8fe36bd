package frame

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

func isLink(n *html.Node) bool { return dom.Is(n, "a") }

func hasWords(n *html.Node) bool { return dom.HasWords(dom.Text(n)) }

func linksIn(n *html.Node) []*html.Node { return dom.All(dom.Tree(n), isLink) }

func linkIn(n *html.Node) *html.Node { return dom.First(dom.Tree(n), isLink) }

func holds(n *html.Node, tags ...string) bool {
	return dom.First(dom.Tree(n), dom.Tagged(tags...)) != nil
}

// within returns n or the nearest element around it that passes the test, or nil.
func within(n *html.Node, test func(*html.Node) bool) *html.Node {
	for ; n != nil && !dom.Is(n, "body"); n = n.Parent {
		if test(n) {
			return n
		}
	}
	return nil
}

// names is what the markup calls an element.
func names(n *html.Node) string {
	parts := slices.DeleteFunc(dom.Classes(n), hook.Is)
	for _, attribute := range []string{"id", "rel", "role", "aria-label", "title"} {
		parts = append(parts, dom.Attr(n, attribute))
	}
	return strings.Join(parts, " ")
}

// namesIn is names for n and all in it, such as a link's icon.
func namesIn(n *html.Node) string {
	var parts []string
	for _, inner := range dom.All(dom.Tree(n), dom.IsElement) {
		parts = append(parts, names(inner), dom.Attr(inner, "alt"))
	}
	return strings.Join(parts, " ")
}

// wrapped returns n with all that wraps nothing else.
func (f *finder) wrapped(n *html.Node) *html.Node {
	for dom.IsAlone(n) && f.isWhole(n.Parent) {
		n = n.Parent
	}
	return n
}

// caption returns the heading, or the few words, that stand over n, or nil.
func caption(n *html.Node) *html.Node {
	const levels, most = 5, 5
	for range levels {
		for before := n.PrevSibling; before != nil; before = before.PrevSibling {
			isColumn := dom.IsElement(before) && before.Data == n.Data && holds(before, "ul") && holds(n, "ul") &&
				dom.First(dom.Tree(before), dom.IsHeading) == nil
			switch {
			case !dom.IsElement(before) || !hasWords(before) || isColumn:
			case dom.Length(dom.Text(before)) <= most && (linkIn(before) == nil || dom.IsHeading(before)):
				return before
			default:
				return nil
			}
		}
		n = n.Parent
		if n == nil || dom.Is(n, "body", "aside", "section", "footer", "main") {
			return nil
		}
	}
	return nil
}

// widget returns the box that holds n and its caption and no other words. Failing that, it returns those two.
func (f *finder) widget(n *html.Node) []*html.Node {
	over := caption(n)
	if over == nil || !f.isWhole(over) {
		return []*html.Node{f.wrapped(n)}
	}
	box := dom.Common(over, n)
	isOther := func(text *html.Node) bool {
		return dom.IsWords(text) && !dom.Contains(over, text) && !dom.Contains(n, text)
	}
	if f.isWhole(box) && dom.First(dom.Tree(box), isOther) == nil {
		return []*html.Node{f.wrapped(box)}
	}
	return []*html.Node{over, n}
}
