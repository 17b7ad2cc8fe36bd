package transform

import (
	"slices"

	"golang.org/x/net/html"
)

// Rules says what becomes of one part of a mock, given data of type T. It is
// valid only during the function that it is passed to.
type Rules[T any] struct {
	draft *draft
	scope scope
	root  span
}

// scope numbers a place where data is bound: the template, a loop or a With.
type scope int

// draft is a copy of a mock with the edits that rules have asked for so far.
type draft struct {
	mock   *Mock
	edits  map[span]*edit
	ranges map[*html.Node][]span // by first node
	cells  []func() cell         // by scope
	errors []error
}

// edit is all that rules ask of one span. From the outside in, it is written
// as: controls, before and after, wrappers, then the substitute or the nodes.
type edit struct {
	removed, cut, unwrapped, substituted bool

	controls      []control // innermost first
	before, after []Value
	wrappers      []*html.Node // innermost first
	substitute    []Value
	attributes    []func([]attribute) []attribute
	content       []Value
}

// control runs the program of a span conditionally or repeatedly.
type control func(c *compiler, body func())

func newRules[T any](d *draft, root span) *Rules[T] {
	d.cells = append(d.cells, func() cell { return new(box[T]) })
	return &Rules[T]{d, scope(len(d.cells) - 1), root}
}

func (d *draft) edit(s span) *edit {
	if d.edits[s] == nil {
		d.edits[s] = &edit{content: []Value{children{s.first}}}
		if !s.single() {
			d.ranges[s.first] = append(d.ranges[s.first], s)
		}
	}
	return d.edits[s]
}

func (d *draft) fail(at *html.Node, problem, remedy string) {
	d.errors = append(d.errors, &Error{d.mock.Position(at), problem, remedy})
}

// Mock is the copy of the mock that the rules work on.
func (r *Rules[T]) Mock() *Mock { return r.draft.mock }

// Root selects what the rules are for: the document, or what is being cloned.
func (r *Rules[T]) Root() Selection[T] { return Selection[T]{r, []span{r.root}} }

// At selects the elements that match, the root included. It is an error if
// there are none.
func (r *Rules[T]) At(selector string) Selection[T] {
	found, ok := r.query(selector, r.root)
	if ok && len(found) == 0 {
		r.draft.errors = append(r.draft.errors, r.draft.mock.noMatch(selector, r.root.first))
	}
	return r.Select(found...)
}

// Maybe is [Rules.At] for elements that the mock need not have.
func (r *Rules[T]) Maybe(selector string) Selection[T] { return r.Root().Find(selector) }

// Select selects nodes of [Rules.Mock] that were found some other way. They
// may be text; nil ones are left out.
func (r *Rules[T]) Select(nodes ...*html.Node) Selection[T] {
	s := Selection[T]{rules: r}
	for _, n := range nodes {
		if n != nil {
			s.spans = append(s.spans, span{n, n})
		}
	}
	return s
}

// Range selects each run of siblings from an element that matches from to the
// nearest one that matches to. A run is cloned, wrapped, moved or removed as a
// whole; content and attributes go to each of its elements. It is an error if
// there is no such run.
func (r *Rules[T]) Range(from, to string) Selection[T] {
	starts, startsOK := r.query(from, r.root)
	ends, endsOK := r.query(to, r.root)
	s := Selection[T]{rules: r}
	for _, start := range starts {
		if slices.ContainsFunc(s.spans, func(run span) bool { return run.has(start) }) {
			continue
		}
		for n := start; n != nil; n = n.NextSibling {
			if slices.Contains(ends, n) {
				s.spans = append(s.spans, span{start, n})
				break
			}
		}
	}
	if startsOK && endsOK && len(s.spans) == 0 {
		r.draft.errors = append(r.draft.errors, r.draft.mock.noMatch(from+" … "+to, r.root.first))
	}
	return s
}

// SelectRange selects the run of siblings from first to last.
func (r *Rules[T]) SelectRange(first, last *html.Node) Selection[T] {
	if run := (span{first, last}); run.has(last) {
		return Selection[T]{r, []span{run}}
	}
	r.draft.fail(first, "a range does not end at a later sibling of its start", "give both ends the same parent")
	return r.Select()
}

func (r *Rules[T]) query(selector string, within ...span) ([]*html.Node, bool) {
	found, err := r.draft.mock.query(selector, r.root.first, within...)
	if err != nil {
		r.draft.errors = append(r.draft.errors, err)
	}
	return found, err == nil
}

// data is what the rules' scope is bound to during a render.
func (r *Rules[T]) data(s *state) T { return r.box(s).value }

func (r *Rules[T]) box(s *state) *box[T] { return s.cells[r.scope].(*box[T]) }
