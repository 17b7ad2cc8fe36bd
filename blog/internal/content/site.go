package content

import (
	"cmp"
	"slices"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content/body"
	"madness/blog/internal/fault"
	"madness/blog/internal/parallel"
)

// Site is all that is published. Once arranged, it does not change.
type Site struct {
	Settings *config.Settings
	Renderer *body.Renderer
	URLs     address.Layout // the settings', but for an index that gives way to a page

	Posts []*Doc // newest first
	Pages []*Doc // by source

	Tags, Series        []*Group // by name
	Taxonomies          []*Taxonomy
	Years, Months, Days []*Group // newest first

	log *fault.Log
}

// Arrange puts sources in their places. Bodies are rendered later, on demand.
func Arrange(sources []*Source, renderer *body.Renderer, log *fault.Log) *Site {
	s := &Site{Settings: renderer.Settings, Renderer: renderer, URLs: renderer.Settings.URLs, log: log}
	docs := make([]Doc, len(sources))
	parallel.Each(len(sources), func(i int) { s.place(&docs[i], sources[i], log) })
	for i := range docs {
		switch doc := &docs[i]; {
		case doc.Source == nil:
		case doc.IsPage:
			s.Pages = append(s.Pages, doc)
			if doc.Path == "/" && s.URLs.Index.Text == "/" {
				s.URLs.Index.Text = address.Blog
			}
		default:
			s.Posts = append(s.Posts, doc)
		}
	}
	slices.SortFunc(s.Pages, func(a, b *Doc) int { return strings.Compare(a.Name, b.Name) })
	slices.SortFunc(s.Posts, newestFirst)
	for i := 1; i < len(s.Posts); i++ {
		s.Posts[i].Newer, s.Posts[i-1].Older = s.Posts[i-1], s.Posts[i]
	}
	groupings := []func(){s.groupByTag, s.groupByDate, s.groupBySeries}
	for i, t := range s.Settings.Taxonomies {
		s.Taxonomies = append(s.Taxonomies, &Taxonomy{Taxonomy: t})
		groupings = append(groupings, func() { s.groupByTaxonomy(i) })
	}
	parallel.Each(len(groupings), func(i int) { groupings[i]() })
	return s
}

func newestFirst(a, b *Doc) int {
	if order := b.Date.Compare(a.Date); order != 0 {
		return order
	}
	return cmp.Or(compareNames(b.Name, a.Name), strings.Compare(b.Name, a.Name))
}

// compareNames orders names by their bytes, but the numbers in them by value.
func compareNames(a, b string) int {
	const digits = "0123456789"
	for a != "" && b != "" {
		restA, restB := strings.TrimLeft(a, digits), strings.TrimLeft(b, digits)
		order := cmp.Compare(a[0], b[0])
		if len(restA) < len(a) && len(restB) < len(b) {
			x, y := strings.TrimLeft(a[:len(a)-len(restA)], "0"), strings.TrimLeft(b[:len(b)-len(restB)], "0")
			order = cmp.Or(len(x)-len(y), strings.Compare(x, y))
		} else {
			restA, restB = a[1:], b[1:]
		}
		if order != 0 {
			return order
		}
		a, b = restA, restB
	}
	return len(a) - len(b)
}

// place leaves doc empty if the source has no valid path.
func (s *Site) place(doc *Doc, source *Source, log *fault.Log) {
	path, err := source.PublishedAt(s.Settings)
	if err != nil {
		log.AddError(source.Name, err)
		return
	}
	doc.Source, doc.site, doc.Path, doc.Link = source, s, path, s.Settings.Base.Link(path)
	doc.terms = make([][]*Group, len(s.Settings.Taxonomies))
	doc.Aliases = append(source.aliases(s.Settings, log), source.encodedAlias(s.Settings)...)
	doc.doubtAddress(log)
}

// Docs returns the posts, then the pages.
func (s *Site) Docs() []*Doc { return slices.Concat(s.Posts, s.Pages) }

// BodyFaults returns the faults of the bodies that have been rendered so far.
func (s *Site) BodyFaults() (faults []fault.Fault) {
	for _, doc := range s.Docs() {
		faults = append(faults, doc.textFaults()...)
		if b := doc.rendered.Load(); b != nil {
			faults = append(faults, b.Faults...)
		}
	}
	return faults
}
