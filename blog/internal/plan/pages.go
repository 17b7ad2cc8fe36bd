package plan

import (
	"cmp"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view"
)

// family is the archives of one sort, such as the tags'.
type family struct {
	groups       []*content.Group
	name         string // for the board
	kind         kind.Kind
	at           address.Pattern
	heading      string
	pages, feeds Part
	joint        string // between the site's title and a name, in a feed's title
}

func (p *Plan) families() []family {
	site, urls, headings := p.Site, &p.Site.URLs, p.settings.Headings
	all := []family{
		{site.Tags, "tag archive", kind.Tag, urls.Tag, headings.Tag, Tags, TagFeeds, ": "},
		{site.Series, "series", kind.Series, urls.Series, headings.Series, Tags, TagFeeds, ": "},
		{site.Years, "date archive", kind.Date, urls.Year, headings.Date, YearArchives, YearFeeds, " @ "},
		{site.Months, "date archive", kind.Date, urls.Month, headings.Date, MonthArchives, MonthFeeds, " @ "},
		{site.Days, "date archive", kind.Date, urls.Day, headings.Date, DayArchives, DayFeeds, " @ "},
	}
	for _, t := range site.Taxonomies {
		all = append(all, family{t.Groups, t.Singular + " archive", kind.Tag, t.Each, t.Heading, Tags, TagFeeds, ": "})
	}
	return all
}

func (p *Plan) addPages() {
	urls := &p.Site.URLs
	p.addList(Index, "index", urls.Index, p.View.IndexPages())
	for _, doc := range p.Site.Docs() {
		o := p.addPage(partOf(doc), p.View.DocPage(doc))
		o.Origin, o.Sort = fault.Place{File: doc.Name}, o.Page.Kind.String()
		if doc.Path == "/" {
			o.Sort = "home page"
		}
	}
	p.addList(Archive, "archive", urls.Archive, p.View.ArchivePages())
	p.addList(Tags, "all tags", urls.Tags, p.View.ValuesPage(urls.Tags, p.settings.Headings.Tags, p.Site.ShownTags()))
	for _, t := range p.Site.Taxonomies {
		p.addList(Tags, "all "+t.Plural, t.All, p.View.ValuesPage(t.All, t.AllHeading, t.Groups))
	}
	for _, f := range p.families() {
		for _, group := range f.groups {
			p.addList(f.pages, f.name, f.at, p.View.GroupPages(f.kind, f.heading, group))
		}
	}
}

func partOf(doc *content.Doc) Part {
	if doc.IsPage {
		return Pages
	}
	return Posts
}

func (p *Plan) addList(part Part, sort string, at address.Pattern, pages []*view.Page) {
	for _, page := range pages {
		o := p.addPage(part, page)
		o.Sort, o.optional = sort, page.Kind == kind.Tags
		if at.Line > 0 {
			o.placedBy = fault.Place{File: p.settings.File, Line: at.Line}
		}
	}
}

func (p *Plan) addPage(part Part, page *view.Page) *Output {
	o := &Output{File: address.File(page.Path), Part: part, Page: page, Render: page.Render,
		Fingerprint: p.fingerprint(page.Fingerprint)}
	p.add(o)
	return o
}

func (p *Plan) addRedirects() {
	urls := &p.Site.URLs
	if urls.HasBlogRedirect() {
		p.addRedirect(Archive, address.Blog, urls.Archive.Text, p.settings.Headings.Archive, fault.Place{})
	}
	if front := cmp.Or(urls.Index.Text, urls.Archive.Text, "/"); front != "/" { // it gives way to a home page
		p.addRedirect(Index, "/", front, p.View.Identity.Title, fault.Place{})
	}
	for _, f := range p.families() {
		for _, group := range f.groups {
			for _, other := range group.OtherPaths {
				p.addRedirect(f.pages, other, group.Path, group.Name, fault.Place{})
			}
		}
	}
	for _, doc := range p.Site.Docs() {
		for _, alias := range doc.Aliases {
			if alias.Path != doc.Path {
				p.addRedirect(partOf(doc), alias.Path, doc.Path, doc.Title, alias.Place)
			}
		}
	}
}

func (p *Plan) addRedirect(part Part, from, to, title string, origin fault.Place) {
	page := view.Redirect{Title: title, Link: p.settings.Base.Link(to), Absolute: p.settings.Base.Absolute(to)}
	p.add(&Output{File: address.File(from), Part: part, Origin: origin, Render: page.Render, redirect: true,
		optional:    true,
		leadsTo:     address.File(to),
		Fingerprint: p.fingerprint(func(m *digest.Mix, _ digest.Memory) { m.Text("redirect", to, title) })})
}
