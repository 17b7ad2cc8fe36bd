package view

import (
	"fmt"
	"slices"

	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/lint"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/mock/theme"
	"madness/blog/internal/source"
)

// Inspect logs what is amiss in the mocks that are in use, and in the
// stylesheets and scripts among the theme's assets or linked from it.
func (v *View) Inspect(assets []source.File) {
	var outlines []*outline.Outline
	for _, m := range v.mocks {
		for _, k := range kind.OfSite() {
			t := v.compiled(m, k)
			outlines = append(outlines, t.outline)
			for _, place := range t.leaks {
				problem := "this sample text would reach the site"
				v.log.Add(place.Warning(problem, fmt.Sprintf("give it a hook, or the class %q", hook.Sample)))
			}
		}
	}
	lint.IdleHooks(v.theme, v.mocks, outlines)
	lint.Theme(v.theme, slices.Concat(assets, v.linkedFiles()))
}

// linkedFiles returns the site's files that the mocks link to.
func (v *View) linkedFiles() (files []source.File) {
	for _, m := range v.mocks {
		for _, path := range m.Links() {
			if file, ok := v.site.Renderer.Site.FileAt(path); ok {
				files = append(files, file)
			}
		}
	}
	return files
}

// ReadsSite reports whether a destination's mock shows more than its own post.
func (v *View) ReadsSite(destination *theme.Mock) bool {
	return v.compiled(destination, kind.Fragment).outline.Has(
		"page > each:not([of=headings], [of=site-field]), page > with:not([of=post]), " +
			"[of=has-neighbours], [of=post-count]")
}

// mocksFor lists the usual mock for a kind of page, and then those that headers name.
func (v *View) mocksFor(k kind.Kind) []*theme.Mock {
	if !k.In(kind.Docs) {
		return []*theme.Mock{v.main}
	}
	mocks := []*theme.Mock{v.usualMock(k == kind.Page)}
	for _, doc := range v.site.Docs() {
		if m := v.mockFor(doc); doc.IsPage == (k == kind.Page) && !slices.Contains(mocks, m) {
			mocks = append(mocks, m)
		}
	}
	return mocks
}
