package view

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
)

func isMeta(names ...string) func(*html.Node) bool {
	return func(n *html.Node) bool {
		return dom.Is(n, "meta") && (slices.Contains(names, strings.ToLower(dom.Attr(n, "name"))) || slices.Contains(names, dom.Attr(n, "property")))
	}
}

func isLink(rel string) func(*html.Node) bool {
	return func(n *html.Node) bool {
		return dom.Is(n, "link") && slices.Contains(strings.Fields(strings.ToLower(dom.Attr(n, "rel"))), rel)
	}
}

// head fills what search engines and link previews read. These need no hook.
func head(r on[*Page]) {
	fill := func(attribute string, nodes []*html.Node, text func(*Page) string) {
		r.Select(nodes...).SetAttr(attribute, text).KeepIf(func(p *Page) bool { return text(p) != "" })
	}
	unhooked := func(test func(*html.Node) bool) []*html.Node {
		return slices.DeleteFunc(r.find(test), hook.Filled)
	}
	meta := func(text func(*Page) string, names ...string) { fill("content", unhooked(isMeta(names...)), text) }
	url := func(p *Page) string { return r.absolute(p.Path) }
	description := ofOwn(r.Identity.Description, func(d *content.Doc) string { return cmp.Or(d.Header.Text("description"), d.Body().Description()) })

	fill("content", r.hooked(hook.OGTitle), heading)
	fill("content", r.hooked(hook.OGURL), url)
	fill("content", r.hooked(hook.OGDescription), description)
	meta(heading, "og:title", "twitter:title")
	meta(url, "og:url", "twitter:url")
	meta(description, "description", "og:description", "twitter:description")
	meta(ofOwn("", keywords), "keywords")
	meta(ofOwn(r.Identity.Author, func(d *content.Doc) string { return strings.Join(d.Authors(), ", ") }), "author")
	meta(func(*Page) string { return r.Identity.Title }, "og:site_name")
	meta(ogType, "og:type")
	meta(ofOwn("", func(d *content.Doc) string { return strings.Join(ifSet(d.Date), "") }), "article:published_time")
	meta(ofOwn("", func(d *content.Doc) string { return strings.Join(ifSet(d.Changed()), "") }), "article:modified_time", "og:updated_time")
	for _, n := range unhooked(isMeta("og:image", "twitter:image")) {
		fill("content", []*html.Node{n}, r.previewImage(dom.Attr(n, "content")))
	}
	fill("href", unhooked(isLink("canonical")), url)
	if prev, next := unhooked(isLink("prev")), unhooked(isLink("next")); len(prev)+len(next) > 0 {
		if r.kind == Post {
			r.shows(bothNeighbours, func() {})
		}
		fill("href", prev, func(p *Page) string { return r.beside(p, -1) })
		fill("href", next, func(p *Page) string { return r.beside(p, +1) })
	}
	feedLinks(r, slices.DeleteFunc(unhooked(isLink("alternate")), hook.Has(hook.MainRSS, hook.RSSFeed)))
}

// ofOwn reads a page's own post, and otherwise gives what the site has.
func ofOwn(otherwise string, read func(*content.Doc) string) func(*Page) string {
	return func(p *Page) string {
		if p.Doc == nil || p.Kind == Index {
			return otherwise
		}
		return cmp.Or(read(p.Doc), otherwise)
	}
}

func keywords(d *content.Doc) string {
	return cmp.Or(d.Header.Text("keywords"), strings.Join(tagNames(shown{Doc: d}), ", "))
}

func ogType(p *Page) string {
	if p.Kind == Post {
		return "article"
	}
	return "website"
}

// previewImage falls back on the drawn image, unless that is only a sample.
func (c *compilation) previewImage(drawn string) func(*Page) string {
	if !address.IsExternal(drawn) {
		path, _ := address.Split(c.theme.Rooted(c.mock.File, drawn))
		if drawn = ""; path != "" && c.site.Renderer.Site.Has(address.Unescape(path)) {
			drawn = c.absolute(address.Unescape(path))
		}
	}
	c.depends(drawn)
	images := c.values("image")
	return ofOwn(drawn, func(d *content.Doc) string {
		if found := images(shown{Doc: d}); found != nil {
			return c.absoluteLink(c.linkTo(found[0]))
		}
		return ""
	})
}

// beside is the link to the page before or after: in a list, or in time.
func (c *compilation) beside(p *Page, offset int) string {
	if p.hasPage(offset) {
		return c.settings.Base.Link(p.pathOf(p.number + offset))
	}
	if p.Kind == Post {
		if neighbour := bothNeighbours(p)[max(offset, 0)]; neighbour != nil {
			return neighbour.Link
		}
	}
	return ""
}
