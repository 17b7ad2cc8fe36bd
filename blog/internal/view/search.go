package view

import (
	"slices"

	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/mock/theme"
	"madness/blog/internal/search"
	"madness/blog/internal/view/bind"
)

var (
	noResults    = bind.Of(func(*Page) []shown { return nil })
	searchScript = bind.Of(func(p *Page) string { return p.view.settings.Base.Link(search.ScriptPath) })
)

// AsksForSearch reports whether a mock in use has a search box.
func (v *View) AsksForSearch() bool {
	return slices.ContainsFunc(v.mocks, func(m *theme.Mock) bool { return m.Hooks()[hook.Search] })
}

func resultDrawing(key string) bind.Transformation[*Page] {
	return func(s bind.Selection[*Page]) {
		s.Text(bind.Of(func(p *Page) string { return p.template.results[key] }))
	}
}

// resultDrawings lends a page with neither results nor cards the cards of the site's lists.
func (v *View) resultDrawings(o *outline.Outline, k kind.Kind) map[string]string {
	if !o.Has("[of=search-drawing]") {
		return map[string]string{}
	}
	if drawn := o.ResultDrawings(); len(drawn) > 0 {
		return drawn
	}
	card := ""
	if k != kind.Tags { // its cards are tags
		card = o.CardDrawing()
	}
	for _, lender := range []kind.Kind{kind.Index, kind.Archive} {
		if card == "" {
			card = v.compiled(v.main, lender).outline.CardDrawing()
		}
	}
	return map[string]string{"": card}
}
