// Package frame finds what a design draws around its posts: the site's title, menus, the pager, lists of tags and
// months, links to the site's own pages, and what is only invented.
package frame

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// Found is what the settings need to know of a page's frame.
type Found struct {
	HasPager           bool
	Title, Description string   // as drawn
	Taxonomies         []string // the keys that have a list of their own
}

// finder reads one page. Each step takes the elements that it has explained, and later steps pass over those.
type finder struct {
	*page.Page
	other *page.Page
	body  *html.Node
	cards []*html.Node
	taken map[*html.Node]bool
	site  site
	main  []string // the labels of the first menu
}

// Find hooks all of p that is not taken. other is the design's other page, or nil. A post's page has no cards.
func Find(p, other *page.Page, taken, cards []*html.Node) Found {
	f := &finder{Page: p, other: other, taken: map[*html.Node]bool{}}
	f.body = dom.First(dom.Tree(p.Root), dom.Tagged("body"))
	if f.body == nil {
		return Found{}
	}
	f.cards = dom.All(slices.Values(cards), func(card *html.Node) bool { return dom.Contains(f.body, card) })
	f.take(taken...)
	f.take(f.cards...)
	f.take(dom.All(dom.Below(f.body), hook.Has(hook.Sample, hook.Heading, hook.ArticleTitle, hook.Prev, hook.Next))...)
	f.take(f.cardTitles()...)
	f.site = f.demoSite()

	var found Found
	f.head()
	f.calendars()
	found.HasPager = f.pager()
	found.Title = f.title()
	found.Description = f.description()
	f.comments()
	f.lists()
	if dom.First(dom.Below(f.body), func(n *html.Node) bool { return dom.HasClass(n, allCategories) }) != nil {
		found.Taxonomies = []string{category}
	}
	f.people()
	f.counts()
	f.fillers()
	f.galleries()
	f.copies(found.Title)
	f.links()
	f.forms()
	return found
}

// cardTitles finds where the page repeats a sample post's title, which is not the site's title or motto.
func (f *finder) cardTitles() []*html.Node {
	titles := map[string]bool{}
	for _, card := range f.cards {
		heading := dom.First(dom.Tree(card), dom.IsHeading)
		if heading != nil && dom.Length(dom.Text(heading)) > 2 {
			titles[dom.Text(heading)] = true
		}
	}
	return f.all(func(n *html.Node) bool {
		return titles[dom.Text(n)] && holdsOwnText(n) && within(n, dom.Tagged("li")) == nil
	})
}

func (f *finder) take(nodes ...*html.Node) {
	for _, n := range nodes {
		f.taken[n] = true
	}
}

// claim hooks an element and takes it.
func (f *finder) claim(n *html.Node, name, what string) {
	f.Hook(n, name, what)
	f.take(n)
}

// isFree reports whether n is shown, and lies in nothing that is taken.
func (f *finder) isFree(n *html.Node) bool {
	for ; n != nil; n = n.Parent {
		if f.taken[n] || dom.IsUnseen(n) || n.Namespace != "" {
			return false
		}
	}
	return true
}

// isWhole reports whether n is free with all that it holds, so that it can go and take nothing real along.
func (f *finder) isWhole(n *html.Node) bool {
	isSpokenFor := func(inner *html.Node) bool {
		return (f.taken[inner] || len(hook.On(inner)) > 0) && !hook.Has(hook.Sample)(inner)
	}
	return dom.Contains(f.body, n) && n != f.body && f.isFree(n) && dom.First(dom.Tree(n), isSpokenFor) == nil
}

// each visits the elements that pass a test, outer ones first, and skips what is taken on the way.
func (f *finder) each(test func(*html.Node) bool, visit func(*html.Node)) {
	for _, n := range dom.All(dom.Below(f.body), dom.IsElement) {
		if f.isFree(n) && test(n) {
			visit(n)
		}
	}
}

// all lists the free elements that pass a test.
func (f *finder) all(test func(*html.Node) bool) (found []*html.Node) {
	f.each(test, func(n *html.Node) { found = append(found, n) })
	return found
}

// addLive adds an element that only the site shows, so that the mock looks as it did.
func (f *finder) addLive(parent, before, n *html.Node) {
	live := dom.Append(dom.Element("template", "class", hook.Live), n)
	f.Insert(parent, before, live)
	f.take(live)
}
