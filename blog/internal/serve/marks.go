package serve

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/view"
	"madness/transform"
)

// marksAttribute lists the numbers of the marks that are on an element.
const marksAttribute = "data-madness-marks"

// mark is a note or a finding, as the board shows it.
type mark struct {
	fault.Place
	number                int
	line                  string // with its file, if that is an include
	sort, subject, detail string
}

// marked is a mock as drawn, whose elements name their marks.
type marked struct {
	file  string
	mock  *transform.Mock
	marks []mark
}

// markUp puts on a mock its findings, and then its notes.
func markUp(e view.Explanation, findings []fault.Fault) *marked {
	m := &marked{file: e.Mock, mock: e.Drawn()}
	nodes := slices.Collect(dom.Below(m.mock.Document().Get(0)))
	for _, f := range findings {
		if on := m.elementsAt(nodes, f.Place); on != nil || f.File == e.Mock {
			m.add(mark{Place: f.Place, sort: "finding", subject: f.Problem, detail: f.Remedy}, on)
		}
	}
	for _, note := range e.Notes {
		var on []*html.Node
		for _, part := range note.Parts {
			on = append(on, nodes[part])
		}
		m.add(mark{Place: note.Place, sort: sortOf(note), subject: note.Subject(), detail: note.Detail()}, on)
	}
	return m
}

func sortOf(note outline.Note) string {
	if note.IsSample() {
		return "sample"
	}
	return string(note.Action)
}

// add numbers a mark, and puts it on some elements. One for a text goes on the element around it.
func (m *marked) add(one mark, on []*html.Node) {
	one.number, one.line = len(m.marks), strconv.Itoa(one.Line)
	if one.Line == 0 {
		one.line = path.Base(one.File)
	} else if one.File != m.file {
		one.line = path.Base(one.File) + ":" + one.line
	}
	m.marks = append(m.marks, one)
	number := strconv.Itoa(one.number)
	for _, n := range on {
		if n.Type != html.ElementNode && dom.IsBlank(n) && len(on) > 1 {
			continue
		}
		if n.Type != html.ElementNode {
			n = n.Parent
		}
		if numbers := strings.Fields(dom.Attr(n, marksAttribute)); !slices.Contains(numbers, number) {
			dom.SetAttr(n, marksAttribute, strings.Join(append(numbers, number), " "))
		}
	}
}

// elementsAt returns the outermost elements that start on a line, or else the last to start before it.
func (m *marked) elementsAt(nodes []*html.Node, place fault.Place) (found []*html.Node) {
	at := func(n *html.Node) fault.Place { return fault.Place(m.mock.Position(n)) }
	var before *html.Node
	for _, n := range nodes {
		switch {
		case n.Type != html.ElementNode || at(n).File != place.File || at(n).Line == 0:
		case at(n) == place && at(n.Parent) != place:
			found = append(found, n)
		case at(n).Line < place.Line && at(n).Line >= at(cmp.Or(before, n)).Line:
			before = n
		}
	}
	if found == nil && before != nil {
		return []*html.Node{before}
	}
	return found
}
