package view

import (
	"slices"
	"strconv"
	"sync"

	"madness/blog/internal/content"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view/bind"
)

var (
	cards    = bind.Of((*Page).shownCards)
	cardRows = bind.Of(func(p *Page) [][]shown { return inRows(p.shownCards(), p.view.settings.Recent.Columns) })
	hasCards = bind.Of(func(p *Page) bool { return len(p.cards) > 0 })
	isEmpty  = bind.Of(func(p *Page) bool {
		return p.Doc == nil && len(p.cards)+len(p.rest) == 0 && (p.Kind != kind.Index || len(p.view.site.Posts) == 0)
	})

	archived     = bind.Of(func(p *Page) []shown { return p.listed(p.rest) })
	archivedRows = bind.Of(func(p *Page) [][]shown { return p.archivedRows(p.rest) })
	hasArchived  = bind.Of(func(p *Page) bool { return len(p.rest) > 0 })
	postsInRow   = bind.Of(func(row []shown) []shown { return row })

	groups     = bind.Of((*Page).groups)
	groupName  = bind.Of(func(g group) string { return g.name })
	groupID    = bind.Of(func(g group) string { return g.id })
	groupLink  = bind.Of(func(g group) string { return g.link })
	groupSize  = bind.Of(func(g group) int { return len(g.posts) })
	groupPosts = bind.Of(func(g group) []shown { return g.page.listed(g.posts) })
	groupRows  = bind.Of(func(g group) [][]shown { return g.page.archivedRows(g.posts) })
)

func (p *Page) shownCards() []shown {
	all, firstImage := p.listed(p.cards), sync.OnceValue(p.firstImage)
	for i := range all {
		all[i].index, all[i].firstImage = i, firstImage
	}
	return all
}

// firstImage is the index of the card that has the page's first image: before
// them all if the featured post has it, and after them if none does.
func (p *Page) firstImage() int {
	hasImage := func(doc *content.Doc) bool { return doc.Body().Summary.HasImage }
	if p.Doc != nil && hasImage(p.Doc) {
		return -1
	}
	if i := slices.IndexFunc(p.cards, hasImage); i >= 0 {
		return i
	}
	return len(p.cards)
}

func (p *Page) archivedRows(docs []*content.Doc) [][]shown {
	return inRows(p.listed(docs), p.view.settings.Archived.Columns)
}

func inRows(posts []shown, columns int) [][]shown {
	return slices.Collect(slices.Chunk(posts, columns))
}

// group is the archived posts under one heading.
type group struct {
	page           *Page
	name, id, link string
	posts          []*content.Doc
}

func (p *Page) groups() []group {
	if p.Kind == kind.Tags {
		return p.byTag()
	}
	return p.byYear()
}

func (p *Page) byTag() (tags []group) {
	for _, tag := range p.values {
		tags = append(tags, group{p, tag.Name, tag.Slug, tag.Link, tag.Posts})
	}
	return tags
}

// byYear goes by each post's own clock, so a year's posts need not be next to one another.
func (p *Page) byYear() (years []group) {
	indexes := map[int]int{}
	for _, doc := range p.rest {
		i, known := indexes[doc.Date.Year()]
		if !known {
			name := strconv.Itoa(doc.Date.Year())
			i, indexes[doc.Date.Year()] = len(years), len(years)
			years = append(years,
				group{page: p, name: name, id: name, link: p.view.linkTo(p.view.site.URLs.Period(name))})
		}
		years[i].posts = append(years[i].posts, doc)
	}
	return years
}
