package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// pattern is the first sample of a repeated item, once the others are gone.
type pattern struct {
	node      *html.Node
	separator transform.HTML // what stood between the first two
	samples   int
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
	return slices.ContainsFunc(hook.On(n), func(name string) bool { return name != hook.Sample && !slices.Contains(own, name) })
}

func sharesHook(n, pattern *html.Node, names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return hook.Has(name)(n) && hook.Has(name)(pattern) })
}

// isSample is the usual test for the further samples of a pattern. One that
// wraps a part of the page, such as its text or the link to the next, is none.
func isSample(n, pattern *html.Node) bool {
	if n.Type != html.ElementNode || hasOtherHook(n, pattern) {
		return false
	}
	isOfThePage := func(name string) bool {
		return (name == hook.Article || name == hook.ArticleContent || hook.RoleOf(name) == hook.Fills && !isAboutOnePost(name)) &&
			dom.First(dom.Below(pattern), hook.Has(name)) == nil
	}
	return sharesHook(n, pattern, hook.Card, hook.CardRow, hook.ArchivedRow, hook.Tag) || looks(n) == looks(pattern) &&
		dom.First(dom.Below(n), func(inner *html.Node) bool { return slices.ContainsFunc(hook.On(inner), isOfThePage) }) == nil
}

// isLookalike reports whether n has the pattern's tag, no hook that the pattern
// lacks, and a link that only a sample would have.
func isLookalike(n, pattern *html.Node) bool {
	isForeign := func(name string) bool { return dom.First(dom.Tree(pattern), hook.Has(name)) == nil }
	return dom.Is(n, pattern.Data) && leadsNowhere(linkIn(n)) &&
		dom.First(dom.Tree(n), func(inner *html.Node) bool { return slices.ContainsFunc(hook.On(inner), isForeign) }) == nil
}

func isAboutOnePost(name string) bool {
	return name == hook.Sample || name == hook.PostDate || name == hook.TagCount || strings.HasPrefix(name, hook.Field) || strings.HasPrefix(name, hook.With) ||
		strings.Contains(name, "-article-") && name != hook.Prev && name != hook.Next
}

// collapse removes everything from after n to its last sample. Siblings with a
// hook of their own stay.
func (c *compilation) collapse(n *html.Node, isSample func(n, pattern *html.Node) bool) pattern {
	p := pattern{node: n, samples: 1}
	var between, gone []*html.Node
	for sibling := n.NextSibling; sibling != nil; sibling = sibling.NextSibling {
		switch {
		case isSample(sibling, n):
			if p.samples++; p.samples == 2 {
				for _, part := range between {
					p.separator += transform.HTML(dom.Outer(part))
				}
			}
			gone, between = append(append(gone, between...), sibling), nil
		case dom.First(dom.Tree(sibling), func(inner *html.Node) bool { return hasOtherHook(inner, n) }) == nil:
			between = append(between, sibling)
		}
	}
	for _, sample := range gone {
		c.excuse(sample)
	}
	dom.Remove(gone...)
	if classes := dom.Classes(n); p.samples > 1 && slices.ContainsFunc(classes, isPlaceClass) {
		dom.SetAttr(n, "class", strings.Join(slices.DeleteFunc(classes, isPlaceClass), " "))
	}
	return p
}

// patterns collapses each run of samples among the nodes.
func (c *compilation) patterns(nodes []*html.Node) (found []pattern) {
	for _, n := range nodes {
		if dom.Contains(c.root, n) {
			found = append(found, c.collapse(n, isSample))
		}
	}
	return found
}

// orJoined gives a pattern that was drawn once a separator, if it runs in a line.
func (p pattern) orJoined(separator transform.HTML) pattern {
	if p.samples == 1 && !dom.IsBlock(p.node) && !dom.Is(p.node, "tr", "td", "option", "meta", "link", "img") {
		p.separator = separator
	}
	return p
}

