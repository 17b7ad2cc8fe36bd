package view

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// titles returns the places for the title of the page's own post: the hooks for
// it, and the first heading of each article that has no such hook.
func titles[T any](r on[T]) []*html.Node {
	found := r.hooked(hook.ArticleTitle)
	for _, article := range r.hooked(hook.Article) {
		if dom.First(dom.Tree(article), func(n *html.Node) bool { return slices.Contains(found, n) || hook.Has(hook.Heading)(n) }) == nil {
			if heading := first(inside(article, func(n *html.Node) bool { return dom.IsHeading(n) && !r.inItem(n) })); heading != nil {
				found = append(found, heading)
			}
		}
	}
	return found
}

func (c *compilation) inItem(n *html.Node) bool {
	return c.claimed[n] || nil != dom.First(n.Ancestors(), func(outer *html.Node) bool { return c.claimed[outer] || hook.Has(hook.Cards)(outer) })
}

// plainTitle fills n, and drops the link in or around it.
func plainTitle[T any](r on[T], n *html.Node, text func(T) string) {
	r.Select(linkFor(n)).Unwrap()
	if dom.Is(n, "a") && len(dom.Classes(n)) > 0 {
		r.Select(n).Wrap("span", html.Attribute{Key: "class", Val: dom.Attr(n, "class")})
	}
	r.text(n, r.Text(text))
}

// ownPost fills the post or the page that the page is for.
func ownPost(r on[*Page]) {
	for _, n := range r.hooked(hook.ArticleContent) {
		r.hasContent = true
		r.markup(n, func(p *Page) transform.HTML {
			if p.Kind == Fragment {
				return p.Content
			}
			return transform.HTML(p.Doc.Body().Page)
		})
	}
	r.Root().Do(transform.With((*Page).own, within(r.compilation, func(r on[shown]) {
		for _, n := range titles(r) {
			if r.kind == Single {
				plainTitle(r, n, shown.title)
			} else {
				r.linkedText(n, shown.title, shown.link)
			}
		}
		links(r)
		facts(r)
	})))
}

// featuredPost shows the newest post on the index, if the mock has an article there.
func featuredPost(r on[*Page]) {
	articles := r.hooked(hook.Article)
	if r.hasArticle = len(articles) > 0; !r.hasArticle {
		r.drop(hook.ArticleMeta, hook.ArticleContent)
		return
	}
	// Each part is shown by itself, as the page around them stays when there is no post.
	parts := r.find(hook.Has(hook.ArticleTitle, hook.ArticleLink, hook.ArticleMeta, hook.ArticleDate, hook.ArticleTags, hook.ArticleSummary,
		hook.ArticleContent, hook.ReadMore, hook.Field, hook.Link, hook.With))
	for _, article := range articles {
		parts = append(parts, dom.All(dom.Below(article), hook.Has(hook.Share))...)
	}
	headings := titles(r)
	r.frame(hook.Article, func(p *Page) bool { return p.Doc != nil }, hook.Card, hook.Empty, hook.Pager, hook.Heading)
	for _, heading := range headings {
		if link := linkFor(heading); link != nil && dom.Contains(link, heading) {
			parts = append(parts, link)
		}
		parts = append(parts, heading)
	}
	hasSummary := len(r.find(hook.Has(hook.ArticleSummary))) > 0
	for _, part := range r.find(func(n *html.Node) bool { return slices.Contains(parts, n) }) {
		if r.inItem(part) || !dom.Contains(r.root, part) {
			continue
		}
		r.Select(part).Do(transform.With((*Page).own, within(r.compilation, func(r on[shown]) {
			for _, n := range r.find(func(n *html.Node) bool { return slices.Contains(headings, n) }) {
				r.linkedText(n, shown.title, shown.link)
			}
			for _, n := range r.hooked(hook.ArticleContent) {
				if r.markup(n, summary); hasSummary {
					r.Select(n).Remove()
				}
			}
			links(r)
			facts(r)
			sharePost(r)
		})))
		r.claimed[part] = true
	}
}

func archiveHeading(r on[*Page]) {
	for _, n := range titles(r) {
		plainTitle(r, n, heading)
	}
}

func neighbours(r on[*Page]) {
	older := func(p *Page) (shown, bool) { return shown{Doc: p.Doc.Older}, p.Doc.Older != nil }
	newer := func(p *Page) (shown, bool) { return shown{Doc: p.Doc.Newer}, p.Doc.Newer != nil }
	for _, side := range []struct {
		hook string
		post func(*Page) (shown, bool)
	}{{hook.Prev, older}, {hook.Next, newer}} {
		for _, n := range r.hooked(side.hook) {
			r.shows(bothNeighbours, func() { r.Select(n).Do(transform.With(side.post, within(r.compilation, neighbourItem))) })
			r.claimed[n] = true
		}
	}
	if len(r.find(hook.Has(hook.Neighbours))) > 0 {
		r.shows(bothNeighbours, func() {
			r.hook(hook.Neighbours).KeepIf(func(p *Page) bool { return p.Doc.Older != nil || p.Doc.Newer != nil })
		})
	}
}

func bothNeighbours(p *Page) []*content.Doc { return []*content.Doc{p.Doc.Older, p.Doc.Newer} }

// comments tells a comment service which page it is on.
func comments(r on[*Page]) {
	section := r.hook(hook.Comments).KeepIf(func(p *Page) bool { return p.Doc.Comments })
	section.Find("[data-url]").SetAttr("data-url", func(p *Page) string { return r.absolute(p.Path) })
	section.Find("[data-title]").SetAttr("data-title", heading)
	section.Find("[data-identifier]").SetAttr("data-identifier", func(p *Page) string { return p.Doc.Link })
}

func series(r on[*Page]) {
	inSeries := func(p *Page) bool { return p.Doc.Series != nil }
	posts := func(p *Page) []*content.Doc {
		if !inSeries(p) {
			return nil
		}
		return p.Doc.Series.Posts
	}
	oldestFirst := func(p *Page) []shown {
		all := p.listed(posts(p))
		slices.Reverse(all)
		return all
	}
	for _, holder := range r.hooked(hook.Series) {
		state := stateClassIn(holder)
		r.shows(posts, func() {
			list(r, holder, oldestFirst, func(r on[shown]) {
				linkItem(r)
				markCurrent(r, state, func(s shown) bool { return s.current })
			})
		})
	}
	for _, n := range r.hooked(hook.SeriesName) {
		r.linkedText(n, func(p *Page) string { return p.Doc.Series.Name }, func(p *Page) string { return p.Doc.Series.Link })
		r.Select(n, linkFor(n)).KeepIf(inSeries)
	}
}

// mathScripts keeps them on the pages that need them.
func mathScripts(r on[*Page]) {
	r.anywhere(hook.Math).KeepIf(func(p *Page) bool {
		if p.Doc != nil && (p.Doc.Body().Summary.Math || p.Kind != Index && p.Doc.Body().Math) {
			return true
		}
		return r.cardBodies && slices.ContainsFunc(p.Cards, func(card *content.Doc) bool {
			return card.Body().Summary.Math || r.wholeCards && card.Body().Math
		})
	})
}
