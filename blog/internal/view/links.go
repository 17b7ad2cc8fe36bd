package view

import (
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/view/bind"
)

// drawnLinks gives the links in mocks their final form.
type drawnLinks struct{ *View }

func (v drawnLinks) Rebase(link string) string {
	return v.settings.Base.Rebase(link, v.site.Renderer.Site.Has)
}

func (v drawnLinks) Follow(link string) string {
	path, inSite := v.settings.Base.PathOf(link)
	if !inSite || !address.IsRootRelative(link) {
		return link
	}
	moved := v.site.URLs.Follow(path)
	if path == "/" && v.site.URLs.Index.Text != "" {
		moved = v.site.URLs.Index.Text
	}
	// A site that never asked for RSS has a broken link, which check reports.
	isUnasked := moved == "" && !v.settings.RSS && address.IsRSS(path)
	if moved == path || isUnasked || v.site.Renderer.Site.Has(path) {
		return link
	}
	if _, suffix := address.Split(link); moved != "" {
		return v.settings.Base.Link(moved) + suffix
	}
	return ""
}

func (v drawnLinks) Target(link string) outline.Target {
	path, inSite := v.settings.Base.PathOf(link)
	usual, own := address.DefaultLayout(), &v.site.URLs
	switch {
	case !inSite:
		return outline.Content
	case path == "/" || path == "/index.html" || path == address.Blog || usual.IsFixed(path) || own.IsFixed(path):
		return outline.Fixture
	case address.IsDefaultList(path) || v.site.Renderer.Site.Has(path) || v.site.Renderer.Site.Has(path+".html"):
		return outline.Content
	}
	return outline.Missing
}

func (v *View) home() string { return drawnLinks{v}.Follow(v.settings.Base.Link("/")) }

// isAt asks whether a drawn link leads to the page, or to the first of its list.
func (v *View) isAt(link string) bind.Transformation[*Page] {
	path, _ := v.settings.Base.PathOf(drawnLinks{v}.Follow(link))
	isHere := bind.Of(func(p *Page) bool { return path != "" && (p.Path == path || p.list == path) })
	return func(s bind.Selection[*Page]) { s.KeepIf(isHere) }
}

// linkTo is empty for a path that is.
func (v *View) linkTo(path string) string {
	if path == "" {
		return ""
	}
	return v.settings.Base.Link(path)
}

// yearLink is asked for every card on every page, so the years of posts have theirs ready.
func (v *View) yearLink(date time.Time) string {
	if link, isReady := v.yearLinks[date.Year()]; isReady {
		return link
	}
	return v.linkTo(v.site.URLs.Period(date.Format("2006")))
}
