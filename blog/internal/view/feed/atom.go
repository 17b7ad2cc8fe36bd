package feed

import (
	"cmp"
	"slices"
	"time"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
	"madness/transform"
)

// Atom compiles a mock of an Atom feed. It returns nil after logging an error.
func Atom(file source.File, site Site, log *fault.Log) *Format {
	return compile(file, site, log, func(r *transform.Rules[*Feed]) {
		if len(r.At("feed > entry").Nodes()) == 0 {
			return
		}
		feed := r.At("feed").Nodes()[0]
		dom.SetAttr(feed, "xmlns", "http://www.w3.org/2005/Atom")
		if tag := site.languageTag(); tag != "" && dom.Attr(feed, "xml:lang") == "" {
			dom.SetAttr(feed, "xml:lang", tag)
		}
		require(feed, "author", "updated", "id", "title")
		list := func(f *Feed) string { return site.Base.Absolute(f.List) }

		plainText(r, children(r, feed, "title"), (*Feed).title)
		children(r, feed, "id").Content(list)
		children(r, feed, "updated").Content(func(f *Feed) string { return f.updated().Format(time.RFC3339) })
		r.Maybe("feed > link#base, feed > link:not([rel]), feed > link[rel=alternate]").SetAttr("href",
			list).RemoveAttr("id")
		r.Maybe("feed > link#self, feed > link[rel=self]").SetAttr("href", func(f *Feed) string {
			return site.Base.Absolute(f.Path)
		}).RemoveAttr("id")
		for _, subtitle := range children(r, feed, "subtitle").Nodes() {
			if site.Description != "" {
				plainText(r, r.Select(subtitle), func(*Feed) string { return site.Description })
			} else if dom.Text(subtitle) == "" {
				r.Select(subtitle).Remove()
			}
		}
		site.author(dom.First(feed.ChildNodes(), dom.Tagged("author")), site.Title)

		entry := sample(r, feed, "entry")
		entry.Do(transform.CloneJoined((*Feed).posts, indentOf(entry), site.entry))
	})
}

func (s Site) entry(r *transform.Rules[*content.Doc]) {
	entry := r.Root().Nodes()[0]
	require(entry, "updated", "id", "link", "title")

	plainText(r, children(r, entry, "title"), postTitle)
	children(r, entry, "id").Content(s.id)
	children(r, entry, "published").Content(func(post *content.Doc) string { return post.Date.Format(time.RFC3339) })
	children(r, entry, "updated").Content(func(post *content.Doc) string { return post.Changed().Format(time.RFC3339) })
	r.Maybe("entry > link:not([rel]), entry > link[rel=alternate]").SetAttr("href", s.url)
	r.Maybe(`[xml\:base]`).SetAttr("xml:base", s.url)
	markup(r, children(r, entry, "content"), s.directed(postContent))
	summary := children(r, entry, "summary").KeepIf(func(post *content.Doc) bool { return postSummary(post) != "" })
	markup(r, summary, s.directed(postSummary))
	sample(r, entry, "category").Do(transform.CloneFor(postTags, func(r *transform.Rules[*content.Group]) {
		r.Root().SetAttr("term", func(tag *content.Group) string { return tag.Slug }).SetAttr("label", tagName)
	}))
	s.entryAuthors(r, entry)
}

// author names the site's author in a drawn element. With none, it stays as
// drawn, or takes the fallback.
func (s Site) author(drawn *html.Node, fallback string) (name string) {
	require(drawn, "name")
	holder := dom.First(drawn.ChildNodes(), dom.Tagged("name"))
	name = cmp.Or(s.Author, dom.Text(holder), fallback)
	dom.Fill(holder, dom.TextNode(name))
	return name
}

// entryAuthors keeps the drawn author, with address and all, for the posts that
// name nobody else.
func (s Site) entryAuthors(r *transform.Rules[*content.Doc], entry *html.Node) {
	usual, drawn := "", dom.First(entry.ChildNodes(), dom.Tagged("author"))
	if drawn != nil {
		usual = s.author(drawn, "")
	}
	isUsual := func(post *content.Doc) bool {
		return usual != "" && (post.Authors() == nil || slices.Contains(post.Authors(), usual))
	}
	r.Select(drawn).KeepIf(isUsual)
	other := dom.Append(dom.Element("author"), dom.Element("name"))
	entry.InsertBefore(other, cmp.Or(drawn, entry.LastChild))
	r.Select(other).Do(transform.CloneFor(func(post *content.Doc) []string {
		return slices.DeleteFunc(slices.Clone(post.Authors()), func(name string) bool { return name == usual })
	}, func(r *transform.Rules[string]) { r.At("name").Content(itself[string]) }))
}
