package outline

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/digest"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
)

// reader is an outline in the making.
type reader struct {
	blockClasses map[*html.Node]map[string]string // of the loose blocks at each place for a post's text

	*Outline
	Options
	log     *fault.Log
	links   Links
	answers digest.Mix // all that links has said

	drawnTitle string                  // what the mock calls the site
	items      map[*html.Node]bool     // their hooks are their own, and not the page's
	used       map[*html.Node][]string // the hooks that have been read
	lent       map[*html.Node]bool     // they have madness-keep only while the mock is read
}

func newReader(o *Outline, options Options, links Links, log *fault.Log) *reader {
	r := &reader{Outline: o, Options: options, links: links, log: log,
		lent: map[*html.Node]bool{}, items: map[*html.Node]bool{}, used: map[*html.Node][]string{}}
	if n := dom.First(dom.Below(o.root), hook.Has(hook.SiteTitle)); n != nil {
		r.drawnTitle = dom.Text(n)
	}
	if n := dom.First(o.root.ChildNodes(), dom.Tagged("html")); n != nil {
		r.Language = cmp.Or(dom.Attr(n, "lang"), r.Language)
	}
	return r
}

// scope is a part of the mock whose marks all show the same data: the page, or
// an item of a list.
type scope struct {
	*reader
	top, last *html.Node // last is nil unless it is several siblings
	marks     *[]*Mark
	inItem    bool
}

// mark puts a copy of m on n.
func (s *scope) mark(n *html.Node, m Mark) *Mark {
	m.Node, m.At = n, s.At(n)
	*s.marks = append(*s.marks, &m)
	return &m
}

// enter returns the scope for what is inside an item's mark.
func (s *scope) enter(m *Mark) *scope {
	return &scope{reader: s.reader, top: m.Node, last: m.Last, marks: &m.Marks, inItem: s.inItem || m.Of != ownPost}
}

// narrowed is the same scope, from n down.
func (s *scope) narrowed(n *html.Node) *scope {
	inner := *s
	inner.top, inner.last = n, nil
	return &inner
}

// find returns the nodes that pass the test, leaving out those of inner items:
// a date in a card is the card's, not the page's.
func (s *scope) find(test func(*html.Node) bool) (found []*html.Node) {
	var visit func(*html.Node)
	visit = func(n *html.Node) {
		if test(n) {
			found = append(found, n)
		}
		for child := range n.ChildNodes() {
			if !s.items[child] {
				visit(child)
			}
		}
	}
	visit(s.top)
	for n := s.top; s.last != nil && n != s.last; n = n.NextSibling {
		visit(n.NextSibling)
	}
	return found
}

// owns reports whether n is still in the scope, and in none of its items.
func (s *scope) owns(n *html.Node) bool {
	for n != nil && n != s.top && !s.items[n] {
		n = n.Parent
	}
	return n == s.top
}

// hooked returns the scope's own elements that have a hook, which is then read.
func (s *scope) hooked(name string) []*html.Node { return s.using(s.find(hook.Has(name)), name) }

func (r *reader) using(nodes []*html.Node, name string) []*html.Node {
	for _, n := range nodes {
		r.used[n] = append(r.used[n], hook.Matching(n, name)...)
	}
	return nodes
}

// use is a hook on an element.
type use struct {
	hook.Hook
	node    *html.Node
	written string // its whole name
	key     string
}

func usesOn(n *html.Node) (uses []use) {
	for _, name := range hook.On(n) {
		h, _ := hook.Named(name)
		uses = append(uses, use{h, n, name, strings.ToLower(name[len(h.Name):])})
	}
	return uses
}

// as is a mark for what the hook shows.
func (u use) as(role Role) Mark { return Mark{Role: role, Of: u.Shows, Key: u.key} }

// uses lists the hooks of some owners that are in or below the scope.
func (s *scope) uses(owners ...hook.Owner) (uses []use) {
	for n := range dom.Tree(s.top) {
		for _, u := range usesOn(n) {
			if slices.Contains(owners, u.Of) {
				uses = append(uses, u)
			}
		}
	}
	return uses
}

// read reads the hooks of some owners, each as its row in the table says.
func (s *scope) read(owners ...hook.Owner) {
	uses := s.uses(owners...)
	slices.SortStableFunc(uses, func(a, b use) int { return cmp.Compare(a.Shape, b.Shape) })
	for _, u := range uses {
		s.readOne(u)
	}
}

func (s *scope) readOne(u use) {
	reachable := s.owns(u.node) || u.Of == hook.OfSite && s.keeps(u.node)
	if !reachable || !s.lives(u) || u.Shape == hook.Part || slices.Contains(s.used[u.node], u.written) {
		return
	}
	// Several names for one thing may be on one element.
	for _, twin := range usesOn(u.node) {
		if twin.Shape == u.Shape && twin.Shows == u.Shows && twin.key == u.key {
			s.used[u.node] = append(s.used[u.node], twin.written)
		}
	}
	s.readShape(u)
}

func (s *scope) lives(u use) bool { return s.inItem || s.Kind.In(u.On) }

// decline takes back that a hook was read, since it has nothing to work on.
func (r *reader) decline(u use) {
	r.used[u.node] = slices.DeleteFunc(r.used[u.node], func(name string) bool { return name == u.written })
}

func (r *reader) warn(n *html.Node, problem, remedy string) {
	r.log.Add(r.At(n).Warning(problem, remedy))
}

// holds reports whether any element below n has one of the hooks.
func holds(n *html.Node, names ...string) bool {
	return dom.First(dom.Below(n), hook.Has(names...)) != nil
}

// isBelow reports whether any element around n has one of the hooks.
func isBelow(n *html.Node, names ...string) bool {
	return dom.First(n.Ancestors(), hook.Has(names...)) != nil
}

func first(nodes []*html.Node) *html.Node {
	if len(nodes) == 0 {
		return nil
	}
	return nodes[0]
}
