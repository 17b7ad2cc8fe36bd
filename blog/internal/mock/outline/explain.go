package outline

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
)

// Action is what becomes of a part of a mock.
type Action string

// The actions.
const (
	Fill   Action = "fill"
	Repeat Action = "repeat"
	KeepIf Action = "keep-if"
	Remove Action = "remove"
	Stay   Action = "stay"
)

// Note tells how one part of a mock was read.
type Note struct {
	fault.Place
	Action    Action
	Element   string // as a short selector
	Attribute string
	Shows     string // with the lists that it is in, as in cards/tags/name
	Text      string // as drawn
	Holder    string // the element that goes when there is nothing to show
	Samples   []int  // the lines of a list's further items
	Separator string
	Reason    string // for a removal
	Parts     []int  // the nodes that it is about, counted from 0 through the mock as drawn

	nodes []*html.Node
}

// Explain returns a note for every mark, removal and drawn text, by line.
// locate narrows the place of an element to the line that has some text.
func (o *Outline) Explain(locate func(fault.Place, string) fault.Place) []Note {
	notes := slices.Concat(explainMarks(o.Marks, ""), o.removals)
	for _, n := range o.DrawnNodes() {
		if dom.IsWords(n) && !dom.IsUnseen(n.Parent) {
			notes = append(notes, Note{Place: o.At(n), Action: Stay, Element: describe(n), Text: n.Data,
				nodes: []*html.Node{n}})
		}
	}
	numbers := numbered(o.asDrawn)
	for i := range notes {
		note := &notes[i]
		note.Parts = numbers.of(note.nodes)
		if firstLine, _, _ := strings.Cut(strings.TrimSpace(note.Text), "\n"); note.Action == Stay {
			note.Place = locate(note.Place, firstLine)
		}
		note.Text = strings.Join(strings.Fields(note.Text), " ")
	}
	own := o.At(o.root).File
	slices.SortStableFunc(notes, func(a, b Note) int {
		return cmp.Or(strings.Compare(strings.TrimPrefix(a.File, own), strings.TrimPrefix(b.File, own)),
			cmp.Compare(a.Line, b.Line))
	})
	return distinct(notes)
}

func explainMarks(marks []*Mark, within string) (notes []Note) {
	for _, m := range marks {
		note := Note{Place: m.At, Action: Fill, Element: describe(cmp.Or(m.Last, m.Node)), Attribute: m.Attribute,
			Shows: within + m.Of, Text: m.Sample, Separator: m.Separator, nodes: m.nodes()}
		if m.Key != "" && m.Key != m.Sample {
			note.Shows += ":" + m.Key
		}
		if m.Holder != nil {
			note.Holder = describe(m.Holder)
		}
		for _, sample := range m.Samples {
			note.Samples = append(note.Samples, sample.Line)
		}
		switch m.Role {
		case Each:
			note.Action, note.Element = Repeat, describe(m.Node)
			if m.Last != nil && m.Last != m.Node {
				note.Element += " to " + describe(m.Last)
			}
		case If, With:
			note.Action, note.Text = KeepIf, m.Then
		default:
		}
		if m.Of != ownPost {
			notes = append(notes, note)
		}
		if m.Of != "subheadings" || !strings.Contains(within, m.Of) { // deeper levels are alike
			notes = append(notes, explainMarks(m.Marks, note.Shows+"/")...)
		}
	}
	return notes
}

// distinct makes one note of those for the parts of a date, and of any other twins.
func distinct(notes []Note) (kept []Note) {
	for _, note := range notes {
		isTwin := func(other Note) bool {
			return other.Place == note.Place && other.Action == note.Action && other.Element == note.Element &&
				other.Attribute == note.Attribute && other.Shows == note.Shows && other.Text == note.Text
		}
		const farthest = 20
		recent := kept[max(len(kept)-farthest, 0):]
		if i := slices.IndexFunc(recent, isTwin); i >= 0 {
			recent[i].Holder = cmp.Or(recent[i].Holder, note.Holder)
			recent[i].Parts = append(recent[i].Parts, note.Parts...)
		} else {
			kept = append(kept, note)
		}
	}
	return kept
}

func (r *reader) noteRemoval(n *html.Node, why string) {
	if r.keeps(n) && (n.Type == html.ElementNode || dom.IsWords(n)) {
		r.removals = append(r.removals, Note{Place: r.At(n), Action: Remove, Element: describe(n), Text: dom.Text(n),
			Reason: why, nodes: []*html.Node{n}})
	}
}

// describe names an element, or the one that holds a text, by its tag and its
// first id or class of the designer's own.
func describe(n *html.Node) string {
	if dom.Is(n, groupTag) && dom.Is(n.FirstChild, "dt") {
		n = n.FirstChild
	}
	for n.Parent != nil && (n.Type != html.ElementNode || dom.Is(n, groupTag)) {
		n = n.Parent
	}
	if id := dom.Attr(n, "id"); id != "" && !hook.Is(id) {
		return n.Data + "#" + id
	}
	for _, class := range dom.Classes(n) {
		if !hook.Is(class) {
			return n.Data + "." + class
		}
	}
	return n.Data
}
