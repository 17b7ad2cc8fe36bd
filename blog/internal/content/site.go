package content

import (
	"cmp"
	"slices"
	"strings"

	"madness/blog/internal/config"
	"madness/blog/internal/content/body"
	"madness/blog/internal/fault"
	"madness/blog/internal/parallel"
)

// Site is all that is published. Once arranged, it does not change.
type Site struct {
	Settings *config.Settings
	Renderer *body.Renderer

	Posts []*Doc // newest first
	Pages []*Doc // by source

	Tags, Series        []*Group // by name
	Years, Months, Days []*Group // newest first
}

// Arrange puts sources in their places. Bodies are rendered later, on demand.
func Arrange(sources []*Source, renderer *body.Renderer, log *fault.Log) *Site {
	s := &Site{Settings: renderer.Settings, Renderer: renderer}
	docs := make([]Doc, len(sources))
	parallel.Each(len(sources), func(i int) { s.place(&docs[i], sources[i], log) })
	for i := range docs {
		switch doc := &docs[i]; {
		case doc.Source == nil:
		case doc.IsPage:
			s.Pages = append(s.Pages, doc)
		default:
			s.Posts = append(s.Posts, doc)
		}
	}
	slices.SortFunc(s.Pages, func(a, b *Doc) int { return strings.Compare(a.Name, b.Name) })
	slices.SortFunc(s.Posts, func(a, b *Doc) int { return cmp.Or(b.Date.Compare(a.Date), strings.Compare(b.Name, a.Name)) })
	for i := 1; i < len(s.Posts); i++ {
		s.Posts[i].Newer, s.Posts[i-1].Older = s.Posts[i-1], s.Posts[i]
	}
	groupings := []func(){s.groupByTag, s.groupByDate, s.groupBySeries}
	parallel.Each(len(groupings), func(i int) { groupings[i]() })
	return s
}

// place leaves doc empty if the source has no valid path.
func (s *Site) place(doc *Doc, source *Source, log *fault.Log) {
	path, err := source.PublishedAt(s.Settings)
	if err != nil {
		log.AddError(source.Name, err)
		return
	}
	doc.Source, doc.site, doc.Path, doc.Link = source, s, path, s.Settings.Base.Link(path)
	doc.Aliases = source.aliases(s.Settings, log)
}

// Docs returns the posts, then the pages.
func (s *Site) Docs() []*Doc { return slices.Concat(s.Posts, s.Pages) }

// BodyFaults returns the faults of the bodies that have been rendered so far.
func (s *Site) BodyFaults() (faults []fault.Fault) {
	for _, doc := range s.Docs() {
		if b := doc.rendered.Load(); b != nil {
			faults = append(faults, b.Faults...)
		}
	}
	return faults
}
