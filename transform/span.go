package transform

import (
	"iter"

	"golang.org/x/net/html"
)

// span is a run of siblings. A single node is a span of one.
type span struct{ first, last *html.Node }

func (s span) single() bool { return s.first == s.last }

func (s span) nodes() iter.Seq[*html.Node] {
	return func(yield func(*html.Node) bool) {
		for n := s.first; n != nil && yield(n) && n != s.last; {
			n = n.NextSibling
		}
	}
}

// tree yields the nodes of s and all below them.
func (s span) tree() iter.Seq[*html.Node] {
	return func(yield func(*html.Node) bool) {
		for top := range s.nodes() {
			if !yield(top) {
				return
			}
			for n := range top.Descendants() {
				if !yield(n) {
					return
				}
			}
		}
	}
}

func (s span) has(n *html.Node) bool {
	for member := range s.nodes() {
		if member == n {
			return true
		}
	}
	return false
}
