package adopt

import (
	"golang.org/x/net/html"

	"madness/blog/internal/config"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// reachEveryPost finds a way to the older posts for a design that has no pager.
func (d *design) reachEveryPost(settings *config.Settings) {
	switch {
	case d.frame.HasPager:
	case settings.Paginate > 0 && len(d.posts.Cards) > 0:
		d.addPager()
	default:
		d.listsAll = dom.First(dom.Tree(d.list.Root), func(n *html.Node) bool {
			return dom.Is(n, "a") && dom.Attr(n, "href") == settings.URLs.Archive.Text
		}) == nil
	}
}

// addPager draws two arrows after the cards, which only the site shows.
func (d *design) addPager() {
	cards := d.posts.Cards
	after := cards[len(cards)-1]
	for !dom.Contains(after.Parent, cards[0]) || dom.Is(after.Parent, "ul", "ol", "dl", "table", "tbody", "tr") {
		after = after.Parent
	}
	arrow := func(class, text string) *html.Node {
		return dom.Append(dom.Element("a", "class", class, "href", "#"), dom.TextNode(text))
	}
	pager := dom.Element("nav", "class", "madness-pager")
	dom.Append(pager, arrow(hook.PagerNewer, "←"), dom.TextNode(" "), arrow(hook.PagerOlder, "→"))
	live := dom.Append(dom.Element("template", "class", "madness-live"), pager)
	d.list.Insert(after.Parent, after.NextSibling, live)
	d.list.Decide(live, "added a pager, as the settings have paginate: madness-pager")
	d.frame.HasPager = true
}
