package outline

import (
	"cmp"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

// ownPost is the mark for the post that a page is for, or that the index features.
const ownPost = "post"

func (s *scope) ownPost() {
	s.hookTwins()
	s.dropEnclosures(hook.OfPost)
	switch {
	case s.Kind == kind.Index:
		s.featuredPost()
	case s.Kind.In(kind.Archives):
		for _, n := range s.titles() {
			s.plainTitle(n, text("heading"))
		}
	default:
		s.enter(s.mark(s.root, Mark{Role: With, Of: ownPost})).wholePost()
	}
}

// hookTwins takes an article's links to the page that its title is drawn with for links to the post.
func (s *scope) hookTwins() {
	for _, title := range s.titles() {
		link, article := linkFor(title), dom.First(title.Ancestors(), hook.Has(hook.Article))
		if link == nil || article == nil || leadsNowhere(link) || !s.isPlaceholder(link) {
			continue
		}
		for _, twin := range inside(article, dom.Tagged("a")) {
			if twin != link && dom.Attr(twin, "href") == dom.Attr(link, "href") && len(hook.On(twin)) == 0 &&
				!s.isListed(twin) {
				hook.Give(twin, hook.ArticleLink)
			}
		}
	}
}

func (s *scope) wholePost() {
	s.readOnly(hook.Markup) // first, as all that is drawn inside is a sample
	for _, n := range s.titles() {
		if s.Kind == kind.Page {
			s.plainTitle(n, text("title"))
		} else {
			s.linkedText(n, text("title"), text("link"))
		}
	}
	s.read(hook.OfPost)
	s.close()
}

// readOnly reads a post's hooks of some shapes.
func (s *scope) readOnly(shapes ...hook.Shape) {
	uses := s.uses(hook.OfPost)
	for _, shape := range shapes {
		for _, u := range uses {
			if u.Shape == shape {
				s.readOne(u)
			}
		}
	}
}

// titles returns the places for the title of the page's own post: the hooks for
// it, and the first heading of each article that has no such hook.
func (s *scope) titles() []*html.Node {
	found := s.hooked(hook.ArticleTitle)
	isTitle := func(n *html.Node) bool { return slices.Contains(found, n) || hook.Has(hook.Heading)(n) }
	isFreeHeading := func(n *html.Node) bool { return dom.IsHeading(n) && !s.isListed(n) }
	for _, article := range s.hooked(hook.Article) {
		heading := first(inside(article, isFreeHeading))
		if heading != nil && dom.First(dom.Tree(article), isTitle) == nil {
			found = append(found, heading)
		}
	}
	return found
}

// isListed reports whether n belongs to a list, and so not to the page's own post.
func (s *scope) isListed(n *html.Node) bool { return !s.owns(n) || isBelow(n, hook.Cards) }

// plainTitle fills n, and drops the link in or around it.
func (s *scope) plainTitle(n *html.Node, value Mark) {
	if s.Original {
		s.remove("the title stands alone here", dom.All(dom.Below(n), hook.Has(hook.SectionSign))...)
	}
	switch link := linkFor(n); {
	case link == n && dom.Is(n, "a") && len(dom.Classes(n)) > 0: // its classes may style the title
		s.later(func() { n.Data, n.Attr = "span", []html.Attribute{{Key: "class", Val: dom.Attr(n, "class")}} })
		s.mark(TextPlace(n), value)
		return
	case link != nil:
		s.unwrap(link)
	}
	s.text(n, value)
}

// featuredPost shows the newest post on the index, if the mock has an article
// there. Each part is shown by itself, as the page around them stays when
// there is no post.
func (s *scope) featuredPost() {
	if s.find(hook.Has(hook.Article)) == nil {
		return
	}
	titles := s.titles()
	s.frame(hook.Article, "has-post", hook.Card, hook.Empty, hook.Pager, hook.Heading)
	var titled *Mark
	var others []*Mark
	hasSummary := s.find(hook.Has(hook.ArticleSummary)) != nil
	for _, part := range s.find(func(n *html.Node) bool { return isPartOfPost(n, titles) }) {
		if s.isListed(part) {
			continue
		}
		shown := s.mark(part, Mark{Role: With, Of: ownPost})
		post := s.enter(shown)
		for _, n := range post.hooked(hook.ArticleContent) {
			if !s.keeps(n) {
				continue
			}
			post.markup(n, "summary")
			if hasSummary {
				s.hide("the index shows the summary instead", n)
			}
		}
		for _, n := range post.find(func(n *html.Node) bool { return slices.Contains(titles, n) }) {
			post.linkedText(n, text("title"), text("link"))
			titled = cmp.Or(titled, shown)
		}
		post.read(hook.OfPost, hook.OfNearest)
		post.close()
		s.items[part] = true
		others = append(others, shown.Marks...)
	}
	if titled != nil {
		ensureLink(&titled.Marks, others...)
	}
}

func isPartOfPost(n *html.Node, titles []*html.Node) bool {
	isTitle := func(title *html.Node) bool { return n == title || dom.Is(n, "a") && dom.Contains(n, title) }
	isPosts := func(u use) bool { return u.Of == hook.OfPost || u.Of == hook.OfNearest && isBelow(n, hook.Article) }
	holdsPart := dom.Is(n, "a") && dom.First(dom.Below(n), isHookedForPost) != nil
	return holdsPart || slices.ContainsFunc(titles, isTitle) || slices.ContainsFunc(usesOn(n), isPosts)
}
