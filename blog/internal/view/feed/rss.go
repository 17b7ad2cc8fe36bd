package feed

import (
	"cmp"
	"strconv"
	"time"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
	"madness/transform"
)

// RSS compiles a mock of an RSS 2.0 feed. It returns nil after logging an error.
func RSS(file source.File, site Site, log *fault.Log) *Format {
	return compile(file, site, log, func(r *transform.Rules[*Feed]) {
		if len(r.At("channel > item").Nodes()) == 0 {
			return
		}
		channel := r.At("channel").Nodes()[0]
		if tag := site.languageTag(); tag != "" {
			require(channel, "language")
			if language := children(r, channel, "language").Nodes()[0]; dom.Text(language) == "" {
				dom.Fill(language, dom.TextNode(tag))
			}
		}
		require(channel, "description", "link", "title")
		list := func(f *Feed) string { return site.Base.Absolute(f.List) }

		children(r, channel, "title").Content((*Feed).title)
		children(r, channel, "link").Content(list)
		children(r, channel, "description").Content(func(f *Feed) string { return cmp.Or(site.Description, f.Title) })
		r.Maybe("channel > lastBuildDate, channel > pubDate").Content(func(f *Feed) string {
			return f.updated().Format(time.RFC1123Z)
		})
		r.Maybe("channel > [rel=self], channel > #self").SetAttr("href", func(f *Feed) string {
			return site.Base.Absolute(f.Path)
		}).RemoveAttr("id")

		item := sample(r, channel, "item")
		item.Do(transform.CloneJoined((*Feed).posts, indentOf(item), site.item))
	})
}

func (s Site) item(r *transform.Rules[*content.Doc]) {
	item := r.Root().Nodes()[0]
	require(item, "title")

	children(r, item, "title").Content(postTitle)
	children(r, item, "link").Content(s.url)
	children(r, item, "guid").Content(s.id).SetAttr("isPermaLink", func(post *content.Doc) string {
		return strconv.FormatBool(s.id(post) == s.url(post))
	})
	children(r, item, "pubDate").Content(func(post *content.Doc) string { return post.Date.Format(time.RFC1123Z) })
	if whole := children(r, item, "content:encoded").Content(s.directed(postContent)); len(whole.Nodes()) > 0 {
		children(r, item, "description").Content(s.directed(postSummary))
	} else {
		children(r, item, "description").Content(s.directed(postContent))
	}
	sample(r, item, "category").Do(transform.CloneFor(postTags, func(r *transform.Rules[*content.Group]) {
		r.Root().Content(tagName)
	}))
	sample(r, item, "dc:creator").Do(transform.CloneFor(s.creators, func(r *transform.Rules[string]) {
		r.Root().Content(itself[string])
	}))
}

func (s Site) creators(post *content.Doc) []string {
	if authors := post.Authors(); authors != nil || s.Author == "" {
		return authors
	}
	return []string{s.Author}
}
