package outline

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
)

// pattern is the first sample of a repeated item, once the others are gone.
type pattern struct {
	node      *html.Node
	separator string        // the markup that stood between the first two
	samples   []fault.Place // the others
	rest      []*html.Node  // those, as they were drawn
}

// isPlaceClass reports whether a class only tells where a sample happens to be drawn.
func isPlaceClass(class string) bool {
	return slices.Contains([]string{"first", "last", "odd", "even"}, class)
}

func looks(n *html.Node) string {
	classes := slices.DeleteFunc(dom.Classes(n), func(class string) bool {
		return hook.Is(class) || isStateClass(class) || isPlaceClass(class)
	})
	slices.Sort(classes)
	return n.Data + "." + strings.Join(classes, ".")
}

// hasOtherHook reports whether n has a hook that the pattern lacks.
func hasOtherHook(n, pattern *html.Node) bool {
	own := hook.On(pattern)
	return slices.ContainsFunc(hook.On(n), func(name string) bool {
		return name != hook.Sample && !slices.Contains(own, name)
	})
}

func sharesHook(n, pattern *html.Node, names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return hook.Has(name)(n) && hook.Has(name)(pattern) })
}

// isSample is the usual test for the further samples of a pattern. One that
// wraps a part of the page, such as its text or the link to the next, is none.
func isSample(n, pattern *html.Node) bool {
	if n.Type != html.ElementNode || hasOtherHook(n, pattern) || isKept(n) && !isKept(pattern) {
		return false
	}
	isOfThePage := func(name string) bool {
		return (name == hook.Article || name == hook.ArticleContent ||
			hook.RoleOf(name) == hook.Fills && !isAboutOnePost(name)) &&
			dom.First(dom.Below(pattern), hook.Has(name)) == nil
	}
	return sharesHook(n, pattern, hook.Card, hook.CardRow, hook.ArchivedRow, hook.Tag) || looks(n) == looks(pattern) &&
		dom.First(dom.Below(n), func(inner *html.Node) bool {
			return slices.ContainsFunc(hook.On(inner), isOfThePage)
		}) == nil
}

// isLookalike reports whether n has the pattern's tag, no hook that the pattern
// lacks, and a link that only a sample would have.
func isLookalike(n, pattern *html.Node) bool {
	isForeign := func(name string) bool { return dom.First(dom.Tree(pattern), hook.Has(name)) == nil }
	return dom.Is(n, pattern.Data) && leadsNowhere(LinkIn(n)) &&
		dom.First(dom.Tree(n), func(inner *html.Node) bool {
			return slices.ContainsFunc(hook.On(inner), isForeign)
		}) == nil
}

func isAboutOnePost(name string) bool {
	return name == hook.Sample || name == hook.PostDate || name == hook.TagCount ||
		strings.HasPrefix(name, hook.Field) || strings.HasPrefix(name, hook.With) ||
		strings.Contains(name, "-article-") && name != hook.Prev && name != hook.Next
}

// collapse removes everything from after n to its last sample. Siblings with a
// hook of their own stay.
func (r *reader) collapse(n *html.Node, isSample func(n, pattern *html.Node) bool) pattern {
	p := pattern{node: n}
	var between, gone []*html.Node
	for sibling := n.NextSibling; sibling != nil; sibling = sibling.NextSibling {
		switch {
		case isSample(sibling, n):
			if p.samples == nil {
				p.separator = markupOf(slices.DeleteFunc(slices.Clone(between), hook.Has(hook.Sample)))
			}
			p.samples, p.rest = append(p.samples, r.At(sibling)), append(p.rest, sibling)
			gone, between = append(append(gone, between...), sibling), nil
		case dom.First(dom.Tree(sibling), func(inner *html.Node) bool { return hasOtherHook(inner, n) }) == nil:
			between = append(between, sibling)
		}
	}
	for _, sample := range gone {
		r.excuse(sample)
	}
	r.remove(fmt.Sprintf("it is among the samples of the item on line %d", r.At(n).Line), gone...)
	if classes := dom.Classes(n); p.samples != nil && slices.ContainsFunc(classes, isPlaceClass) {
		dom.SetAttr(n, "class", strings.Join(slices.DeleteFunc(classes, isPlaceClass), " "))
	}
	return p
}

func markupOf(nodes []*html.Node) (markup string) {
	for _, n := range nodes {
		for inner := range dom.Tree(n) {
			hook.Rename(inner, hook.Written)
		}
		markup += dom.Outer(n)
	}
	return markup
}

// patterns collapses each run of samples among the nodes.
func (r *reader) patterns(nodes []*html.Node) (found []pattern) {
	for _, n := range nodes {
		if dom.Contains(r.root, n) {
			found = append(found, r.collapse(n, isSample))
		}
	}
	return found
}

// orJoined gives a pattern that was drawn once a separator, if it runs in a line.
func (p pattern) orJoined(separator string) pattern {
	if p.samples == nil && !dom.IsBlock(p.node) && !dom.Is(p.node, "tr", "td", "option", "meta", "link", "img") {
		p.separator = separator
	}
	return p
}
