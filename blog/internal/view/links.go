package view

import "madness/blog/internal/address"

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

// linkTo is empty for a path that is.
func (v *View) linkTo(path string) string {
	if path == "" {
		return ""
	}
	return v.settings.Base.Link(path)
}
