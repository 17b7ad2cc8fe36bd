package view

import (
	"strconv"

	"madness/blog/internal/content"
	"madness/transform"
)

// Kind is a kind of page. Each has its own table of rules.
type Kind string

// The kinds. Tags is the list of all tags, and Fragment a post for cross-posting.
const (
	Index    Kind = "index"
	Post     Kind = "post"
	Single   Kind = "page"
	Archive  Kind = "archive"
	Tag      Kind = "tag"
	Date     Kind = "date"
	Series   Kind = "series"
	Tags     Kind = "tags"
	Fragment Kind = "fragment"
)

// SiteKinds lists the kinds that a site is made of.
func SiteKinds() []Kind { return []Kind{Index, Post, Single, Archive, Tag, Date, Series, Tags} }

// Page is all that one page shows.
type Page struct {
	Kind          Kind
	Path, Heading string
	Doc           *content.Doc   // its own, or the one that the index features
	Cards, Rest   []*content.Doc // a list's posts: as cards, and as title-only items
	Content       transform.HTML // for a fragment: what stands for Doc's body

	list       string // the path of its list's first page
	feed       string // the folder of its feeds
	number, of int    // among its list's pages
	template   *template
}

func (p *Page) pathOf(number int) string {
	if number == 1 {
		return p.list
	}
	return p.list + "page/" + strconv.Itoa(number) + "/"
}

// shown is a post where a page shows it.
type shown struct {
	*content.Doc
	leads   bool // no image comes before it on the page
	current bool // it is the page's own
}

func (s shown) title() string { return s.Title }
func (s shown) link() string  { return s.Link }

func (p *Page) own() (shown, bool) { return shown{Doc: p.Doc, leads: true}, p.Doc != nil }

func (p *Page) listed(docs []*content.Doc) []shown {
	all := make([]shown, len(docs))
	for i, doc := range docs {
		all[i] = shown{Doc: doc, current: doc == p.Doc && p.Kind != Index}
	}
	return all
}
