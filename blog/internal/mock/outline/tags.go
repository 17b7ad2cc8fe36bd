package outline

import (
	"cmp"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// isTagSample also takes a tag of another colour or size, if it leads nowhere.
func isTagSample(n, pattern *html.Node) bool { return isSample(n, pattern) || isLookalike(n, pattern) }

func tagItemIn(holder *html.Node) *html.Node {
	if item := dom.First(dom.Below(holder), hook.Has(hook.Tag)); item != nil {
		return item
	}
	return itemIn(holder)
}

func (s *scope) tagList(u use) {
	read := (*scope).tagItem
	if u.key == "years" || u.key == "months" {
		read = func(item *scope) { item.periodItem(u.key) }
	}
	s.list(u, true, read)
}

// periodItem writes a year or a month like the sample, which is its link's words if it has a link.
func (s *scope) periodItem(key string) {
	s.read(hook.OfTag)
	s.link(s.top, text("link"))
	words := cmp.Or(first(inside(s.top, holdsWords("a"))), s.top)
	if key == "years" {
		s.number(words, text("name"))
	} else {
		s.date(words, Mark{Role: Date, Of: "start"})
	}
}

// tagLine is a post's tags. In bare text, the words are the item.
func (s *scope) tagLine(u use) {
	item := tagItemIn(u.node)
	if item != u.node || dom.Is(item, "a", "li") {
		s.repeat(s.collapse(item, isTagSample).orJoined(", "), u.as(Each), (*scope).tagItem).Holder = u.node
		return
	}
	words := TextPlace(u.node)
	s.repeat(pattern{node: words, separator: ", "}, u.as(Each), func(tag *scope) {
		tag.mark(words, text("name")).Sample = words.Data
	}).Holder = u.node
}

func (s *scope) tagItem() {
	s.read(hook.OfTag)
	s.linkedText(s.top, text("name"), text("link"))
}
