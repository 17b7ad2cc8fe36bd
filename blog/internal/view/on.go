package view

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// on is the engine's rules for a part of a mock, with hooks for selectors.
type on[T any] struct {
	*transform.Rules[T]
	*compilation
}

// within adapts rules for use inside CloneFor or With.
func within[T any](c *compilation, rules func(on[T])) func(*transform.Rules[T]) {
	return func(r *transform.Rules[T]) { rules(on[T]{r, c}) }
}

// top is the element that the rules are for.
func (r on[T]) top() *html.Node { return r.Root().Nodes()[0] }

// find returns the nodes that pass the test, leaving out those of inner items:
// a date in a card is the card's, not the page's.
func (r on[T]) find(test func(*html.Node) bool) (found []*html.Node) {
	var visit func(*html.Node)
	visit = func(n *html.Node) {
		if test(n) {
			found = append(found, n)
		}
		for child := range n.ChildNodes() {
			if !r.claimed[child] {
				visit(child)
			}
		}
	}
	for _, n := range r.Root().Nodes() {
		visit(n)
	}
	return found
}

// hooked returns the part's own elements that have one of the hooks, and
// notes that a rule has dealt with them.
func (r on[T]) hooked(names ...string) []*html.Node {
	return r.using(r.find(hook.Has(names...)), names...)
}

// hook is hooked as a selection.
func (r on[T]) hook(names ...string) transform.Selection[T] { return r.Select(r.hooked(names...)...) }

// anywhere is hook, for hooks that mean the same inside an item.
func (r on[T]) anywhere(names ...string) transform.Selection[T] {
	return r.Select(r.using(dom.All(dom.Tree(r.top()), hook.Has(names...)), names...)...)
}

func (c *compilation) using(nodes []*html.Node, names ...string) []*html.Node {
	for _, n := range nodes {
		for _, name := range names {
			c.used[n] = append(c.used[n], hook.Matching(n, name)...)
		}
	}
	return nodes
}

// keyed calls rule for each own element with a hook that takes a key.
func (r on[T]) keyed(family string, rule func(n *html.Node, key string)) {
	for _, n := range r.hooked(family) {
		for _, name := range hook.Matching(n, family) {
			if dom.Contains(r.root, n) {
				rule(n, strings.ToLower(name[len(family):]))
			}
		}
	}
}

// drop takes elements out of the mock, so that no later rule sees them.
func (r on[T]) drop(names ...string) { dom.Remove(r.find(hook.Has(names...))...) }

// keeps reports whether the rules so far leave n in the page.
func (r on[T]) keeps(n *html.Node) bool { return len(r.Select(n).Kept().Nodes()) > 0 }

// frame keeps the elements with a hook only for data that passes the test.
// One that also holds any of the others stays for their sake.
func (r on[T]) frame(name string, test func(T) bool, others ...string) {
	r.Select(slices.DeleteFunc(r.hooked(name), func(n *html.Node) bool {
		return dom.First(dom.Below(n), hook.Has(others...)) != nil
	})...).KeepIf(test)
}

func itself[T any](value T) T { return value }

func nonEmpty[T, U any](items func(T) []U) func(T) bool {
	return func(data T) bool { return len(items(data)) > 0 }
}
