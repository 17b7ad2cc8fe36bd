package view

import (
	"errors"
	"fmt"
	"sync"

	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/lint"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/mock/theme"
	"madness/blog/internal/view/bind"
	"madness/transform"
)

// template is one mock compiled for one kind of page.
type template struct {
	*transform.Template[*Page]
	bind.Bound[*Page]
	outline *outline.Outline
	faults  error // reported if a page uses it

	features, hasCards, hasRest bool // what a list can show: one post in full, cards, archived posts

	results map[string]string // the drawings of search results, by their marks' keys

	links func() map[string]fault.Place // those that stay as drawn
	leaks []fault.Place                 // the sample text that stays
}

type templateKey struct {
	mock *theme.Mock
	kind kind.Kind
}

// use returns a template for pages that will be rendered.
func (v *View) use(m *theme.Mock, k kind.Kind) *template {
	t := v.compiled(m, k)
	if t.results == nil {
		t.results = v.resultDrawings(t.outline, k)
	}
	if t.faults != nil {
		v.log.AddError(m.File.Name, t.faults)
		t.faults = nil
	}
	return t
}

func (v *View) compiled(m *theme.Mock, k kind.Kind) *template {
	key := templateKey{m, k}
	if v.templates[key] == nil {
		v.templates[key] = v.compile(m, k)
	}
	return v.templates[key]
}

func (v *View) compile(m *theme.Mock, k kind.Kind) *template {
	t := &template{}
	var unbound error
	t.Template, t.faults = transform.Compile(m.Mock, func(r *transform.Rules[*Page]) {
		t.outline = outline.Read(r.Mock(), v.readingOptions(k), drawnLinks{v}, v.log)
		t.Bound, unbound = bind.Bind(r, t.outline, v.tableFor(k))
		for _, added := range v.extra[k] {
			added(r)
		}
		t.outline.Settle()
		t.leaks = lint.Leaks(r, t.outline, v.theme)
	})
	t.features = t.outline.Has("[of=post]")
	t.hasCards = t.outline.Has("[of=cards], [of=rows-of-cards]")
	t.hasRest = t.outline.Has("[of=archived], [of=rows-of-archived]")
	t.links = sync.OnceValue(t.outline.DrawnLinks)
	t.faults = errors.Join(t.faults, unbound)
	if t.faults == nil && k.In(kind.Docs) && !t.outline.Has("[of=post] > [of=content]") {
		t.faults = noPlaceForContent(m, k)
	}
	return t
}

func (v *View) readingOptions(k kind.Kind) outline.Options {
	s := v.settings
	options := outline.Options{
		Kind: k, Language: v.main.Language(), SiteTitle: v.Identity.Title, DateFormat: s.DateFormat, Base: s.Base,
		RSS: s.RSS, Original: s.Original, CardColumns: s.Recent.Columns, ArchivedColumns: s.Archived.Columns,
	}
	for _, t := range s.Taxonomies {
		options.Taxonomies = append(options.Taxonomies, t.Keys...)
	}
	for _, param := range s.Params {
		if param.IsAddress() {
			options.Addresses = append(options.Addresses, param.Key)
		}
	}
	return options
}

func noPlaceForContent(m *theme.Mock, k kind.Kind) error {
	remedy := fmt.Sprintf("give an element the id %q", hook.ArticleContent)
	if m.Hooks()[hook.ArticleContent] {
		remedy += fmt.Sprintf(" that %ss keep: the one here is in a card, "+
			"or in a part that is only for other kinds of page",
			k)
	}
	problem := fmt.Sprintf("this mock is used for %ss, but has no place for their content", k)
	return m.PlaceForContent().Error(problem, remedy)
}
