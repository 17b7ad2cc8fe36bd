package body

import (
	"path"
	"slices"
	"strings"
	"sync"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/digest"
	"madness/blog/internal/dom"
)

// Excerpt is a body, or its summary, made fit for a page that it shares with
// others: its links lead where they did, and its ids are its own.
type Excerpt struct {
	Leading   string // for when it has the page's first image
	Following string // with every image loaded lazily
	HasImage  bool
	Math      bool
}

// finish writes the DOM out in each of its forms.
func finish(d *Draft) {
	b := d.body
	slices.Sort(b.Questions)
	b.Questions = slices.Compact(b.Questions)
	name := anchorFor(strings.TrimSuffix(path.Base(d.Path), ".html"))
	b.IDPrefix = "post-" + strings.ToValidUTF8(name[:min(len(name), 24)], "") + "-" + digest.Of(d.Path).String()[:6] + "-"

	summary, more := d.summarize()
	b.More, b.Description = more, describe(dom.Text(withoutFootnoteMarks(summary)))
	b.Page = dom.Inner(d.Root)
	if b.Feed = b.Page; d.makeAbsolute(d.Root) {
		b.Feed = dom.Inner(d.Root)
	}
	math := d.hasMath(summary)
	b.Summary = excerpt(summary, d.link, b.IDPrefix, math)
	if b.FeedSummary = b.Summary.Following; d.makeAbsolute(summary) {
		b.FeedSummary = dom.Inner(summary)
	}

	link := d.link
	b.Whole = sync.OnceValue(func() Excerpt {
		root, _ := dom.Parse(b.Page) // it has been parsed once already
		return excerpt(root, link, b.IDPrefix, b.Math)
	})
}

func excerpt(root *html.Node, from, idPrefix string, math bool) Excerpt {
	dom.Relink(root, func(holder *html.Node, link string) string {
		if staysInDrawing(holder, link) {
			return link
		}
		return address.Resolve(from, link)
	})
	dom.PrefixIDs(root, idPrefix)
	e := Excerpt{Leading: dom.Inner(root), Math: math}
	e.Following = e.Leading
	if image := dom.First(root.Descendants(), dom.Tagged("img")); image != nil {
		loadLazily(image)
		e.Following, e.HasImage = dom.Inner(root), true
	}
	return e
}

// staysInDrawing reports whether an SVG refers to a part of itself.
func staysInDrawing(holder *html.Node, link string) bool {
	return holder.Namespace == "svg" && holder.Data != "a" && strings.HasPrefix(link, "#")
}

func (d *Draft) makeAbsolute(root *html.Node) (changed bool) {
	settings := d.renderer.Settings
	return dom.Relink(root, func(holder *html.Node, link string) string {
		if address.IsExternal(link) || staysInDrawing(holder, link) {
			return link
		}
		// Feeds may have a base of their own.
		link = address.Resolve(d.link, link)
		if rest, inSite := strings.CutPrefix(link, settings.Base.Prefix+"/"); inSite {
			return settings.FeedBase.Absolute("/") + rest
		}
		return settings.FeedBase.Origin + link
	})
}

func withoutFootnoteMarks(root *html.Node) *html.Node {
	isMark := func(n *html.Node) bool { return dom.HasClass(n, "footnote-ref") }
	if dom.First(root.Descendants(), isMark) == nil {
		return root
	}
	root = dom.Clone(root)
	dom.Remove(dom.All(root.Descendants(), isMark)...)
	return root
}
