package view

import (
	"cmp"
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

// stateClasses mark the item for the current page, and do not make it another item.
var stateClasses = []string{"active", "current", "selected", "is-active", "is-current"}

func looks(n *html.Node) string {
	classes := slices.DeleteFunc(dom.Classes(n), func(class string) bool { return hook.Is(class) || slices.Contains(stateClasses, class) })
	slices.Sort(classes)
	return n.Data + "." + strings.Join(classes, ".")
}

// hasOtherHook reports whether n has a hook that the pattern lacks.
func hasOtherHook(n, pattern *html.Node) bool {
	own := hook.On(pattern)
	return slices.ContainsFunc(hook.On(n), func(name string) bool { return name != hook.Sample && !slices.Contains(own, name) })
}

func sharesHook(n, pattern *html.Node) bool {
	own := hook.On(pattern)
	return slices.ContainsFunc(hook.On(n), func(name string) bool { return slices.Contains(own, name) && hook.RoleOf(name) != hook.Marks })
}

// isSample is the usual test for the further samples of a pattern. One that
// wraps a hook of its own, such as the link to the next page, is none.
func isSample(n, pattern *html.Node) bool {
	if n.Type != html.ElementNode || hasOtherHook(n, pattern) {
		return false
	}
	return sharesHook(n, pattern) || looks(n) == looks(pattern) && nil == dom.First(dom.Below(n), func(inner *html.Node) bool {
		return slices.ContainsFunc(hook.On(inner), func(name string) bool {
			return hook.RoleOf(name) == hook.Fills && !isAboutOnePost(name) && dom.First(dom.Below(pattern), hook.Has(name)) == nil
		})
	})
}

func isAboutOnePost(name string) bool {
	return name == hook.Sample || strings.HasPrefix(name, hook.Field) || strings.Contains(name, "-article-") && name != hook.Prev && name != hook.Next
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
	if item := first(inside(list, dom.Tagged("li", "option"))); item != nil {
		return item
	}
	if row := first(inside(list, func(n *html.Node) bool { return dom.Is(n, "tr") && dom.First(n.ChildNodes(), dom.Tagged("td")) != nil })); row != nil {
		return row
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
	r.claimed[p.node] = true
}

// list repeats the item of a list, and removes a list that has none.
func list[T, U any](r on[T], holder *html.Node, items func(T) []U, rules func(on[U])) {
	repeat(r, r.collapse(itemIn(holder), isSample).orJoined(" "), items, rules)
	r.Select(holder).KeepIf(nonEmpty(items))
}

// markCurrent moves the marks of the current item to where they belong. drawn
// is the state class that one of the samples had.
func markCurrent[T any](r on[T], drawn stateClass, isCurrent func(T) bool) {
	item := r.top()
	for n := range dom.Tree(item) {
		r.Select(n).RemoveAttr("aria-current").RemoveClass(stateClasses...)
	}
	marked := cmp.Or(linkIn(item), item)
	r.Select(marked).FillAttr("aria-current", transform.Text("page")).KeepAttrIf("aria-current", isCurrent)
	if drawn.name == "" {
		return
	}
	if !drawn.onLink {
		marked = item
	}
	plain := strings.Join(slices.DeleteFunc(dom.Classes(marked), func(class string) bool { return slices.Contains(stateClasses, class) }), " ")
	r.Select(marked).SetAttr("class", func(data T) string {
		if isCurrent(data) {
			return strings.TrimSpace(plain + " " + drawn.name)
		}
		return plain
	}).KeepAttrIf("class", func(data T) bool { return plain != "" || isCurrent(data) })
}

type stateClass struct {
	name   string
	onLink bool
}

func stateClassIn(holder *html.Node) stateClass {
	for n := range dom.Below(holder) {
		for _, class := range stateClasses {
			if dom.HasClass(n, class) {
				return stateClass{class, dom.Is(n, "a")}
			}
		}
	}
	return stateClass{}
}
