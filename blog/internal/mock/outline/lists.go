package outline

import (
	"cmp"
	"fmt"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// itemIn finds what a list repeats: its list item, or else its link along
// with what wraps that alone. The list may be its own item.
func itemIn(list *html.Node) *html.Node {
	if dom.Is(list, "ul", "ol") && dom.First(list.ChildNodes(), dom.Tagged("li")) == nil {
		dom.Append(list, dom.Append(dom.Element("li"), dom.Element("a")))
	}
	items := inside(list, func(n *html.Node) bool {
		return dom.Is(n, "li", "option", "tr") || dom.Is(n, groupTag) && dom.Is(n.Parent, "dl")
	})
	if others := slices.DeleteFunc(slices.Clone(items), isInKept); len(others) > 0 {
		items = others
	}
	// A caption, such as a table's head or "Choose a tag", comes first but leads nowhere.
	leads := func(n *html.Node) bool {
		if dom.Is(n, "option") {
			return !dom.HasAttr(n, "disabled") && (dom.Attr(n, "value") != "" || !dom.HasAttr(n, "value"))
		}
		return dom.First(dom.Below(n), dom.Tagged("a")) != nil &&
			(!dom.Is(n, "tr") || dom.First(n.ChildNodes(), dom.Tagged("td")) != nil)
	}
	if items != nil {
		return cmp.Or(dom.First(slices.Values(items), leads), dom.First(slices.Values(items), func(n *html.Node) bool {
			return !dom.Is(n.Parent, "thead")
		}), items[0])
	}
	links := dom.All(dom.Tree(list), func(n *html.Node) bool {
		return dom.Is(n, "a") &&
			!hook.Has(hook.Sample, hook.SeriesName, hook.TagFeed, hook.PagerNewer, hook.PagerOlder)(n)
	})
	if others := slices.DeleteFunc(slices.Clone(links), isInKept); len(others) > 0 {
		links = others
	}
	item := cmp.Or(dom.First(slices.Values(links), func(a *html.Node) bool {
		return dom.First(a.Ancestors(), dom.IsHeading) == nil
	}), first(links))
	if item == nil {
		return cmp.Or(dom.First(list.ChildNodes(), func(n *html.Node) bool {
			return dom.HasWords(dom.Text(n)) && n.Type == html.ElementNode && !dom.IsHeading(n)
		}), list)
	}
	for wrapper := item; wrapper != list && wrapper.Parent != nil; wrapper = wrapper.Parent {
		for sibling := wrapper.NextSibling; sibling != nil; sibling = sibling.NextSibling {
			if isSample(sibling, wrapper) && LinkIn(sibling) != nil {
				return wrapper
			}
		}
		if wrapper.Parent != list &&
			dom.First(dom.Below(wrapper.Parent), hook.Has(hook.ArticleDate, hook.TagCount, hook.TagFeed)) != nil {
			item = wrapper.Parent
		}
	}
	return item
}

// each marks a pattern as an item.
func (s *scope) each(p pattern, list Mark) *Mark {
	list.Drawn = max(list.Drawn, 1+len(p.samples))
	list.Role, list.Separator, list.Samples, list.Rest = Each, p.separator, p.samples, p.rest
	return s.mark(p.node, list)
}

// repeat is each for an item whose hooks are its own, which read marks.
func (s *scope) repeat(p pattern, list Mark, read func(item *scope)) *Mark {
	m := s.each(p, list)
	item := s.enter(m)
	read(item)
	item.close()
	s.items[p.node] = true
	s.warnOfIDs(p.node)
	s.warnOfLookalikes(p.node)
	return m
}

func (r *reader) warnOfIDs(item *html.Node) {
	for n := range dom.Tree(item) {
		if id := dom.Attr(n, "id"); id != "" && !hook.Is(id) && n.Namespace == "" && r.keeps(n) {
			r.warn(n, fmt.Sprintf("duplicate id %q: it is in an item that is repeated", id), "make it a class")
		}
	}
}

// warnOfLookalikes finds the samples that were kept because their classes differ.
func (r *reader) warnOfLookalikes(item *html.Node) {
	isShared := func(class string) bool { return dom.HasClass(item, class) }
	for n := item.NextSibling; n != nil; n = n.NextSibling {
		isAkin := dom.Is(n, "a", "li", "tr", "article") || slices.ContainsFunc(dom.Classes(n), isShared)
		if isAkin && len(hook.On(n)) == 0 && isLookalike(n, item) && r.keeps(n) {
			r.warn(n, "this looks like a sample, but its classes are not the first one's, so it would reach the site",
				fmt.Sprintf("give it the class %q, or a real link", hook.Sample))
		}
	}
}

// list repeats the item of a list, which goes if it has none. hasCurrent
// says whether an item may be the page itself.
func (s *scope) list(u use, hasCurrent bool, read func(item *scope)) {
	kept := s.keepRealLinks(u.node, u.Shape == hook.MenuList)
	item, isSample := itemIn(u.node), isSample
	if u.Shape == hook.TagList {
		item, isSample = tagItemIn(u.node), isTagSample
	}
	var look currentLook
	if hasCurrent {
		look = takeCurrentLook(u.node, itemsBeside(u.node, item), 3)
	}
	if item != u.node {
		s.dropUnlinkedCurrent(item)
	}
	list := u.as(Each)
	if len(kept) == 0 {
		list.Holder = u.node
	}
	s.repeatInColumns(s.columns(u.node, item, isSample), list, func(item *scope) {
		read(item)
		if hasCurrent && (look.isDrawn || u.Shape != hook.TagList) {
			item.markCurrent(item.top, look, text("is-current"))
		}
	})
	for _, n := range kept {
		if look.isDrawn {
			s.markCurrent(n, look, Mark{Of: "is-at", Key: dom.Attr(LinkIn(n), "href")})
		}
	}
}
