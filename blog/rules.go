package blog

import (
	"fmt"

	"github.com/PuerkitoBio/goquery"
	"github.com/andybalholm/cascadia"

	"madness/blog/internal/content/body"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view"
	"madness/transform"
)

// Kind is a kind of page.
type Kind string

// The kinds of page. Archives are those of all posts, tags, dates and series.
const (
	IndexKind   Kind = "index"
	PostKind    Kind = "post"
	PageKind    Kind = "page"
	ArchiveKind Kind = "archive"
)

// kinds lists the finer kinds that k stands for.
func (k Kind) kinds() ([]kind.Kind, error) {
	switch k {
	case IndexKind:
		return []kind.Kind{kind.Index}, nil
	case PostKind:
		return []kind.Kind{kind.Post}, nil
	case PageKind:
		return []kind.Kind{kind.Page}, nil
	case ArchiveKind:
		return []kind.Kind{kind.Archive, kind.Tag, kind.Date, kind.Series, kind.Tags}, nil
	}
	return nil, &UsageError{fmt.Sprintf("unknown kind of page %q", k), "use index, post, page or archive"}
}

// Page is a page of the planned site.
type Page struct {
	URL   string // absolute
	Path  string // the URL's path, for links within the site
	Title string // its post's title, or its heading
	Post  *Post  // nil on the index and on archives

	page *view.Page
	plan *Plan
}

// Posts returns the page of each of the site's published posts, newest first.
func (p *Page) Posts() []*Page { return p.plan.Posts() }

// HTML renders the page's post, with absolute links. It is empty if there is none.
func (p *Page) HTML() string {
	if p.Post == nil {
		return ""
	}
	return p.page.Doc.Body().Feed
}

// rules is what a program has added to a site.
type rules struct {
	content []contentRule
	pages   []pageRules
}

type contentRule struct {
	selector string
	change   func(*goquery.Selection, *Post)
}

type pageRules struct {
	kind  Kind
	rules func(*transform.Rules[*Page])
}

// AddContentRule calls change for each element that matches the selector, in
// the body of every post and page. It runs after components are drawn, and
// before code is highlighted and links are resolved. Calls are concurrent.
//
// Nothing can tell what a Go function reads, so a site with rules is rendered
// in full by every build. Files whose bytes stay the same are still not touched.
func (s *Site) AddContentRule(selector string, change func(*goquery.Selection, *Post)) {
	s.rules.content = append(s.rules.content, contentRule{selector, change})
}

// AddPageRules adds selector rules to a kind of page, after madness's own.
// They run once per mock, and see it with its hooks. See [Site.AddContentRule]
// for what that costs a rebuild.
func (s *Site) AddPageRules(kind Kind, rules func(*transform.Rules[*Page])) {
	s.rules.pages = append(s.rules.pages, pageRules{kind, rules})
}

func (p *Plan) steps(added []contentRule) (steps []body.Step, err error) {
	for _, rule := range added {
		selector, err := cascadia.Compile(rule.selector)
		if err != nil {
			return nil, &UsageError{fmt.Sprintf("a content rule has the malformed selector %q: %v", rule.selector, err),
				"write it as in a stylesheet"}
		}
		steps = append(steps, func(d *body.Draft) {
			for _, found := range goquery.NewDocumentFromNode(d.Root).FindMatcher(selector).EachIter() {
				rule.change(found, p.posts[d.File])
			}
		})
	}
	return steps, nil
}

func (p *Plan) extra(added []pageRules) (view.Extra, error) {
	extra := view.Extra{}
	for _, one := range added {
		kinds, err := one.kind.kinds()
		if err != nil {
			return nil, err
		}
		for _, k := range kinds {
			extra[k] = append(extra[k], func(r *transform.Rules[*view.Page]) {
				r.Root().Do(transform.With(func(page *view.Page) (*Page, bool) {
					return p.pageOf(page), true
				}, one.rules))
			})
		}
	}
	return extra, nil
}

func (p *Plan) pageOf(page *view.Page) *Page {
	base := p.plan.Site.Settings.Base
	public := &Page{URL: base.Absolute(page.Path), Path: base.Link(page.Path), Title: page.Heading, page: page, plan: p}
	if page.Doc != nil && page.Kind != kind.Index {
		public.Post = p.posts[page.Doc.Name]
	}
	return public
}
