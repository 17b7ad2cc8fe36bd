package view

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"time"

	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/view/bind"
)

// This file has the lists that a mock names by a key.

func (v *View) allValues(key string) bind.Transformation[*Page] { return terms(v.site.Groups(key)) }

func (v *View) topValues(key string) bind.Transformation[*Page] {
	return func(s bind.Selection[*Page]) { s.Do(terms(content.Commonest(v.site.Groups(key), s.Drawn()))) }
}

// listedTerm is a group in a list that may hold the page's own.
type listedTerm struct {
	*content.Group
	isCurrent bool
}

func listTerms(groups []*content.Group, current *content.Group) []listedTerm {
	all := make([]listedTerm, len(groups))
	for i, group := range groups {
		all[i] = listedTerm{group, group == current}
	}
	return all
}

// terms renders the list only once, unless it shows which one is current.
func terms(groups []*content.Group) bind.Transformation[*Page] {
	return func(s bind.Selection[*Page]) {
		if s.Asks("is-current") {
			s.Do(bind.CloneFor(bind.Of(func(p *Page) []listedTerm { return listTerms(groups, p.group) }), term))
		} else {
			s.Do(bind.CloneOnce[*Page](func() []listedTerm { return listTerms(groups, nil) }, term))
		}
	}
}

var (
	termName      = bind.Of(func(t listedTerm) string { return t.Name })
	termLink      = bind.Of(func(t listedTerm) string { return t.Link })
	termFeed      = bind.Of(func(t listedTerm) string { return t.FeedLink })
	termSize      = bind.Of(func(t listedTerm) int { return len(t.Posts) })
	termStart     = bind.Of(func(t listedTerm) time.Time { return t.Start })
	termIsCurrent = bind.Of(func(t listedTerm) bool { return t.isCurrent })
)

// allPages has the menu's order, and then that of the titles. The page for
// missing addresses is none to link to.
func (v *View) allPages(s bind.Selection[*Page]) {
	pages := v.menuPages("")
	others := slices.DeleteFunc(slices.Clone(v.site.Pages), func(page *content.Doc) bool {
		return slices.Contains(pages, page) || page.Path == "/404.html"
	})
	slices.SortStableFunc(others, func(a, b *content.Doc) int {
		return strings.Compare(strings.ToLower(a.Title), strings.ToLower(b.Title))
	})
	pages = append(pages, others...)
	s.Do(bind.CloneFor(bind.Of(func(p *Page) []shown { return p.listed(pages) }), post))
}

func (v *View) chosenPosts(name string) bind.Transformation[*Page] {
	return func(s bind.Selection[*Page]) {
		list := v.settings.ListNamed(name)
		_, posts := split(v.chosen(list), list.Skip)
		posts, _ = split(posts, cmp.Or(list.Limit, s.Drawn()))
		s.Do(bind.CloneOnce[*Page](func() []shown { return v.onEveryPage(posts) }, post))
	}
}

// chosen spares each kind of page from going through all posts again.
func (v *View) chosen(list config.List) []*content.Doc {
	posts, known := v.lists[list.Name]
	if !known {
		posts = v.site.Choose(list, v.log)
		v.lists[list.Name] = posts
	}
	return posts
}

func (v *View) relatedPosts(s bind.Selection[*Page]) {
	list := v.settings.ListNamed(config.Related)
	limit := cmp.Or(list.Limit, s.Drawn())
	if limit == config.All {
		limit = len(v.site.Posts)
	}
	var known sync.Map // a page asks several times
	s.Do(bind.CloneFor(bind.Of(func(p *Page) []shown {
		related, ok := known.Load(p.Doc)
		if !ok {
			_, rest := split(p.Doc.Related(list.Skip+limit), list.Skip)
			related, _ = known.LoadOrStore(p.Doc, rest)
		}
		return p.listed(related.([]*content.Doc))
	}), post))
}

// params returns a key's values as those of a page at the site's root.
func (v *View) params(key string) (values []value) {
	root := &content.Doc{Source: &content.Source{Title: v.Identity.Title}, Link: v.settings.Base.Link("/")}
	for _, param := range v.settings.Params {
		for _, text := range param.Values {
			if param.Key == key {
				values = append(values, value{of: shown{Doc: root, page: &Page{view: v}}, text: text})
			}
		}
	}
	return values
}

func (v *View) eachParam(key string) bind.Transformation[*Page] {
	return bind.CloneOnce[*Page](func() []value { return v.params(key) }, fieldValue)
}

func (v *View) firstParamAsLink(key string) bind.Transformation[*Page] {
	link := firstLink(v.params(key))
	return func(s bind.Selection[*Page]) { s.Text(bind.Of(func(*Page) string { return link })) }
}
