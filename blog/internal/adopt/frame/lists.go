package frame

import (
	"fmt"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
	"madness/blog/internal/mock/hook"
)

const (
	category      = "category"
	allCategories = hook.AllOf + category
)

var (
	tagPath  = pattern(`(^|/)(tags?|categor(y|ies)|topics?|label)/[^/]|[?&](cat|tag)=`)
	yearOnly = pattern(`^(19|20)\d\d年?$`)
	anyYear  = pattern(`(19|20)\d\d`)
	count    = pattern(`^[\s\x{a0}]*[(\[]?(\d+)[)\]]?\s*$|[(\[](\d+)[)\]]\s*$`)
)

// itemsOf returns the items of a list of links, or nil if n is something else.
func itemsOf(n *html.Node) []*html.Node {
	children := dom.Elements(n)
	if dom.Is(n, "ul", "ol") {
		return dom.All(slices.Values(children), func(item *html.Node) bool { return linkIn(item) != nil })
	}
	items := dom.All(slices.Values(children), func(item *html.Node) bool {
		links := linksIn(item)
		return len(links) == 1 && !holds(item, "ul", "ol", "form") && !dom.IsHeading(item) &&
			dom.Length(dom.Text(item)) <= dom.Length(dom.Text(links[0]))+1
	})
	isProse := slices.ContainsFunc(dom.Children(n), func(c *html.Node) bool {
		return dom.IsWords(c) && !count.in(c.Data)
	})
	isMixed := slices.ContainsFunc(items, func(item *html.Node) bool { return item.Data != items[0].Data })
	isLone := len(items) == 1 && (!isLink(items[0]) || len(children) > 1 || within(n, dom.Tagged("nav")) == nil)
	if isProse || isMixed || isLone || dom.Is(n, "li") {
		return nil
	}
	return items
}

// label is an item's words without its count.
func label(item *html.Node) string {
	words := dom.First(dom.Tree(linkIn(item)), dom.IsWords)
	if words == nil {
		return ""
	}
	return dom.Text(dom.TextNode(count().ReplaceAllString(words.Data, "")))
}

func most(items []*html.Node, test func(*html.Node) bool) bool {
	return 2*len(dom.All(slices.Values(items), test)) > len(items)
}

// lists decides what each list of links is.
func (f *finder) lists() {
	f.each(func(n *html.Node) bool { return len(itemsOf(n)) > 0 && f.isWhole(n) }, func(list *html.Node) {
		items := itemsOf(list)
		called := f.calledOf(list)
		switch {
		case f.isSocial(items):
		case most(items, func(item *html.Node) bool {
			return yearOnly.in(dom.Text(linkIn(item))) || yearOnly.in(label(item))
		}):
			f.values(list, hook.AllOf+"years", "the list of years")
		case most(items, f.isMonth):
			f.sample(items[:slices.IndexFunc(items, f.isMonth)], "an item that names no month")
			f.values(list, hook.AllOf+"months", "the list of months")
		case f.isTagList(items, called) && f.isOfThePost(list):
			f.valueItems(items)
			f.claim(list, hook.ArticleTags, "the post's tags")
		case f.isTagList(items, called) && ofCategories.in(called) && f.drawsTags():
			f.values(list, allCategories, "the list of categories")
		case f.isTagList(items, called):
			f.values(list, hook.Tags, "the list of tags")
		case f.isMenu(list, items):
			f.menu(list, items)
		case most(items, func(item *html.Node) bool { return filler.in(dom.Text(item)) }):
			f.sample(f.widget(list), "a list of filler")
		}
	})
	isUnlinkedTags := func(n *html.Node) bool { return isUnlinkedList(n) && f.isWhole(n) && ofTags.in(f.calledOf(n)) }
	f.each(isUnlinkedTags, func(n *html.Node) {
		f.Unsure(n, "this looks like a list of tags, but its items are no links",
			fmt.Sprintf("make them links and give it the hook %q, or give it the class %q", hook.Tags, hook.Sample))
	})
}

// isOfThePost reports whether a list of tags is the post's own: it has no caption, and the other page lacks it.
func (f *finder) isOfThePost(list *html.Node) bool {
	if len(f.cards) > 0 || f.other == nil || caption(list) != nil || within(list, isNavigation) != nil {
		return false
	}
	text := dom.Text(list)
	isTwin := func(n *html.Node) bool { return dom.Is(n, list.Data) && dom.Text(n) == text }
	return dom.First(dom.Tree(f.other.Root), isTwin) == nil
}

// drawsTags reports whether the page has a heading for tags too. If not, categories count as tags.
func (f *finder) drawsTags() bool {
	return dom.First(dom.Below(f.body), func(n *html.Node) bool {
		return dom.IsHeading(n) && saysTags.in(dom.Text(n)) && !ofCategories.in(dom.Text(n))
	}) != nil
}

func isUnlinkedList(n *html.Node) bool {
	return len(dom.All(n.ChildNodes(), dom.Tagged("button", "span", "option", "li"))) > 2 && linkIn(n) == nil
}

// calledOf is what a list's caption, the button that opens it, and the markup call it.
func (f *finder) calledOf(list *html.Node) string {
	box := f.wrapped(list)
	called := names(list) + " " + names(box)
	over := caption(list)
	if over != nil && f.isFree(over) {
		return called + " " + dom.Text(over)
	}
	for before := box.PrevSibling; before != nil; before = before.PrevSibling {
		if dom.IsElement(before) && saysTags.in(dom.Text(before)) {
			return called + " " + dom.Text(before)
		}
	}
	return called
}

func (f *finder) isSocial(items []*html.Node) bool {
	return most(items, func(item *html.Node) bool {
		return !hasWords(item) || ofNetwork.in(label(item)+" "+namesIn(item))
	})
}

func (f *finder) isMonth(item *html.Node) bool {
	text := label(item)
	start, end, found := example.Extent(text, f.Lang)
	return found && anyYear.in(text) && dom.Length(text) <= 3 && 2*(end-start) > len(text)
}

func (f *finder) isTagList(items []*html.Node, called string) bool {
	namesPage := func(item *html.Node) bool { return saysHome.in(label(item)) || f.placeOf(linkIn(item)) == home }
	isTag := func(item *html.Node) bool { return tagPath.in(href(linkIn(item))) }
	isCounted := func(item *html.Node) bool { return countIn(item) != nil }
	isElsewhere := func(item *html.Node) bool { return f.site.isElsewhere(linkIn(item)) }
	isPage := func(item *html.Node) bool { return ofPage.in(label(item)) }
	if slices.ContainsFunc(items, namesPage) && !most(items, isCounted) && !ofTags.in(called) ||
		most(items, isElsewhere) {
		return false
	}
	return ofTags.in(called) || most(items, isCounted) || most(items, isTag) && !slices.ContainsFunc(items, isPage)
}
