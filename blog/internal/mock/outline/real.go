package outline

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// isKept reports whether an item is meant as drawn.
func isKept(item *html.Node) bool {
	link := LinkIn(item)
	return hook.Has(hook.Keep)(item) || link != nil && hook.Has(hook.Keep)(link)
}

// itemsBeside returns the siblings that are drawn like an item, whatever their classes.
func itemsBeside(list, item *html.Node) []*html.Node {
	if item == list {
		return nil
	}
	return dom.All(item.Parent.ChildNodes(), func(n *html.Node) bool {
		return dom.Is(n, item.Data, "span") && dom.HasWords(dom.Text(n)) && !hasOtherHook(n, item) &&
			!hook.Has(hook.Sample)(n)
	})
}

// keepRealLinks takes a link to the home page or to a list, and in a menu one to
// another site, for no sample, as long as some other item is one. It returns all kept items.
func (r *reader) keepRealLinks(list *html.Node, isMenu bool) []*html.Node {
	item := itemIn(list)
	if item == list {
		return nil
	}
	items := dom.All(item.Parent.ChildNodes(), func(n *html.Node) bool {
		return dom.Is(n, item.Data) && LinkIn(n) != nil
	})
	isReal := func(n *html.Node) bool {
		href := dom.Attr(LinkIn(n), "href")
		isElsewhere := address.IsExternal(href) && !leadsNowhere(LinkIn(n))
		return isKept(n) || isMenu && isElsewhere || address.IsRootRelative(href) && r.target(href) == Fixture
	}
	kept := slices.DeleteFunc(slices.Clone(items), func(n *html.Node) bool { return !isReal(n) })
	if len(kept) == len(items) {
		return nil
	}
	for _, n := range kept {
		if !hook.Has(hook.Keep)(n) {
			r.lent[n] = true
			hook.Give(n, hook.Keep)
			r.later(func() { dom.RemoveClass(n, hook.Keep) })
		}
	}
	return kept
}

func isInKept(n *html.Node) bool { return isKept(n) || isBelow(n, hook.Keep) }
