// Package view makes pages out of a theme's mocks. It is the only place that
// gives hooks a meaning: kinds.go has one table of rules per kind of page, and
// each rule is in the file named for what it shows.
package view

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/content/body"
	"madness/blog/internal/digest"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/view/hook"
	"madness/blog/internal/view/theme"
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
}

// Extra is the rules that a Go program adds to each kind of page.
type Extra map[Kind][]func(*transform.Rules[*Page])

// Identity says whose site it is.
type Identity struct{ Title, Description, Author string }

// New applies a theme. It returns nil, having logged why, if the main mock
// cannot be read. Every mock that the site uses is known when it returns.
func New(site *content.Site, t *theme.Theme, extra Extra) *View {
	v := &View{site: site, settings: site.Settings, theme: t, log: t.Log, extra: extra, main: t.Main(), templates: map[templateKey]*template{}}
	if v.main == nil {
		return nil
	}
	v.Identity = identify(v.settings, v.main.Root())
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
func identify(settings *config.Settings, root *html.Node) Identity {
	drawn := func(name string) string {
		if n := dom.First(dom.Below(root), isMeta(name)); n != nil && len(hook.On(n)) == 0 {
			return dom.Attr(n, "content")
		}
		return ""
	}
	return Identity{
		Title:       cmp.Or(settings.Title, textOf(root, hook.Has(hook.SiteTitle)), textOf(root, dom.Tagged("title")), settings.Base.Host()),
		Description: cmp.Or(settings.Description, drawn("description")),
		Author:      cmp.Or(settings.Author, drawn("author")),
	}
}

func textOf(root *html.Node, test func(*html.Node) bool) string {
	if n := dom.First(dom.Below(root), test); n != nil {
		return dom.Text(n)
	}
	return ""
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
		v.log.Add(doc.At(field).Warning(fmt.Sprintf("the theme has no mock %q, so the default one is used", field.Text()),
			fault.Suggest(field.Text()+".html", append(v.theme.Names("", ".html"), v.main.File.Path))))
	}
	name := v.settings.Mocks.Post
	if doc.IsPage {
		name = v.settings.Mocks.Page
	}
	if name.Text == "" {
		return v.main
	}
	return cmp.Or(v.theme.Required(name), v.main)
}

// DocPage returns the page of a post or a page.
func (v *View) DocPage(doc *content.Doc) *Page {
	p := &Page{Kind: Post, Path: doc.Path, Heading: doc.Title, Doc: doc, feed: address.Blog}
	if doc.IsPage {
		p.Kind = Single
	}
	p.template = v.use(v.mockFor(doc), p.Kind)
	return p
}

// FragmentPage returns a post wrapped in a destination's mock.
func (v *View) FragmentPage(doc *content.Doc, destination *theme.Mock, content transform.HTML) *Page {
	return &Page{Kind: Fragment, Path: doc.Path, Heading: doc.Title, Doc: doc, Content: content, feed: address.Blog, template: v.use(destination, Fragment)}
}

// Renders reports whether the page's mock compiled. If not, the log says why.
func (p *Page) Renders() bool { return p.template.Template != nil }

// Render writes the page.
func (p *Page) Render(w io.Writer) error { return p.template.Execute(w, p) }

// Drawn tells where the page's mock has a link, if it is one that stays as drawn.
func (p *Page) Drawn(link string) (fault.Place, bool) {
	place, found := p.template.links[link]
	return place, found
}

// Fingerprint covers all that the page reads, beyond what Equip's digest and
// the settings do.
func (p *Page) Fingerprint(m *digest.Mix, memory digest.Memory) {
	m.Add(p.template.digest).Text(string(p.Kind), p.Path, p.Heading, p.feed).Number(p.number, p.of, len(p.Cards), len(p.Rest)).Flag(p.Doc != nil)
	if p.Doc != nil {
		m.Add(p.Doc.Digest(memory))
	}
	for _, read := range p.template.reads {
		read(p, m, memory)
	}
}

// Equip tells the renderer of bodies what the theme means for them, and adds
// that to the digest that every output shares.
func (v *View) Equip(renderer *body.Renderer, shared *digest.Mix) {
	drawn := components{}
	renderer.TakenIDs = map[string]bool{}
	for _, m := range v.mocks {
		for id := range dom.Anchors(m.Root()) {
			if !hook.Is(id) {
				renderer.TakenIDs[id] = true
			}
		}
		for _, component := range m.Components {
			if drawn[component.Name] == nil {
				drawn[component.Name] = component.Root
				shared.Text(component.Name, dom.Outer(component.Root))
			}
		}
	}
	renderer.Steps = append([]body.Step{drawn.expand}, renderer.Steps...)
	shared.Text(v.Identity.Title, v.Identity.Description, v.Identity.Author).Text(slices.Sorted(maps.Keys(renderer.TakenIDs))...)
}
