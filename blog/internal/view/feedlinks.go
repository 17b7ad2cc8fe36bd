package view

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
)

func isRSSLink(n *html.Node) bool {
	return strings.Contains(dom.Attr(n, "type"), "rss") && !strings.HasSuffix(dom.Attr(n, "href"), address.Atom) || strings.HasSuffix(dom.Attr(n, "href"), address.RSS)
}

// feedLinks points the head's links to feeds at the page's own. One to another
// host, such as a feed service, stays.
func feedLinks(r on[*Page], links []*html.Node) {
	for _, n := range links {
		href := dom.Attr(n, "href")
		switch {
		case address.IsExternal(href) && !strings.HasPrefix(href, r.absolute("/")):
		case isRSSLink(n) && !r.settings.RSS:
			r.Select(n).Remove()
		case isRSSLink(n) || strings.Contains(dom.Attr(n, "type"), "atom"):
			r.link(n, r.feedOf(isRSSLink(n)))
		}
	}
}

func archiveFeed(r on[*Page]) {
	for _, n := range r.hooked(hook.MainRSS, hook.RSSFeed) {
		r.link(n, r.feedOf(r.settings.RSS && isRSSLink(n)))
	}
}

func (c *compilation) feedOf(rss bool) func(*Page) string {
	return func(p *Page) string {
		switch {
		case !rss:
			return c.settings.Base.Link(p.feed) + address.Atom
		case p.Kind == Date: // dates have no RSS
			return c.settings.Base.Link(address.Blog) + address.RSS
		}
		return c.settings.Base.Link(p.feed) + address.RSS
	}
}
