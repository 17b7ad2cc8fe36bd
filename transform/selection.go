package transform

import (
	"slices"

	"golang.org/x/net/html"
)

// Selection is some nodes of a mock. Its transformations apply to each, do
// nothing if there are none, and return the selection so that they chain.
type Selection[T any] struct {
	rules *Rules[T]
	spans []span
}

// Transformation is a reusable step for [Selection.Do].
type Transformation[T any] func(Selection[T])

// Do applies the transformations in order.
func (s Selection[T]) Do(transformations ...Transformation[T]) Selection[T] {
	for _, transformation := range transformations {
		transformation(s)
	}
	return s
}

// Nodes returns the selected nodes.
func (s Selection[T]) Nodes() []*html.Node {
	var nodes []*html.Node
	for _, run := range s.spans {
		nodes = slices.AppendSeq(nodes, run.nodes())
	}
	return nodes
}

// Find selects the elements in and below s that match. There may be none.
func (s Selection[T]) Find(selector string) Selection[T] {
	found, _ := s.rules.query(selector, s.spans...)
	return s.rules.Select(found...)
}

// Samples says that the nodes or runs are samples of one item, such as the rows
// that a designer drew to show a list. It selects the first in each parent, and
// removes the others.
func (s Selection[T]) Samples() Selection[T] {
	firsts := Selection[T]{rules: s.rules}
	parents := map[*html.Node]bool{}
	for _, run := range s.spans {
		if parents[run.first.Parent] {
			s.rules.draft.edit(run).removed = true
		} else {
			firsts.spans = append(firsts.spans, run)
		}
		parents[run.first.Parent] = true
	}
	return firsts
}

// Kept narrows s to the nodes that the rules so far have not removed or
// replaced, by themselves or with an ancestor.
func (s Selection[T]) Kept() Selection[T] {
	return s.rules.Select(slices.DeleteFunc(s.Nodes(), s.rules.draft.drops)...)
}

func (d *draft) drops(n *html.Node) bool {
	for ; n.Parent != nil; n = n.Parent {
		cut := false
		for run, e := range d.edits {
			if run.first.Parent == n.Parent && run.has(n) {
				if e.removed || e.substituted {
					return true
				}
				cut = cut || e.cut
			}
		}
		if cut {
			return false
		}
		if e := d.edits[span{n.Parent, n.Parent}]; e != nil && !slices.ContainsFunc(e.content, isChildren) {
			return true
		}
	}
	return n != d.mock.root
}

// eachSpan edits every selected node or run as a whole.
func (s Selection[T]) eachSpan(change func(*edit)) Selection[T] {
	for _, run := range s.spans {
		change(s.rules.draft.edit(run))
	}
	return s
}

// eachElement edits every selected element, those of runs too.
func (s Selection[T]) eachElement(change func(*edit)) Selection[T] {
	for _, n := range s.Nodes() {
		if n.Type == html.ElementNode || n.Type == html.DocumentNode {
			change(s.rules.draft.edit(span{n, n}))
		}
	}
	return s
}
