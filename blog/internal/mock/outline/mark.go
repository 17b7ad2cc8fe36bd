package outline

import (
	"iter"
	"time"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// Role is what a mark makes of its node.
type Role string

// The roles. The first five are places for a value.
const (
	Text       Role = "text"
	Date       Role = "date"
	Number     Role = "number"
	Markup     Role = "html"
	Background Role = "background" // the image in a style attribute
	If         Role = "if"
	Each       Role = "each" // an item, with marks of its own
	With       Role = "with" // an item that comes at most once
)

// Mark says what belongs at one node of a mock. Selectors see it as an
// element named for its role, with the attributes "of" and "key".
type Mark struct {
	Role Role
	Of   string
	Key  string // which one, as in madness-field-KEY
	At   fault.Place

	Node   *html.Node // a text node for a place in text, else an element
	Last   *html.Node // the end of an item that is several siblings
	Holder *html.Node // if not nil, it goes when there is nothing to show
	Sample string     // what was drawn in its place

	// A place may be an attribute, or a part of one. Further parts follow it.
	Attribute     string
	Before, After string
	Follows       bool
	InJSON        bool // the place is a whole string in a script, which ends with After

	WriteDate   func(time.Time) string
	WriteNumber func(int) string
	Then, Else  string // what an If makes of its attribute; "" removes it

	Marks           []*Mark
	Separator       string            // markup for between the items
	Samples         []fault.Place     // where further items were drawn
	Drawn           int               // how many items there were
	Column, Columns int               // its share of a list that is drawn in several
	Classes         map[string]string // by tag, for the blocks of a post's text
	Image           *html.Node        // a sample in such a text that says how wide its images are drawn
	Rest            []*html.Node      // those items

	element *html.Node
}

func text(of string) Mark { return Mark{Role: Text, Of: of} }

// Matches reports whether a selector picks the mark.
func (m *Mark) Matches(selector cascadia.Matcher) bool { return selector.Match(m.element) }

// fills reports whether the mark is a place for a value.
func (m *Mark) fills() bool { return m.Role != If && m.Role != Each && m.Role != With }

// all yields the marks and those inside them.
func all(marks []*Mark) iter.Seq[*Mark] {
	return func(yield func(*Mark) bool) { visit(marks, yield) }
}

func visit(marks []*Mark, yield func(*Mark) bool) bool {
	for _, m := range marks {
		if !yield(m) || !visit(m.Marks, yield) {
			return false
		}
	}
	return true
}

// settled leaves out the marks whose nodes are gone, and gives the others
// their elements, inside parent.
func (o *Outline) settled(marks []*Mark, parent *html.Node) (kept []*Mark) {
	for _, m := range marks {
		if !o.keeps(m.Node) {
			continue
		}
		m.element = dom.Element(string(m.Role), "of", m.Of, "key", m.Key)
		m.Marks = o.settled(m.Marks, m.element)
		parent.AppendChild(m.element)
		kept = append(kept, m)
	}
	return kept
}
