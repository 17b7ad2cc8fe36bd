package view

import (
	"io"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view/bind"
	"madness/transform"
)

// Page is all that one page shows.
type Page struct {
	Kind          kind.Kind
	Path, Heading string
	Doc           *content.Doc // its own, or the one that the index features

	view        *View
	template    *template
	cards, rest []*content.Doc // a list's posts: as cards, and as title-only items
	content     transform.HTML // for a fragment: what stands for Doc's body
	list        string         // the path of its list's first page
	feeds       address.Feeds
	group       *content.Group   // whose archive it is
	values      []*content.Group // on the page of all tags, or the like
	number, of  int              // among its list's pages
}

func (p *Page) pathOf(number int) string { return p.view.site.URLs.PageOf(p.list, number) }

// Renders reports whether the page's mock compiled. If not, the log says why.
func (p *Page) Renders() bool { return p.template.Template != nil }

// Render writes the page.
func (p *Page) Render(w io.Writer) error { return p.template.Execute(w, p) }

// Drawn tells where the page's mock has a link, if it is one that stays as drawn.
func (p *Page) Drawn(link string) (fault.Place, bool) {
	place, found := p.template.links()[link]
	if target, _, hasQuery := strings.Cut(link, "?"); !found && hasQuery {
		place, found = p.template.links()[target+"?"]
	}
	return place, found
}

// Fingerprint covers all that the page reads, beyond what Equip's digest and
// the settings do.
func (p *Page) Fingerprint(m *digest.Mix, memory digest.Memory) {
	p.template.Fingerprint(p, bind.Reading{Mix: m, Memory: memory})
}

var (
	heading  = bind.Of(func(p *Page) string { return p.Heading })
	pageLink = bind.Of(func(p *Page) string { return p.view.settings.Base.Link(p.Path) })
	pageURL  = bind.Of(func(p *Page) string { return p.view.settings.Base.Absolute(p.Path) })

	hasPost     = bind.Of(func(p *Page) bool { return p.Doc != nil })
	hasComments = bind.Of(func(p *Page) bool { return p.Doc.Comments })

	// The rules for the passages have read them already.
	hasMath = bind.Costly(func(*Page, bind.Reading) {}, func(p *Page) bool {
		for passage := range p.template.Passages(p) {
			if passage.Math {
				return true
			}
		}
		return false
	})
)
