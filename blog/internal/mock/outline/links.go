package outline

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

// LinkIn returns n if it is a link, else its first link, else nil.
func LinkIn(n *html.Node) *html.Node {
	return cmp.Or(first(inside(n, hook.Has(hook.PostLink))),
		first(inside(n, dom.Tagged("a", "link", "area", "option"))))
}

// linkFor returns the link that is in n or around it, or nil.
func linkFor(n *html.Node) *html.Node {
	if around := dom.First(n.Ancestors(), dom.Tagged("a")); around != nil {
		return around
	}
	return LinkIn(n)
}

// link points n, or the link in it, somewhere.
func (s *scope) link(n *html.Node, target Mark) *Mark {
	switch link := LinkIn(n); {
	case link == nil:
		return nil
	case dom.Is(link, "option"):
		return s.attribute(link, "value", target)
	default:
		return s.attribute(link, "href", target)
	}
}

// linkOrRemove is link for one that goes if it has nowhere to lead.
func (s *scope) linkOrRemove(n *html.Node, target Mark) {
	if m := s.link(n, target); m != nil {
		m.Holder = withItem(m.Node)
	}
}

// hookedFeedLink leads to an archive's own feed. On other pages, a real link stays.
func (s *scope) hookedFeedLink(n *html.Node) {
	if link := LinkIn(n); s.Kind.In(kind.Archives) || link != nil && s.isPlaceholder(link) {
		s.linkOrRemove(n, feedFor(s.RSS && isRSSLink(n)))
	}
}

// ownLink returns the link in or around n, unless it is outside the scope.
func (s *scope) ownLink(n *html.Node) *html.Node {
	if link := linkFor(n); link != nil && dom.Contains(s.top, link) {
		return link
	}
	return nil
}

// point is link for a hook that has no other use.
func (s *scope) point(n *html.Node, target Mark) *Mark {
	link := s.ownLink(n)
	if link == nil {
		s.warn(n, fmt.Sprintf("the hook %q can do nothing here, as it has no link", strings.Join(hook.On(n), " ")),
			"put it on an <a>, or around one")
		return nil
	}
	return s.link(link, target)
}

// pointOrRemove takes the element, and any link around it, away when there is nowhere to go.
func (s *scope) pointOrRemove(u use) {
	if u.key != "" && hook.Has(hook.Field+u.written[len(u.Name):])(u.node) {
		return // each of the field's values has its own link
	}
	if u.Name == hook.PagerNewer || u.Name == hook.PagerOlder {
		s.linkDisabled(u.node)
	}
	switch m := s.point(u.node, u.as(Text)); {
	case m == nil:
		s.mark(u.node, u.as(If))
	case dom.Contains(m.Node, u.node):
		m.Holder = s.withOwnItem(m.Node)
		s.enable(m.Node, m.Holder)
	default:
		m.Holder = u.node
		s.enable(m.Node, m.Holder)
	}
}

// linkDisabled makes a link of the span that stands for one on a first or a last page.
func (s *scope) linkDisabled(n *html.Node) {
	if span := dom.First(dom.Tree(n), dom.Tagged("span")); span != nil && s.ownLink(n) == nil {
		span.Data, span.DataAtom = "a", atom.A
	}
}

// withOwnItem is withItem within the scope.
func (s *scope) withOwnItem(link *html.Node) *html.Node {
	if item := withItem(link); item != s.top && dom.Contains(s.top, item) {
		return item
	}
	return link
}

// linkedText fills n, and points the link in or around it. It returns the
// marks for both; the link's may be nil.
func (s *scope) linkedText(n *html.Node, value, target Mark) (words, pointer *Mark) {
	if link := s.ownLink(n); link != nil {
		pointer = s.link(link, target)
		s.retitle(link, value)
	}
	return s.text(n, value), pointer
}

// name is the name of something that a page may lack, with a link to it.
func (s *scope) name(u use) {
	words, pointer := s.linkedText(u.node, u.as(Text), text(u.Shows+"-link"))
	words.Holder = u.node
	if pointer != nil {
		pointer.Holder = pointer.Node
	}
}
