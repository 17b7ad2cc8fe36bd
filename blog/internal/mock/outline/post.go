package outline

import (
	"cmp"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

// A card's title is its heading; that of an item in a small list is its link.
func (s *scope) cardItem() { s.item(dom.IsHeading, holdsWords("a"), dom.Tagged("a")) }
func (s *scope) linkItem() { s.item(holdsWords("a"), dom.Tagged("a"), dom.IsHeading) }

func (s *scope) item(titleTests ...func(*html.Node) bool) {
	s.readOnly(hook.Markup)
	s.itemTitle(titleTests...)
	s.read(hook.OfPost, hook.OfNearest)
	s.leadPlaceholders()
	ensureLink(s.marks)
}

// tagCard is a card that stands for a tag, which has only a name and a link.
func (s *scope) tagCard() {
	s.itemTitle(dom.IsHeading, holdsWords("a"), dom.Tagged("a"))
	s.readOnly(hook.Pointer)
	ensureLink(s.marks)
	s.remove("a tag has none", s.find(hook.Has(hook.ArticleMeta, hook.CardMeta))...)
}

func (s *scope) menuItem() {
	s.linkedText(cmp.Or(first(s.hooked(hook.ArticleTitle)), s.top), text("label"), text("link"))
	s.readOnly(hook.Pointer, hook.Value, hook.MaybePointer, hook.Condition)
}

// A neighbour whose only link is madness-article-link keeps its words, such as "Older".
func (s *scope) neighbourItem() {
	link := LinkIn(s.top)
	keepsWords := link != nil && hook.Has(hook.ArticleLink)(link) && first(inside(link, holdsWords("span"))) == nil
	if keepsWords && s.find(hook.Has(hook.ArticleTitle)) == nil && !hasHeading(s.top) {
		s.read(hook.OfPost)
	} else if title := titleBesideLabel(cmp.Or(link, s.top)); title != nil && !hasHeading(s.top) {
		s.item(func(n *html.Node) bool { return n == title })
	} else {
		s.linkItem()
	}
}

// titleBesideLabel takes the longest of a link's parts for the title, where it
// has several, as in <p>Previous</p><p>A title</p>.
func titleBesideLabel(n *html.Node) *html.Node {
	parts := dom.All(n.ChildNodes(), func(part *html.Node) bool {
		return slices.ContainsFunc(inside(n, dom.IsWords), func(text *html.Node) bool {
			return dom.Contains(part, text)
		})
	})
	isRunning := func(part *html.Node) bool { return part.Type == html.TextNode && !isLabelText(part.Data) }
	switch {
	case len(parts) == 1 && parts[0].Type == html.ElementNode:
		return titleBesideLabel(parts[0])
	case len(parts) < 2 || slices.ContainsFunc(parts, isRunning):
		return nil
	}
	length := func(part *html.Node) int {
		if isLabelText(dom.Text(part)) {
			return 0
		}
		return len(dom.Text(part))
	}
	title := slices.MaxFunc(parts, func(a, b *html.Node) int { return length(a) - length(b) })
	if title.Type == html.ElementNode {
		return title
	}
	return nil
}

// itemTitle puts the title in the hook for it, else in the first element that
// passes one of the tests, else in the item.
func (s *scope) itemTitle(tests ...func(*html.Node) bool) {
	titles := s.hooked(hook.ArticleTitle)
	if len(titles) == 0 {
		holder := s.top
		for _, test := range slices.Backward(tests) {
			holder = cmp.Or(first(inside(s.top, test)), holder)
		}
		titles = []*html.Node{cmp.Or(first(inside(s.top, hook.Has(hook.PostLink))), holder)}
	}
	for _, n := range titles {
		s.linkTwins(linkFor(n))
		s.echo(n, text("title"))
		s.linkedText(n, text("title"), text("link"))
		if heading := dom.First(n.Ancestors(), dom.IsHeading); heading != nil && dom.Contains(s.top, heading) {
			s.retitle(heading, text("title"))
		}
	}
}

// linkTwins takes the links that lead where the title's does for the post's
// too, and so a placeholder around its picture.
func (s *scope) linkTwins(link *html.Node) {
	if link == nil {
		return
	}
	target, _ := address.Split(dom.Attr(link, "href"))
	for _, twin := range inside(s.top, dom.Tagged("a")) {
		own, suffix := address.Split(dom.Attr(twin, "href"))
		switch {
		case own == target && target != "":
			s.link(twin, text("link")).After = suffix
		case leadsNowhere(twin) && len(hook.On(twin)) == 0 && dom.First(dom.Below(twin), isPicture) != nil:
			s.link(twin, text("link"))
		}
	}
}

func isPicture(n *html.Node) bool { return dom.Is(n, "img") && hook.Has(hook.Field)(n) }

// postDate also leads a link inside the date to its year.
func (s *scope) postDate(u use) {
	s.byline(u.node)
	m := s.date(u.node, u.as(Date))
	m.Holder = u.node
	link := dom.First(m.Node.Ancestors(), dom.Tagged("a"))
	switch {
	case link == nil || !dom.Contains(u.node, link) || link == s.top:
	case hook.Has(hook.ArticleLink, hook.PostLink, hook.Link, hook.Card)(link):
	case s.Kind == kind.Page:
		s.dropAttribute(link, "href")
	default:
		s.link(link, text("year-link"))
	}
}
