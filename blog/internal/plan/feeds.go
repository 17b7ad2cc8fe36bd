package plan

import (
	"cmp"
	"io"

	"madness/blog/internal/address"
	"madness/blog/internal/digest"
	"madness/blog/internal/view/feed"
)

func (p *Plan) addFeeds() {
	identity := p.View.Identity
	site := feed.Site{
		Title: cmp.Or(p.settings.FeedTitle, identity.Title), Description: identity.Description, Author: identity.Author,
		Language: p.Theme.Main().NamedLanguage(), Direction: p.Theme.Main().Direction(), Base: p.settings.FeedBase,
	}
	site.CheckIDs(p.Site.Posts, p.Log)
	var atom, rss *feed.Format
	if mock, ok := p.Theme.Atom(); ok {
		atom = feed.Atom(mock, site, p.Log)
	}
	if p.settings.RSS {
		rss = feed.RSS(p.Theme.RSS(), site, p.Log)
	}

	f := feeds{p, atom, rss}
	urls := &p.Site.URLs
	f.add(MainFeed, urls.MainFeeds(), feed.Feed{Title: site.Title, List: urls.AllPosts(), Posts: p.Site.Posts})
	for _, family := range p.families() {
		for _, group := range family.groups {
			f.add(family.feeds, group.Feeds,
				feed.Feed{Title: site.Title + family.joint + group.Name, List: group.Path, Posts: group.Posts})
		}
	}
}

// feeds adds feeds to a plan. A format is nil if its mock has errors.
type feeds struct {
	*Plan
	atom, rss *feed.Format
}

func (f feeds) add(part Part, at address.Feeds, list feed.Feed) {
	if limit := f.settings.FeedLimit; limit > 0 {
		list.Posts = list.Posts[:min(limit, len(list.Posts))]
	}
	f.addOne(part, f.atom, at.Atom, list)
	f.addOne(part, f.rss, at.RSS, list)
}

func (f feeds) addOne(part Part, format *feed.Format, path string, list feed.Feed) {
	if format == nil || path == "" {
		return
	}
	list.Path = path
	f.Plan.add(&Output{File: address.File(path), Part: part,
		Render:      func(w io.Writer) error { return format.Render(w, &list) },
		Fingerprint: f.fingerprint(func(m *digest.Mix, memory digest.Memory) { format.Fingerprint(&list, m, memory) })})
}
