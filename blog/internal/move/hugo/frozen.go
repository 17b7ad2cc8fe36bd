package hugo

import (
	"cmp"
	"html"
	"slices"
	"strings"
	"time"

	"madness/blog/internal/move/old"
)

// freeze keeps a feed of pages or of terms as a static file, since madness makes feeds of posts only.
func (r *reader) freeze(list *page, f feed) {
	entries := slices.DeleteFunc(slices.Clone(list.members), func(p *page) bool {
		return !p.isListed() || list.kind == section && p.above()[0] != list
	})
	slices.SortStableFunc(entries, func(a, b *page) int { return b.newest().Compare(a.newest()) })
	if limit := r.blog.Settings.FeedLimit; limit > 0 {
		entries = entries[:min(limit, len(entries))]
	}
	write := r.frozenRSS
	if f.format == old.Atom {
		write = r.frozenAtom
	}
	at := list.folder() + f.name
	r.offer(old.File{Address: at, Text: `<?xml version="1.0" encoding="utf-8"?>` + "\n" + write(list, entries)})
	r.log.Add(r.configAt.Note("the feed "+at+" had no posts, so it is a static file that gets no new entries",
		"delete it from static/, if nobody reads it"))
}

// newest is a page's date, or that of a list's newest page.
func (p *page) newest() time.Time {
	date := p.date
	for _, member := range p.members {
		if own := member.newest(); own.After(date) {
			date = own
		}
	}
	return date
}

func element(name, text string) string {
	return "<" + name + ">" + html.EscapeString(text) + "</" + name + ">"
}

func (r *reader) frozenRSS(list *page, entries []*page) string {
	title := r.blog.Settings.Title
	lines := []string{`<rss version="2.0"><channel>`,
		element("title", title) + element("link", r.base.Absolute(list.address)) + element("description", title)}
	for _, p := range entries {
		item := element("title", p.title) + element("link", r.base.Absolute(p.address)) + element("guid", r.entryID(p))
		if date := p.newest(); !date.IsZero() {
			item += element("pubDate", date.Format(time.RFC1123Z))
		}
		lines = append(lines, "<item>"+item+"</item>")
	}
	return strings.Join(lines, "\n") + "\n</channel></rss>\n"
}

func (r *reader) frozenAtom(list *page, entries []*page) string {
	head := func(p *page, title string) string {
		link := `<link href="` + html.EscapeString(r.base.Absolute(p.address)) + `"/>`
		return element("title", title) + link + element("id", r.entryID(p)) +
			element("updated", p.newest().Format(time.RFC3339))
	}
	s := &r.blog.Settings
	lines := []string{`<feed xmlns="http://www.w3.org/2005/Atom">`,
		head(list, s.Title) + "<author>" + element("name", cmp.Or(s.Author, s.Title)) + "</author>"}
	for _, p := range entries {
		lines = append(lines, "<entry>"+head(p, p.title)+"</entry>")
	}
	return strings.Join(lines, "\n") + "\n</feed>\n"
}

func (r *reader) entryID(p *page) string { return cmp.Or(p.feedID, r.base.Absolute(p.address)) }
