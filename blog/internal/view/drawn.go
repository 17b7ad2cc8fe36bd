package view

import (
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/lint"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/mock/theme"
	"madness/transform"
)

// Explanation tells how one mock was read for one kind of page.
type Explanation struct {
	Mock  string
	Kind  kind.Kind
	Notes []outline.Note

	drawn *theme.Mock
	links drawnLinks
}

// Explain tells how each mock that serves a kind of page was read, and logs why one cannot serve it.
func (v *View) Explain(k kind.Kind) []Explanation {
	for _, m := range v.mocksFor(k) {
		v.use(m, k)
	}
	return v.Readings(k)
}

// Readings is Explain for a site that may have no such page, and so is not at fault.
func (v *View) Readings(k kind.Kind) (all []Explanation) {
	locate := func(place fault.Place, text string) fault.Place { return lint.Find(v.theme.Drawings(), place, text) }
	for _, m := range v.mocksFor(k) {
		all = append(all, Explanation{m.File.Name, k, v.compiled(m, k).outline.Explain(locate), m, drawnLinks{v}})
	}
	return all
}

// Drawn returns a copy of the mock that the notes are about, with links that work in the site.
func (e Explanation) Drawn() *transform.Mock { return e.drawn.Relinked(e.links.Rebase) }
