package plan

import (
	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view"
)

func (p *Plan) addPages() {
	p.addList(Index, p.View.IndexPages()...)
	for _, doc := range p.Site.Docs() {
		p.addPage(partOf(doc), p.View.DocPage(doc)).Origin = fault.Place{File: doc.Name}
	}
	p.addList(Archive, p.View.ArchivePages()...)
	p.addPage(Tags, p.View.TagsPage()).optional = true
	for _, archives := range []struct {
		part   Part
		kind   kind.Kind
		groups []*content.Group
	}{
		{Tags, kind.Tag, p.Site.Tags},
		{Tags, kind.Series, p.Site.Series},
		{YearArchives, kind.Date, p.Site.Years},
		{MonthArchives, kind.Date, p.Site.Months},
		{DayArchives, kind.Date, p.Site.Days},
	} {
		for _, group := range archives.groups {
			p.addList(archives.part, p.View.GroupPages(archives.kind, group)...)
		}
	}
}

func partOf(doc *content.Doc) Part {
	if doc.IsPage {
		return Pages
	}
	return Posts
}

func (p *Plan) addList(part Part, pages ...*view.Page) {
	for _, page := range pages {
		p.addPage(part, page)
	}
}

func (p *Plan) addPage(part Part, page *view.Page) *Output {
	o := &Output{File: address.File(page.Path), Part: part, Page: page, Render: page.Render, Fingerprint: p.fingerprint(page.Fingerprint)}
	p.add(o)
	return o
}

func (p *Plan) addRedirects() {
	p.addRedirect(Archive, address.Blog, address.Archive, p.settings.Headings.Archive, fault.Place{})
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
	p.add(&Output{File: address.File(from), Part: part, Origin: origin, Render: page.Render, redirect: true, optional: true,
		Fingerprint: p.fingerprint(func(m *digest.Mix, _ digest.Memory) { m.Text("redirect", to, title) })})
}
