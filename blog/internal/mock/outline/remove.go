package outline

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

// remove takes nodes out of the mock, so that no later guess sees them.
func (r *reader) remove(why string, nodes ...*html.Node) {
	for _, n := range nodes {
		r.noteRemoval(n, why)
		dom.Remove(n)
	}
}

// hide is remove for a node that a Go program's selectors may still look for.
func (r *reader) hide(why string, n *html.Node) {
	r.noteRemoval(n, why)
	r.Hidden, r.gone[n] = append(r.Hidden, n), true
}

func (r *reader) unwrap(n *html.Node) { r.Unwrapped = append(r.Unwrapped, n) }

// later leaves an edit to Settle.
func (r *reader) later(edit func()) { r.late = append(r.late, edit) }

func (r *reader) dropAttribute(n *html.Node, name string) {
	r.later(func() { dom.RemoveAttr(n, name) })
}

// excuse counts the hooks in and below n as working, since n is meant to go.
func (r *reader) excuse(n *html.Node) {
	for inner := range dom.Tree(n) {
		for _, name := range hook.On(inner) {
			r.working[Use{r.At(inner), name}] = true
		}
	}
}

func (r *reader) hideSamples() {
	for _, n := range dom.All(dom.Below(r.root), hook.Has(hook.Sample)) {
		r.hide("it has "+hook.Sample, n)
		r.excuse(n)
		r.items[n] = true
	}
}

func (r *reader) notHere(name string) string {
	return fmt.Sprintf("%s has no meaning on %s pages", hook.Written(name), r.Kind)
}

// dropOtherKinds removes the parts that are for other kinds of page.
func (s *scope) dropOtherKinds() {
	s.dropMarked()
	s.dropEnclosures(hook.OfPage, hook.OfSite)
	if s.Kind.In(kind.Lists) {
		return
	}
	for _, g := range s.gridsIn(s.root) {
		s.remove(s.notHere(hook.Card), g.outermost())
	}
}

// dropMarked keeps an element if any of its madness-on-KIND names this kind.
func (s *scope) dropMarked() {
	for _, n := range s.find(func(n *html.Node) bool { return len(n.Attr) > 0 }) {
		var on kind.Kind
		var marks []string
		for _, u := range usesOn(n) {
			if u.Role == hook.Marks && u.Shape == hook.Only && u.On != kind.All && u.Name != hook.NoIndex {
				on, marks = on|u.On, append(marks, u.Name)
			}
		}
		switch {
		case marks != nil && !s.Kind.In(on):
			s.remove("it has "+strings.Join(marks, " "), n)
		case s.Kind == kind.Index && hook.Has(hook.NoIndex)(n):
			s.remove("it has "+hook.NoIndex, n)
		}
	}
}

// dropEnclosures removes the lists and frames that do not live here. Cards and
// their rows are left to the caller, since their samples must go with them.
func (s *scope) dropEnclosures(owners ...hook.Owner) {
	for _, u := range s.uses(owners...) {
		isGrid := u.Name == hook.Card || u.Name == hook.CardRow
		if u.Shape.Encloses() && !s.lives(u) && s.owns(u.node) && !isGrid && !s.holdsOwnArticle(u.node) &&
			u.Name != hook.With {
			s.remove(s.notHere(u.written), u.node)
		}
	}
}

func (r *reader) holdsOwnArticle(n *html.Node) bool {
	return r.Kind.In(kind.Docs) && holds(n, hook.Article)
}

// finish hides what nothing has read, and notes which hooks work.
func (r *reader) finish() {
	inUse := r.nodesInUse()
	r.strippedIDs = map[*html.Node]string{}
	for n := range dom.Below(r.root) {
		if dom.Is(n, groupTag) {
			r.unwrap(n)
		}
		if id := dom.Attr(n, "id"); hook.Is(id) || hook.Is(hook.Written(id)) {
			r.dropAttribute(n, "id")
			r.strippedIDs[n] = id
		}
		r.hideIfIdle(n, inUse)
	}
	for n := range dom.Below(r.root) {
		for _, u := range usesOn(n) {
			works := slices.Contains(r.used[n], u.written) || u.Role == hook.Marks && u.Name != hook.Live
			if works && r.keeps(n) {
				r.working[Use{r.At(n), u.written}] = true
			}
		}
	}
	for n := range dom.Below(r.root) {
		hook.Rename(n, hook.Written)
	}
	page := dom.Element("page")
	r.Marks = r.settled(r.Marks, page)
	r.elements = dom.Append(&html.Node{Type: html.DocumentNode}, page)
}

// nodesInUse is those that are filled, and all around them.
func (r *reader) nodesInUse() map[*html.Node]bool {
	inUse := map[*html.Node]bool{}
	add := func(n *html.Node) {
		for ; n != nil && !inUse[n]; n = n.Parent {
			inUse[n] = true
		}
	}
	for m := range all(r.Marks) {
		if m.Role != If {
			add(m.Node)
		}
	}
	for n, names := range r.used {
		if slices.ContainsFunc(names, func(name string) bool { return hook.RoleOf(name) == hook.Fills }) {
			add(n)
		}
	}
	return inUse
}

// hideIfIdle hides an element none of whose hooks was read. One that only
// surrounds things stays for the sake of those that were.
func (r *reader) hideIfIdle(n *html.Node, inUse map[*html.Node]bool) {
	idle := slices.DeleteFunc(usesOn(n), func(u use) bool { return u.Role == hook.Marks })
	isRead := func(u use) bool { return slices.Contains(r.used[n], u.written) }
	if len(idle) == 0 || r.gone[n] {
		return
	}
	if slices.ContainsFunc(idle, isRead) {
		// A link that works does not save the sample that another hook was to replace.
		fills := slices.DeleteFunc(idle, func(u use) bool { return u.Role != hook.Fills || onlySurrounds(u) })
		if len(fills) > 0 && !slices.ContainsFunc(fills, isRead) && !r.holdsPlace(n) {
			r.hide(r.notHere(fills[0].written), n)
		}
		return
	}
	decisive := slices.IndexFunc(idle, func(u use) bool { return !onlySurrounds(u) })
	switch {
	case r.holdsOwnArticle(n):
	case decisive >= 0 || !inUse[n]:
		r.hide(r.notHere(idle[max(decisive, 0)].written), cmp.Or(r.emptiedLink(n), n))
	case dom.Is(n, "a"):
		r.unwrap(n)
	}
}

// holdsPlace reports whether text is filled in or below n.
func (r *reader) holdsPlace(n *html.Node) bool {
	for m := range all(r.Marks) {
		if m.Role != If && m.Attribute == "" && dom.Contains(n, m.Node) {
			return true
		}
	}
	return false
}

// emptiedLink returns the link that would hold nothing without n, or nil.
func (r *reader) emptiedLink(n *html.Node) *html.Node {
	if link := linkAround(n); link != nil && !r.items[link] && !r.gone[link] {
		return link
	}
	return nil
}

// onlySurrounds reports whether a hook neither fills its element nor decides
// whether it is there.
func onlySurrounds(u use) bool {
	switch u.Name {
	case hook.Article, hook.Cards, hook.CardRow, hook.ArticleLink, hook.PostLink, hook.Link:
		return true
	}
	return u.Shape == hook.Value && hook.HasBackground(u.node)
}
