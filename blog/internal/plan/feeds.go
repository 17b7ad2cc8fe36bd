package plan

import (
	"cmp"
	"io"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/digest"
	"madness/blog/internal/view/feed"
)

func (p *Plan) addFeeds() {
	identity := p.View.Identity
	site := feed.Site{Title: cmp.Or(p.settings.FeedTitle, identity.Title), Description: identity.Description, Author: identity.Author, Base: p.settings.FeedBase}
	site.CheckIDs(p.Site.Posts, p.Log)
	var atom, rss *feed.Format
	if mock, ok := p.Theme.Atom(); ok {
		atom = feed.Atom(mock, site, p.Log)
	}
	if p.settings.RSS {
		rss = feed.RSS(p.Theme.RSS(), site, p.Log)
	}

	p.addFeed(MainFeed, site.Title, address.Blog, p.Site.Posts, atom, rss)
	for _, tag := range p.Site.Tags {
		p.addFeed(TagFeeds, site.Title+": "+tag.Name, tag.Path, tag.Posts, atom, rss)
	}
	for i, periods := range [][]*content.Group{p.Site.Years, p.Site.Months, p.Site.Days} {
		for _, period := range periods {
			p.addFeed([]Part{YearFeeds, MonthFeeds, DayFeeds}[i], site.Title+" @ "+period.Name, period.Path, period.Posts, atom)
		}
	}
}

func (p *Plan) addFeed(part Part, title, folder string, posts []*content.Doc, formats ...*feed.Format) {
	if limit := p.settings.FeedLimit; limit > 0 {
		posts = posts[:min(limit, len(posts))]
	}
	list := &feed.Feed{Title: title, Folder: folder, Posts: posts}
	for _, format := range formats {
		if format != nil {
			p.add(&Output{File: address.File(folder + format.File), Part: part,
				Render:      func(w io.Writer) error { return format.Render(w, list) },
				Fingerprint: p.fingerprint(func(m *digest.Mix, memory digest.Memory) { format.Fingerprint(list, m, memory) })})
		}
	}
}
