package view

import (
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/mock/judge"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/source"
)

// Rendered is a page, with the headings and links that came out empty on it.
type Rendered struct {
	Page    *Page
	Hollows []judge.Hollow
}

// Judge returns what is probably wrong with the pages that the mocks make. assets has the theme's scripts.
func (v *View) Judge(pages []Rendered, assets []source.File) []fault.Fault {
	var readings []*judge.Reading
	byTemplate := map[*template]*judge.Reading{}
	for _, rendered := range pages {
		p := rendered.Page
		if byTemplate[p.template] == nil {
			byTemplate[p.template] = &judge.Reading{
				Outline: p.template.outline, Kind: p.Kind, Result: v.afterOwnRules(p),
			}
			readings = append(readings, byTemplate[p.template])
		}
		byTemplate[p.template].Saw(rendered.Hollows, p.Path)
	}
	site := judge.Site{Drawings: v.theme.Drawings(), Assets: slices.Concat(assets, v.linkedFiles()), Facts: v.facts()}
	site.HasDescription = v.Identity.Description != ""
	return judge.Findings(site, readings...)
}

// afterOwnRules renders a page that a Go program has rules for, as its outline does not tell what those do.
func (v *View) afterOwnRules(p *Page) string {
	var result strings.Builder
	if len(v.extra[p.Kind]) == 0 || p.Render(&result) != nil {
		return ""
	}
	return result.String()
}

// facts lists the words that are true of the site, and so are no samples.
func (v *View) facts() []string {
	facts := []string{v.Identity.Title, v.Identity.Description, v.Identity.Author}
	for _, page := range v.site.Pages {
		facts = append(facts, page.Title)
	}
	return facts
}

// FirstOfList is the path of the first page of p's list, or "" if p is no list.
func (p *Page) FirstOfList() string { return p.list }

// ListsPosts reports whether archives show their posts.
func (v *View) ListsPosts() bool {
	archive := v.compiled(v.main, kind.Archive)
	return archive.hasCards || archive.hasRest
}

// PlaceOfList is where the main mock lists posts, or best would, and whether that is meant as drawn.
func (v *View) PlaceOfList() (place fault.Place, isMeant bool) {
	return judge.PlaceOfList(v.compiled(v.main, kind.Index).outline)
}