// itemIn finds what a list repeats: its list item, or else its link along
// with what wraps that alone. The list may be its own item.
func itemIn(list *html.Node) *html.Node {
	if dom.Is(list, "ul", "ol") && dom.First(list.ChildNodes(), dom.Tagged("li")) == nil {
		dom.Append(list, dom.Append(dom.Element("li"), dom.Element("a")))
	}
	items := inside(list, func(n *html.Node) bool {
		return dom.Is(n, "li", "option", "tr") || dom.Is(n, groupTag) && dom.Is(n.Parent, "dl")
	})
	// A caption, such as a table's head or "Choose a tag", comes first but leads nowhere.
	leads := func(n *html.Node) bool {
		if dom.Is(n, "option") {
			return !dom.HasAttr(n, "disabled") && (dom.Attr(n, "value") != "" || !dom.HasAttr(n, "value"))
		}
		return dom.First(dom.Below(n), dom.Tagged("a")) != nil && (!dom.Is(n, "tr") || dom.First(n.ChildNodes(), dom.Tagged("td")) != nil)
	}
	if items != nil {
		return cmp.Or(dom.First(slices.Values(items), leads), dom.First(slices.Values(items), func(n *html.Node) bool { return !dom.Is(n.Parent, "thead") }), items[0])
	}
	links := dom.All(dom.Tree(list), func(n *html.Node) bool {
		return dom.Is(n, "a") && !hook.Has(hook.Sample, hook.SeriesName, hook.TagFeed, hook.PagerNewer, hook.PagerOlder)(n)
	})
	item := cmp.Or(dom.First(slices.Values(links), func(a *html.Node) bool { return dom.First(a.Ancestors(), dom.IsHeading) == nil }), first(links))
	if item == nil {
		return cmp.Or(dom.First(list.ChildNodes(), func(n *html.Node) bool {
			return dom.HasWords(dom.Text(n)) && n.Type == html.ElementNode && !dom.IsHeading(n)
		}), list)
	}
	for wrapper := item; wrapper != list && wrapper.Parent != nil; wrapper = wrapper.Parent {
		for sibling := wrapper.NextSibling; sibling != nil; sibling = sibling.NextSibling {
			if isSample(sibling, wrapper) && linkIn(sibling) != nil {
				return wrapper
			}
		}
		if wrapper.Parent != list && dom.First(dom.Below(wrapper.Parent), hook.Has(hook.ArticleDate, hook.TagCount, hook.TagFeed)) != nil {
			item = wrapper.Parent
		}
	}
	return item
}

// repeat clones a pattern for each item.
func repeat[T, U any](r on[T], p pattern, items func(T) []U, rules func(on[U])) {
	r.Select(p.node).Do(transform.CloneJoined(items, p.separator, within(r.compilation, rules)))
	for n := range dom.Tree(p.node) {
		if id := dom.Attr(n, "id"); id != "" && !hook.Is(id) && n.Namespace == "" && r.keeps(n) {
			r.log.Add(r.at(n).Warning(fmt.Sprintf("duplicate id %q: it is in an item that is repeated", id), "make it a class"))
		}
	}
	r.claimed[p.node] = true
	warnOfLookalikes(r, p.node)
}

// warnOfLookalikes finds the samples that were kept because their classes differ.
func warnOfLookalikes[T any](r on[T], pattern *html.Node) {
	for n := pattern.NextSibling; n != nil; n = n.NextSibling {
		isAkin := dom.Is(n, "a", "li", "tr", "article") || slices.ContainsFunc(dom.Classes(n), func(class string) bool { return dom.HasClass(pattern, class) })
		if isAkin && len(hook.On(n)) == 0 && isLookalike(n, pattern) && r.keeps(n) {
			r.log.Add(r.at(n).Warning("this looks like a sample, but its classes are not the first one's, so it would reach the site",
				fmt.Sprintf("give it the class %q, or a real link", hook.Sample)))
		}
	}
}

// list repeats the item of a list, and removes a list that has none.
func list[T, U any](r on[T], holder *html.Node, items func(T) []U, rules func(on[U])) {
	item := itemIn(holder)
	if item != holder {
		r.dropUnlinkedCurrent(item)
	}
	repeat(r, r.collapse(item, isSample).orJoined(" "), items, rules)
	r.Select(holder).KeepIf(nonEmpty(items))
}
