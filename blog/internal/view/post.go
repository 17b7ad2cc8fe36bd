package view

import (
	"cmp"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/content/body"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view/bind"
	"madness/transform"
)

// shown is a post where a page shows it.
type shown struct {
	*content.Doc
	page  *Page
	isOwn bool // it is the page's article, and not an item of a list

	// For a card: its place, and that of the first card with an image.
	index      int
	firstImage func() int
}

func ownPost(p *Page) (shown, bool) { return shown{Doc: p.Doc, page: p, isOwn: true}, p.Doc != nil }

func (p *Page) listed(docs []*content.Doc) []shown {
	all := make([]shown, len(docs))
	for i, doc := range docs {
		all[i] = shown{Doc: doc, page: p}
	}
	return all
}

func (s shown) base() address.Base { return s.page.view.settings.Base }

var (
	title     = bind.Of(func(s shown) string { return s.Title })
	label     = bind.Of(func(s shown) string { return cmp.Or(s.Header.Text("label"), s.Title) })
	link      = bind.Of(func(s shown) string { return s.Link })
	url       = bind.Of(func(s shown) string { return s.base().Absolute(s.Path) })
	date      = bind.Of(func(s shown) time.Time { return s.Date })
	yearLink  = bind.Of(func(s shown) string { return s.page.view.yearLink(s.Date) })
	tags      = bind.Of(func(s shown) []listedTerm { return listTerms(s.Tags, nil) })
	isCurrent = bind.Of(func(s shown) bool { return s.Doc == s.page.Doc && s.page.Kind != kind.Index })

	summary      = ofBody(func(s shown) bind.Passage { return s.passage(s.Body().Summary) })
	plainSummary = ofBody(func(s shown) string { return describe(s.Doc) })
	wholeText    = ofBody(shown.wholeText)
	linkIfMore   = ofBody(func(s shown) string {
		if s.Body().More {
			return s.Link
		}
		return ""
	})
)

// ofBody is for a value that needs a post's text, which is rendered only if
// the page is.
func ofBody[U any](get func(shown) U) bind.Value[shown, U] {
	return bind.Costly(func(s shown, into bind.Reading) {
		into.Add(s.Digest(into.Memory))
		if featured := s.page.Doc; s.firstImage != nil && featured != nil { // it may have the first image
			into.Add(featured.Digest(into.Memory))
		}
	}, get)
}

func (s shown) wholeText() bind.Passage {
	switch {
	case !s.isOwn:
		return s.passage(s.Body().Whole())
	case s.page.Kind == kind.Fragment:
		return bind.Passage{HTML: s.page.content, Math: s.Body().Math}
	}
	return bind.Passage{HTML: transform.HTML(s.Body().Page), Math: s.Body().Math}
}

// passage loads every image lazily but the page's first.
func (s shown) passage(e body.Excerpt) bind.Passage {
	if s.isOwn || s.firstImage != nil && s.index <= s.firstImage() {
		return bind.Passage{HTML: transform.HTML(e.Leading), Math: e.Math}
	}
	return bind.Passage{HTML: transform.HTML(e.Following), Math: e.Math}
}
