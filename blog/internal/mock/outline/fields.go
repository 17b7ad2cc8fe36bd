package outline

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/data"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// field repeats its element for each of a key's values.
func (s *scope) field(u use) {
	n := u.node
	if hook.HasBackground(n) {
		s.attribute(n, "style", Mark{Role: Background, Of: u.Shows + "-link", Key: u.key})
		return
	}
	if s.isByline(n) {
		s.byline(n)
		return
	}
	link := s.linkOfField(u)
	item := n
	if link != nil && link == n.Parent && dom.IsAlone(n) {
		item = link
	}
	m := s.each(s.collapse(item, sampleTest(link)).orJoined(", "), u.as(Each))
	if link := linkAround(n); isPicture(n) && link != nil && dom.Contains(s.top, link) && (link != s.top || !s.inItem) {
		m.Holder = link
	}
	value := s.enter(m)
	switch {
	case link != nil && dom.Contains(item, link):
		value.link(link, text("value-archive"))
	case link != nil:
		s.link(link, Mark{Role: Text, Of: u.Shows + "-archive", Key: u.key})
	case slices.Contains(hook.On(n), hook.Link+u.key):
		value.link(n, text("value-link"))
	}
	if link == nil || u.Of != hook.OfSite { // an address is not a link's words
		value.land(n, u.key)
	}
}

// linkOfField returns the link in or around a field that leads to its value's
// archive. With no such archive, it will lead nowhere.
func (s *scope) linkOfField(u use) *html.Node {
	link := s.ownLink(u.node)
	switch {
	case !dom.Is(link, "a") || dom.Is(u.node, "img") ||
		hook.Has(hook.Link, hook.ArticleLink, hook.PostLink, hook.Card)(link):
	case u.Of == hook.OfSite && slices.Contains(s.Addresses, u.key) && leadsNowhere(link):
		return link
	case u.Of == hook.OfPost && isName(u.key) && !data.IsProse(u.key) && s.isOwnPlaceholder(link):
		return link
	case u.Of == hook.OfPost && slices.Contains(s.Taxonomies, u.key) &&
		(link != s.top && !hasHeading(link) || dom.Contains(u.node, link)):
		return link
	}
	return nil
}

// isOwnPlaceholder reports whether a link is drawn for a field alone, and not for the whole post.
func (s *scope) isOwnPlaceholder(link *html.Node) bool {
	showsMore := dom.First(dom.Tree(link), func(n *html.Node) bool {
		isPhoto := isPicture(n) && !slices.ContainsFunc(hook.On(n), IsPortrait)
		return isPhoto || dom.IsHeading(n) || hook.Has(hook.ArticleTitle, hook.Keep)(n) || hasDateHook(n)
	})
	return s.isPlaceholder(link) && showsMore == nil && (link != s.top || !s.inItem)
}

// sampleTest takes the like links after a field's own for its samples.
func sampleTest(link *html.Node) func(n, pattern *html.Node) bool {
	return func(n, pattern *html.Node) bool {
		isNext := link != nil && isAdjacent(n, pattern) && isSample(n, pattern) && isLookalike(n, pattern)
		return isNext && dom.First(dom.Tree(n), hook.Filled) == nil || isFieldSample(n, pattern)
	}
}

// isAdjacent reports whether no words stand between two like siblings.
func isAdjacent(n, pattern *html.Node) bool {
	for between := n.PrevSibling; between != pattern && between != nil; between = between.PrevSibling {
		if looks(between) != looks(pattern) && dom.HasWords(dom.Text(between)) {
			return false
		}
	}
	return true
}

// isFieldSample is wary: after a field, a like element is more often something
// that should stay, unless the two are next to each other as a list's items are.
func isFieldSample(n, pattern *html.Node) bool {
	for between := n.PrevSibling; between != pattern && between != nil; between = between.PrevSibling {
		if between.Type == html.ElementNode && looks(between) != looks(pattern) && dom.HasWords(dom.Text(between)) {
			return false
		}
	}
	return isSample(n, pattern) && !dom.Is(n, "meta") &&
		(hook.Has(hook.Field)(n) || dom.Is(n, "li", "option") && dom.First(dom.Below(n), hook.Filled) == nil)
}

// land puts a value where its element takes one.
func (s *scope) land(n *html.Node, key string) {
	switch {
	case dom.Is(n, "meta") && key == "image":
		s.attribute(n, "content", text("value-url"))
	case dom.Is(n, "meta"):
		s.attribute(n, "content", text("value"))
	case dom.Is(n, "img", "video", "audio", "source", "iframe"):
		s.media(n)
	case key == "words" || key == "reading-time":
		s.amount(n, key)
	case isDuration(n):
		s.dropAttribute(n, "datetime")
		s.text(n, text("value"))
	case dom.Is(n, "time") || key == "updated" || key == "date":
		s.date(n, Mark{Role: Date, Of: "value-date"}).Holder = n
	default:
		s.dropLinksInProse(n, sentence)
		s.text(n, text("value"))
	}
}

func (s *scope) media(n *html.Node) {
	s.attribute(n, "src", text("value-link"))
	s.dropAttribute(n, "srcset")
	if dom.Is(n.Parent, "picture") {
		isDrawnSource := func(other *html.Node) bool { return dom.Is(other, "source") && !hook.Filled(other) }
		s.remove("a browser would prefer this sample", dom.All(n.Parent.ChildNodes(), isDrawnSource)...)
	}
	if dom.Attr(n, "alt") != "" {
		s.attribute(n, "alt", text("value-alt"))
	}
}
