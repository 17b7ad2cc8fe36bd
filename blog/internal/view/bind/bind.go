// Package bind joins an outline to data. It is [transform] with two
// differences: selectors pick an outline's marks, and accessors are Values,
// so that a page's fingerprint follows from its rules.
//
//	r.Maybe("[of=title]").Text(title)
//	r.Maybe("[of=tags]").Do(bind.CloneFor(tags, tag))
//
// A selector sees only the marks of its own item, and the order of rules does
// not matter. A mark says where its value lands, and what goes if there is none.
package bind

import (
	"errors"
	"fmt"
	"iter"

	"github.com/andybalholm/cascadia"

	"madness/blog/internal/digest"
	"madness/blog/internal/mock/outline"
	"madness/transform"
)

// Rules says what fills the marks of a page or of an item, given data of type T.
type Rules[T any] struct {
	*binding
	reader[T]
	engine *transform.Rules[T]
	marks  []*outline.Mark
	rules  map[*outline.Mark]func()
	parts  []transform.Value // of the attribute that is being filled
}

// binding is what all the rules for one outline share.
type binding struct {
	fixed  digest.Mix // the text that is built into the template
	faults []error
}

// reader goes over all that some rules show, without rendering it.
type reader[T any] struct {
	reads    []func(T, Reading)
	passages []func(T, func(Passage))
	costly   bool
}

func (r *reader[T]) read(data T, into Reading) {
	for _, read := range r.reads {
		read(data, into)
	}
}

func (r *reader[T]) eachPassage(data T, visit func(Passage)) {
	for _, each := range r.passages {
		each(data, visit)
	}
}

// Bound tells what the pages of one outline read.
type Bound[T any] struct {
	*reader[T]
	digest digest.Sum
}

// Bind gives the engine all that the outline and the table ask for. A mark that
// the table leaves out is an error.
func Bind[T any](engine *transform.Rules[T], o *outline.Outline, table func(*Rules[T])) (Bound[T], error) {
	engine.Select(o.Hidden...).Remove()
	engine.Select(o.Unwrapped...).Unwrap()
	b := &binding{}
	r := run(b, engine, o.Marks, table)
	return Bound[T]{r, b.fixed.Add(o.Digest).Sum()}, errors.Join(b.faults...)
}

// Fingerprint covers the outline, and all that the rules read of the data.
func (b Bound[T]) Fingerprint(data T, into Reading) {
	into.Add(b.digest)
	b.read(data, into)
}

// Passages yields all of the posts' texts that a page shows.
func (b Bound[T]) Passages(data T) iter.Seq[Passage] {
	return func(yield func(Passage) bool) {
		wanted := true
		b.eachPassage(data, func(p Passage) { wanted = wanted && yield(p) })
	}
}

// run takes the table's rules in the order of the marks, which says what wraps what.
func run[T any](b *binding, engine *transform.Rules[T], marks []*outline.Mark, table func(*Rules[T])) *reader[T] {
	r := &Rules[T]{binding: b, engine: engine, marks: marks, rules: map[*outline.Mark]func(){}}
	table(r)
	for _, m := range marks {
		if rule := r.rules[m]; rule != nil {
			rule()
		} else {
			b.fail(m, "no rule fills")
		}
	}
	return &r.reader
}

func (b *binding) fail(m *outline.Mark, problem string) {
	remedy := "this is a bug; report it along with the mock"
	b.faults = append(b.faults, m.At.Error(fmt.Sprintf("%s the mark %s[of=%s]", problem, m.Role, m.Of), remedy))
}

// Maybe selects the marks that match. There may be none.
func (r *Rules[T]) Maybe(selector string) Selection[T] {
	s := Selection[T]{rules: r}
	matcher := cascadia.MustCompile(selector)
	for _, m := range r.marks {
		if m.Matches(matcher) {
			s.marks = append(s.marks, m)
		}
	}
	return s
}
