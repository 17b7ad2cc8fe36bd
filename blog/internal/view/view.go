// Package view gives the marks of an outline their data. kinds.go and items.go
// are the tables of rules, and the other files have the values that those name.
// It touches no nodes: package outline has read the mock, and bind lands the values.
package view

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/content/body"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/component"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/theme"
	"madness/transform"
)

// View is a theme applied to a site. Pages are made by one goroutine, and may
// then be rendered by many.
type View struct {
	Identity Identity

	site      *content.Site
	settings  *config.Settings
	theme     *theme.Theme
	log       *fault.Log
	extra     Extra
	main      *theme.Mock
	mocks     []*theme.Mock // those in use
	templates map[templateKey]*template
	lists     map[string][]*content.Doc
	yearLinks map[int]string
}

// Extra is the rules that a Go program adds to each kind of page.
type Extra map[kind.Kind][]func(*transform.Rules[*Page])

// Identity says whose site it is.
type Identity struct{ Title, Description, Author string }

// New applies a theme. It returns nil, having logged why, if the main mock
// cannot be read. Every mock that the site uses is known when it returns.
func New(site *content.Site, t *theme.Theme, extra Extra) *View {
	v := &View{site: site, settings: site.Settings, theme: t, log: t.Log, extra: extra, main: t.Main(),
		templates: map[templateKey]*template{}, lists: map[string][]*content.Doc{}}
	if v.main == nil {
		return nil
	}
	v.Identity = identify(v.settings, v.main)
	v.yearLinks = map[int]string{}
	for _, year := range site.Years {
		v.yearLinks[year.Start.Year()] = v.linkTo(year.Path)
	}
	v.adopt(v.main)
	for _, name := range []config.Located{v.settings.Mocks.Post, v.settings.Mocks.Page} {
		if name.Text != "" {
			v.adopt(t.Required(name))
		}
	}
	for _, doc := range site.Docs() {
		v.mockFor(doc)
	}
	return v
}

// identify prefers the settings, and then what the mock says of the site.
func identify(settings *config.Settings, m *theme.Mock) Identity {
	return Identity{
		Title:       cmp.Or(settings.Title, m.SiteTitle(), settings.Base.Host()),
		Description: cmp.Or(settings.Description, m.Meta("description")),
		Author:      cmp.Or(settings.Author, m.Meta("author")),
	}
}

func (v *View) adopt(m *theme.Mock) *theme.Mock {
	if m != nil && !slices.Contains(v.mocks, m) {
		v.mocks = append(v.mocks, m)
	}
	return m
}

func (v *View) mockFor(doc *content.Doc) *theme.Mock {
	if field, ok := doc.Header.Find("template"); ok {
		if m, exists := v.theme.Optional(field.Text()); exists {
			return cmp.Or(v.adopt(m), v.main)
		}
		problem := fmt.Sprintf("the theme has no mock %q, so the default one is used", field.Text())
		v.log.Add(doc.At(field).Warning(problem,
			fault.Suggest(field.Text()+".html", append(v.theme.Names("", ".html"), v.main.File.Path))))
	}
	return v.usualMock(doc.IsPage)
}

func (v *View) usualMock(isPage bool) *theme.Mock {
	name := v.settings.Mocks.Post
	if isPage {
		name = v.settings.Mocks.Page
	}
	if name.Text == "" {
		return v.main
	}
	return cmp.Or(v.theme.Required(name), v.main)
}

// DocPage returns the page of a post or a page.
func (v *View) DocPage(doc *content.Doc) *Page {
	p := &Page{view: v, Kind: kind.Post, Path: doc.Path, Heading: doc.Title, Doc: doc, feeds: v.site.URLs.MainFeeds()}
	if doc.IsPage {
		p.Kind = kind.Page
	}
	p.template = v.use(v.mockFor(doc), p.Kind)
	return p
}

// FragmentPage returns a post wrapped in a destination's mock.
func (v *View) FragmentPage(doc *content.Doc, destination *theme.Mock, content transform.HTML) *Page {
	return &Page{view: v, Kind: kind.Fragment, Path: doc.Path, Heading: doc.Title, Doc: doc,
		content: content, feeds: v.site.URLs.MainFeeds(), template: v.use(destination, kind.Fragment)}
}

// Equip tells the renderer of bodies what the theme means for them, and adds
// that to the digest that every output shares.
func (v *View) Equip(renderer *body.Renderer, shared *digest.Mix) {
	drawn := component.Set{}
	renderer.TakenIDs = map[string]bool{}
	for _, m := range v.mocks {
		maps.Copy(renderer.TakenIDs, m.IDs())
		for _, one := range m.Components {
			drawn.Add(one.Name, one.Root)
		}
	}
	renderer.Drawings = map[string]body.Drawing{}
	for name := range drawn {
		renderer.Drawings[name] = body.Drawing{HasTitle: drawn.Shows(name, "title")}
	}
	expand := func(d *body.Draft) { d.Root = drawn.Expand(d.Root, d.Report) }
	renderer.Steps = append([]body.Step{expand}, renderer.Steps...)
	shared.Add(drawn.Digest())
	shared.Text(v.Identity.Title, v.Identity.Description,
		v.Identity.Author).Text(slices.Sorted(maps.Keys(renderer.TakenIDs))...)
}
