package outline

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// headPlace is something that search engines and link previews read. It needs no hook.
type headPlace struct{ selector, attribute, of string }

func meta(of string, names ...string) headPlace {
	selectors := make([]string, len(names))
	for i, name := range names {
		selectors[i] = `meta[name="` + name + `" i], meta[property="` + name + `"]`
	}
	return headPlace{strings.Join(selectors, ", "), "content", of}
}

func headPlaces() []headPlace {
	return []headPlace{
		meta("heading", "og:title", "twitter:title"),
		meta("url", "og:url", "twitter:url"),
		meta("description", "description", "og:description", "twitter:description"),
		meta("keywords", "keywords"),
		meta("authors", "author"),
		meta("site-title", "og:site_name"),
		meta("page-type", "og:type"),
		meta("published", "article:published_time"),
		meta("modified", "article:modified_time", "og:updated_time"),
		meta("preview-image", "og:image", "twitter:image"),
		{`link[rel~="canonical" i]`, "href", "url"},
		{`link[rel~="prev" i]`, "href", "page-before"},
		{`link[rel~="next" i]`, "href", "page-after"},
	}
}

func (s *scope) head() {
	unhooked := s.find(func(n *html.Node) bool { return dom.Is(n, "meta", "link") && !hook.Filled(n) })
	for _, place := range headPlaces() {
		for _, n := range cascadia.MustCompile(place.selector).Filter(unhooked) {
			m := s.attribute(n, place.attribute, Mark{Role: Text, Of: place.of, Holder: n})
			if place.of == "preview-image" { // the drawn one serves where a page has none
				m.Key = m.Sample
			}
		}
	}
	for _, n := range cascadia.MustCompile(`link[rel~="alternate" i]`).Filter(unhooked) {
		s.feedLink(n)
	}
}

// feedLink points a link in the head at the page's own feed. One to another
// host, such as a feed service, stays.
func (s *scope) feedLink(n *html.Node) {
	switch href := dom.Attr(n, "href"); {
	case hook.Has(hook.MainRSS, hook.RSSFeed)(n):
	case address.IsExternal(href) && !strings.HasPrefix(href, s.Base.Absolute("/")):
	case isRSSLink(n) && !s.RSS:
		s.hide("the setting rss is off", n)
	case isRSSLink(n) || strings.Contains(dom.Attr(n, "type"), "atom"):
		s.linkOrRemove(n, feedFor(isRSSLink(n)))
	}
}

func isRSSLink(n *html.Node) bool {
	href := dom.Attr(n, "href")
	return strings.Contains(dom.Attr(n, "type"), "rss") && !strings.HasSuffix(href, address.Atom) ||
		strings.HasSuffix(href, address.RSS)
}

func feedFor(rss bool) Mark {
	if rss {
		return text("rss-feed")
	}
	return text("atom-feed")
}

var buildDate = regexp.MustCompile(`\$\{\s*build-date\s*\}`)

// stamp marks each ${build-date}. Its key is the link to the file that it is about.
func (s *scope) stamp(u use) {
	value := u.as(Text)
	value.Key = cmp.Or(dom.Attr(u.node, "href"), dom.Attr(u.node, "src"))
	for _, a := range u.node.Attr {
		parts := buildDate.Split(a.Val, -1)
		for i := range len(parts) - 1 {
			m := s.attribute(u.node, a.Key, value)
			m.After, m.Follows = parts[i+1], i > 0
			if i == 0 {
				m.Before = parts[0]
			}
		}
	}
}
