package fragment

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	bodies "madness/blog/internal/content/body"
	"madness/blog/internal/content/highlight"
	"madness/blog/internal/dom"
)

// content returns a post's body, made fit for someone else's page.
func (r *renderer) content(doc *content.Doc) *html.Node {
	body := doc.Body()
	markup := body.Page
	if r.Summary {
		markup = body.Summary.Leading
	}
	root, _ := dom.Parse(markup) // it has been parsed once already
	body.UsePlainCopies(root)
	// Footnotes work in place. Any other anchor leads to the original, as hosts often strip ids.
	anchors := dom.Anchors(root)
	r.makeAbsolute(root, doc, func(holder *html.Node, link string) bool {
		name, local := strings.CutPrefix(link, "#")
		return local && anchors[address.Unescape(name)] && (isFootnoteLink(holder) || holder.Namespace == "svg")
	})
	if r.Summary {
		rest := dom.Element("a", "href", r.plan.Site.Settings.Base.Absolute(doc.Path))
		dom.Append(root, dom.TextNode("\n"),
			dom.Append(dom.Element("p"), dom.Append(rest, dom.TextNode("Read more: "+doc.Title))))
	} else {
		dom.PrefixIDs(root, body.IDPrefix)
	}
	if r.InlineStyles {
		highlight.InlineStyles(root)
	}
	if r.format().plain {
		bodies.QuoteCallouts(root)
	} else if r.InlineStyles || r.isLetter() {
		highlight.InlineLines(root)
	}
	if !r.isStyled() {
		setApart(root)
	}
	return root
}

func isFootnoteLink(n *html.Node) bool {
	return strings.Contains(dom.Attr(n, "class"), "footnote") || strings.HasPrefix(dom.Attr(n, "role"), "doc-")
}

// makeAbsolute also gives //host links a scheme, which mail has none to lend.
func (r *renderer) makeAbsolute(root *html.Node, doc *content.Doc, stays func(holder *html.Node, link string) bool) {
	origin := r.plan.Site.Settings.Base.Origin
	dom.Relink(root, func(holder *html.Node, link string) string {
		switch {
		case address.Scheme(link) != "" || stays(holder, link):
			return link
		case address.IsExternal(link):
			return address.Scheme(origin) + ":" + link
		}
		return origin + address.Resolve(doc.Link, link)
	})
}
