package view

import (
	"cmp"
	"slices"
	"time"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content/body"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// facts is the vocabulary that means the same for any post, wherever it is shown.
func facts(r on[shown]) {
	for _, n := range r.hooked(hook.ArticleSummary, hook.CardSummary) {
		r.markup(n, summary)
	}
	for _, n := range r.hooked(hook.ReadMore) {
		r.bodyReads++
		r.Select(r.point(n, shown.link)).KeepIf(func(s shown) bool { return s.Body().More })
	}
	for _, n := range r.hooked(hook.ArticleTags, hook.CardTags) {
		postTags(r, n)
	}
	for _, n := range r.hooked(hook.ArticleDate, hook.CardDate, hook.PostDate) {
		postDate(r, n)
	}
	fields(r)
	r.hook(hook.ArticleMeta, hook.CardMeta)
}

func summary(s shown) transform.HTML { return s.excerpt(s.Body().Summary) }

func (s shown) excerpt(e body.Excerpt) transform.HTML {
	if s.leads {
		return transform.HTML(e.Leading)
	}
	return transform.HTML(e.Following)
}

func postDate(r on[shown], n *html.Node) {
	holder := r.date(n, func(s shown) time.Time { return s.Date })
	r.Select(n).KeepIf(func(s shown) bool { return !s.Date.IsZero() })
	link := dom.First(holder.Ancestors(), dom.Tagged("a"))
	switch {
	case link == nil || !dom.Contains(n, link) || hook.Has(hook.ArticleLink, hook.PostLink, hook.Link, hook.Card)(link) || link == r.top():
	case r.kind == Single:
		r.Select(link).RemoveAttr("href")
	default:
		blog := r.settings.Base.Link(address.Blog)
		r.link(link, func(s shown) string { return blog + s.Date.Format("2006/") })
	}
}

// links points the hooks that only link to the post.
func links(r on[shown]) {
	for _, n := range r.hooked(hook.ArticleLink, hook.SectionSign, hook.PostLink) {
		r.point(n, shown.link)
	}
}

// item fills a card or an entry of a list. Its title goes to the hook for it,
// else to the first element that passes one of the tests, else to the item.
func item(tests ...func(*html.Node) bool) func(on[shown]) {
	return func(r on[shown]) {
		titles := r.hooked(hook.ArticleTitle)
		if len(titles) == 0 {
			holder := r.top()
			for _, test := range slices.Backward(append([]func(*html.Node) bool{hook.Has(hook.PostLink)}, tests...)) {
				holder = cmp.Or(first(inside(r.top(), test)), holder)
			}
			titles = []*html.Node{holder}
		}
		for _, n := range titles {
			linkTwins(r, linkFor(n))
			r.echo(n, r.Text(shown.title))
			r.linkedText(n, shown.title, shown.link)
			if heading := dom.First(n.Ancestors(), dom.IsHeading); heading != nil && dom.Contains(r.top(), heading) {
				r.retitle(heading, r.Text(shown.title))
			}
		}
		links(r)
		if r.kind == Tags && r.listing {
			r.drop(hook.ArticleMeta, hook.CardMeta)
			return
		}
		for _, n := range r.hooked(hook.ArticleContent) {
			r.markup(n, func(s shown) transform.HTML { return s.excerpt(s.Body().Whole()) })
		}
		facts(r)
		sharePost(r)
	}
}

// linkTwins takes the links that lead where the title's does for the post's
// too, and so a placeholder around its picture.
func linkTwins(r on[shown], link *html.Node) {
	if link == nil {
		return
	}
	target, _ := address.Split(dom.Attr(link, "href"))
	for _, twin := range inside(r.top(), dom.Tagged("a")) {
		if own, suffix := address.Split(dom.Attr(twin, "href")); own == target && target != "" {
			r.link(twin, func(s shown) string { return s.Link + suffix })
		} else if leadsNowhere(twin) && len(hook.On(twin)) == 0 && dom.First(dom.Below(twin), isPicture) != nil {
			r.link(twin, shown.link)
		}
	}
}

func isPicture(n *html.Node) bool { return dom.Is(n, "img") && hook.Has(hook.Field)(n) }

// A card's title is its heading; that of an item in a small list is its link.
func cardItem(r on[shown]) { item(dom.IsHeading, holdsWords("a"), dom.Tagged("a"))(r) }
func linkItem(r on[shown]) { item(holdsWords("a"), dom.Tagged("a"), dom.IsHeading)(r) }
