package outline

import (
	"cmp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// IsSample reports whether a note is about something that goes for being a sample.
func (note Note) IsSample() bool {
	return note.Action == Remove && strings.Contains(note.Reason, "sample")
}

// nodes is the mark's node, with the siblings that make one item with it.
func (m *Mark) nodes() (nodes []*html.Node) {
	for n := m.Node; n != nil; n = n.NextSibling {
		nodes = append(nodes, n)
		if n == cmp.Or(m.Last, m.Node) {
			break
		}
	}
	return nodes
}

// numbering tells how many nodes came before each in the mock as drawn.
type numbering map[*html.Node]int

func numbered(drawn []*html.Node) numbering {
	numbers := make(numbering, len(drawn))
	for i, n := range drawn {
		numbers[n] = i
	}
	return numbers
}

func (numbers numbering) has(n *html.Node) bool {
	_, isDrawn := numbers[n]
	return isDrawn
}

// of numbers some nodes. One that the reading made counts as what it holds, or else as what holds it.
func (numbers numbering) of(nodes []*html.Node) (parts []int) {
	for _, n := range nodes {
		standIns := []*html.Node{n}
		if !numbers.has(n) {
			standIns = dom.All(n.ChildNodes(), numbers.has)
		}
		if len(standIns) == 0 {
			standIns = []*html.Node{dom.First(n.Ancestors(), numbers.has)}
		}
		for _, standIn := range standIns {
			if numbers.has(standIn) {
				parts = append(parts, numbers[standIn])
			}
		}
	}
	return parts
}
