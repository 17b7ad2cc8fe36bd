package frame

import (
	"cmp"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// description hooks the line under the title, and what the markup calls a description.
func (f *finder) description() (drawn string) {
	var lines []*html.Node
	for _, title := range dom.All(dom.Below(f.body), hook.Has(hook.SiteTitle, hook.Heading)) {
		if hook.Has(hook.SiteTitle)(title) || len(f.cards) > 0 {
			lines = append(lines, lineAfter(title))
		}
	}
	f.each(f.isLine, func(n *html.Node) {
		text := dom.Text(n)
		isSaid := len(f.cards) > 0 && text == f.meta("description") || text == drawn ||
			f.otherHas(hook.SiteDescription, text)
		if slices.Contains(lines, n) && dom.Length(text) > 1 || isSaid || namedMotto.in(names(n)) {
			drawn = cmp.Or(drawn, text)
			f.claim(n, hook.SiteDescription, "the site's description")
		}
	})
	return drawn
}

// otherHas reports whether the same words have a hook on the other page.
func (f *finder) otherHas(name, text string) bool {
	return f.other != nil && dom.First(dom.Tree(f.other.Root), func(n *html.Node) bool {
		return hook.Has(name)(n) && dom.Text(n) == text
	}) != nil
}

// isLine finds running text that is neither a link nor a notice.
func (f *finder) isLine(n *html.Node) bool {
	return dom.First(n.ChildNodes(), dom.IsWords) != nil && !dom.Is(n, "a", "button", "label", "li") && f.isWhole(n) &&
		!slices.ContainsFunc(dom.Elements(n), dom.IsBlock) && !notice.in(dom.Text(n)) &&
		(!dom.IsHeading(n) || !ofPosts.in(dom.Text(n)) || dom.Length(dom.Text(n)) > 3)
}

// lineAfter returns the element with the words that follow a title in its own box, or nil.
func lineAfter(title *html.Node) *html.Node {
	isWrapped := func(n *html.Node) bool {
		return dom.IsAlone(n) || isLink(n.Parent) && dom.Text(n.Parent) == dom.Text(n)
	}
	for isWrapped(title) && !dom.Is(title.Parent, "body") {
		title = title.Parent
	}
	for n := title.NextSibling; n != nil; n = n.NextSibling {
		if dom.IsElement(n) && hasWords(n) {
			return dom.First(dom.Tree(n), func(inner *html.Node) bool {
				return dom.IsElement(inner) && holdsOwnText(inner)
			})
		}
	}
	return nil
}
