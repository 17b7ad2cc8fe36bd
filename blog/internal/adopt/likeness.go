package adopt

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// likeness finds what two pages share.
type likeness struct {
	shapes     map[*html.Node]string
	alignments map[pair]alignment
}

type pair struct{ ours, theirs *html.Node }

// alignment is the children that stand for each other, and how much they share.
type alignment struct {
	pairs  []pair
	shared int
}

func newLikeness() *likeness {
	return &likeness{map[*html.Node]string{}, map[pair]alignment{}}
}

// shape is the same for nodes that a site would show alike.
func (l *likeness) shape(n *html.Node) string {
	shape, known := l.shapes[n]
	switch {
	case known, n.Type == html.CommentNode:
	case n.Type == html.TextNode:
		shape = strings.Join(strings.Fields(n.Data), " ")
	case filledAs(n) != "":
		shape = "<" + filledAs(n) + ">"
	case dom.HasClass(n, "madness-menu"): // only its current item differs
		shape = tagOf(n) + dom.Text(n)
	default:
		shape = tagOf(n)
		for child := range n.ChildNodes() {
			shape += l.shape(child)
		}
		shape += "</>"
	}
	l.shapes[n] = shape
	return shape
}

// filledAs names a part of the head that a build fills on each page, whatever is drawn.
func filledAs(n *html.Node) string {
	name := cmp.Or(dom.Attr(n, "name"), dom.Attr(n, "property"), dom.Attr(n, "rel"), n.Data)
	filled := `title description keywords author canonical og:title og:description og:url og:type og:image
		twitter:title twitter:description twitter:url twitter:image`
	if dom.Is(n, "title", "meta", "link") && slices.Contains(strings.Fields(filled), name) {
		return n.Data + " " + name
	}
	return ""
}

// tagOf leaves out where a link leads, which pages in two folders write differently.
func tagOf(n *html.Node) string {
	var parts []string
	for _, a := range n.Attr {
		if a.Key != "href" || !dom.Is(n, "a") {
			parts = append(parts, fmt.Sprint(a.Key, slices.Sorted(slices.Values(strings.Fields(a.Val)))))
		}
	}
	slices.Sort(parts)
	return fmt.Sprint("<", n.Data, parts, ">")
}

func sameTag(a, b *html.Node) bool { return tagOf(a) == tagOf(b) }

func hasLooseText(n *html.Node) bool {
	return dom.First(n.ChildNodes(), func(c *html.Node) bool {
		return c.Type == html.TextNode && !dom.IsBlank(c)
	}) != nil
}

// shared measures what two elements have in common. It is 0 if they cannot stand for each other.
func (l *likeness) shared(a, b *html.Node) int {
	isFrame := dom.Is(a, "div", "main", "section", "aside", "header", "footer", "nav") && len(hook.On(a)) == 0
	switch {
	case l.shape(a) == l.shape(b):
		return len(l.shape(a))
	case !isFrame || !sameTag(withoutMargins(a), withoutMargins(b)) || hasLooseText(a) || hasLooseText(b):
		return 0
	case dom.HasAttr(a, "id") || dom.Is(a, "main"): // a page may have only one
		return 1 + l.align(a, b).shared
	}
	return l.align(a, b).shared
}

// align pairs the children of two elements, in order, so that they share the most.
func (l *likeness) align(a, b *html.Node) alignment {
	if known, ok := l.alignments[pair{a, b}]; ok {
		return known
	}
	others := dom.Elements(b)
	above := make([]alignment, len(others)+1)
	for _, own := range dom.Elements(a) {
		row := make([]alignment, len(others)+1)
		for i, other := range others {
			best := row[i]
			if above[i+1].shared > best.shared {
				best = above[i+1]
			}
			if shared := l.shared(own, other); shared > 0 && above[i].shared+shared > best.shared {
				best = alignment{append(slices.Clip(above[i].pairs), pair{own, other}), above[i].shared + shared}
			}
			row[i+1] = best
		}
		above = row
	}
	l.alignments[pair{a, b}] = above[len(others)]
	return above[len(others)]
}
