package outline

import (
	"iter"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/mock/hook"
)

// This file shows a finished outline to those who judge it. They change nothing.

// Document is the edited mock.
func (o *Outline) Document() *html.Node { return o.root }

// EveryMark yields the marks of the page and of its items, outer ones first.
func (o *Outline) EveryMark() iter.Seq[*Mark] { return all(o.Marks) }

// Writes reports whether n reaches the site, if only with its content.
func (o *Outline) Writes(n *html.Node) bool { return o.keeps(n) }

// HadHook reports whether n was drawn with one of the hooks, even as an id that Settle has stripped.
func (o *Outline) HadHook(n *html.Node, names ...string) bool {
	return hook.Has(names...)(n) || slices.Contains(names, o.strippedIDs[n])
}

// IsPlace reports whether a value lands at the mark.
func (m *Mark) IsPlace() bool { return m.fills() }
