package view

import (
	"slices"

	"golang.org/x/net/html"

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
