package body

import (
	"path"
	"runtime"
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
	name := AnchorFor(strings.TrimSuffix(path.Base(d.Path), ".html"))
	b.IDPrefix = "post-" + strings.ToValidUTF8(name[:min(len(name), 24)], "") + "-" + digest.Of(d.Path).String()[:6] +
		"-"

	summary, more := d.summarize()
	b.More, b.Math, b.Page = more, d.hasMath(d.Root), dom.Inner(d.Root)
	b.Feed = b.Page
	if d.fitForFeed(d.Root) {
		b.Feed = dom.Inner(d.Root)
	}
	math := d.hasMath(summary)
	b.Summary = excerpt(summary, d.body.link, b.IDPrefix, math)
	b.FeedSummary = b.Summary.Following
	if d.fitForFeed(summary) {
		b.FeedSummary = dom.Inner(summary)
	}
}

// Whole is all of the body, for a list.
func (b *Body) Whole() Excerpt {
	return b.whole.from(b.Page, func(root *html.Node) Excerpt { return excerpt(root, b.link, b.IDPrefix, b.Math) })
}

// Outline counts the words and lists the headings.
func (b *Body) Outline() Outline { return b.outline.from(b.Page, outline) }

// Description is the start of the summary, as plain text. If that is only a picture, the text stands in.
func (b *Body) Description() string {
	return b.description.from(b.Summary.Leading, func(root *html.Node) string {
		text := wording(root)
		if text == "" && b.Summary.HasImage {
			whole, _ := dom.Parse(b.Page) // it has been parsed once already
			text = wording(whole)
		}
		return describe(text)
	})
}

type lazy[T any] struct {
	once  sync.Once
	value T
}

func (l *lazy[T]) from(markup string, read func(root *html.Node) T) T {
	l.once.Do(func() {
		defer collectAfter(markup)
		root, _ := dom.Parse(markup) // it has been parsed once already
		l.value = read(root)
	})
	return l.value
}

// collectAfter frees the DOM of a very long text at once, or the next would be built on top of it.
func collectAfter(text string) {
	const veryLong = 4 << 20
	if len(text) >= veryLong {
		runtime.GC()
	}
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
	if image := dom.First(dom.Below(root), dom.Tagged("img")); image != nil {
		loadLazily(image)
		e.Following, e.HasImage = dom.Inner(root), true
	}
	return e
}

// staysInDrawing reports whether an SVG refers to a part of itself.
func staysInDrawing(holder *html.Node, link string) bool {
	return holder.Namespace == "svg" && holder.Data != "a" && strings.HasPrefix(link, "#")
}

func (d *Draft) fitForFeed(root *html.Node) (changed bool) {
	hasPhotos := d.body.UsePlainCopies(root)
	return d.makeAbsolute(root) || hasPhotos
}

// makeAbsolute leaves the links of footnotes, which a feed reader follows within the entry.
func (d *Draft) makeAbsolute(root *html.Node) (changed bool) {
	anchors := sync.OnceValue(func() map[string]bool { return dom.Anchors(root) })
	settings := d.renderer.Settings
	return dom.Relink(root, func(holder *html.Node, link string) string {
		if address.IsExternal(link) || staysInDrawing(holder, link) {
			return link
		}
		if id, local := strings.CutPrefix(link, "#"); local && isFootnoteLink(holder) && anchors()[id] {
			return link
		}
		// Feeds may have a base of their own.
		link = address.Resolve(d.body.link, link)
		if rest, inSite := strings.CutPrefix(link, settings.Base.Prefix+"/"); inSite {
			return settings.FeedBase.Absolute("/") + rest
		}
		return settings.FeedBase.Origin + link
	})
}
