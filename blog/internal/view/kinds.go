package view

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
)

// In each table, the lists come before the page's own post, so that they can
// claim the hooks inside their items. A hook that no line deals with is removed.

func rulesFor(kind Kind) func(on[*Page]) {
	switch kind {
	case Index:
		return indexRules
	case Post, Fragment:
		return postRules
	case Single:
		return pageRules
	case Tag:
		return archiveRules(hook.OnTag)
	case Date:
		return archiveRules(hook.OnDate)
	default:
		return archiveRules(hook.OnArchive)
	}
}

func indexRules(r on[*Page]) {
	only(r, hook.OnIndex, hook.Index)
	r.drop(hook.NoIndex, hook.Archived, hook.ArchivedRow, hook.Comments, hook.Neighbours, hook.Prev, hook.Next, hook.TOC, hook.Series)
	navigation(r)
	cards(r)
	pager(r)
	featuredPost(r)
	everywhere(r)
}

func postRules(r on[*Page]) {
	only(r, hook.OnPost)
	dropLists(r)
	navigation(r)
	neighbours(r)
	series(r)
	r.drop(hook.ReadMore)
	contents(r)
	comments(r)
	ownPost(r)
	everywhere(r)
}

func pageRules(r on[*Page]) {
	only(r, hook.OnPage)
	dropLists(r)
	navigation(r)
	r.drop(hook.ReadMore, hook.ArticleMeta, hook.Neighbours, hook.Prev, hook.Next, hook.Series)
	contents(r)
	comments(r)
	ownPost(r)
	everywhere(r)
}

func archiveRules(narrower string) func(on[*Page]) {
	return func(r on[*Page]) {
		only(r, hook.OnArchive, narrower)
		r.drop(hook.Comments, hook.Neighbours, hook.Prev, hook.Next, hook.TOC, hook.Series)
		navigation(r)
		archivedPosts(r)
		cards(r)
		pager(r)
		r.drop(hook.ArticleMeta, hook.ArticleContent)
		archiveHeading(r)
		archiveFeed(r)
		everywhere(r)
	}
}

func everywhere(r on[*Page]) {
	r.fixedText(r.anywhere(hook.SiteTitle), r.Identity.Title)
	r.fixedText(r.anywhere(hook.SiteDescription), r.Identity.Description)
	r.fixedText(r.anywhere(hook.SiteAuthor), r.Identity.Author)
	for _, n := range r.anywhere(hook.Heading).Nodes() {
		r.text(n, r.Text(heading))
	}
	share(r, func(p *Page) string { return r.absolute(p.Path) }, heading)
	mathScripts(r)
	title(r)
	head(r)
	stampStylesheet(r)
	r.Select(r.using(dom.All(dom.Below(r.root), isLiveTemplate), hook.Live)...).Unwrap()
	r.anywhere(hook.ContentArea, hook.MainRSS, hook.RSSFeed, hook.NoIndex)
}

func heading(p *Page) string { return p.Heading }

func isLiveTemplate(n *html.Node) bool { return dom.Is(n, "template") && hook.Has(hook.Live)(n) }

// only drops the elements that are marked for other kinds of page alone.
func only(r on[*Page], marks ...string) {
	all := []string{hook.OnIndex, hook.Index, hook.OnPost, hook.OnPage, hook.OnArchive, hook.OnTag, hook.OnDate}
	dom.Remove(slices.DeleteFunc(r.anywhere(all...).Nodes(), hook.Has(marks...))...)
}
