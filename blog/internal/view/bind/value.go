package bind

import (
	"time"

	"madness/blog/internal/digest"
	"madness/transform"
)

// Reading gathers all that one page reads, for its fingerprint.
type Reading struct {
	*digest.Mix
	Memory digest.Memory
}

// Value takes something to show from data of type T, and knows what that reads.
type Value[T, U any] struct {
	get   func(T) U
	reads func(T, Reading) // nil if the result stands for it
}

// Of is a value whose result goes into the fingerprint, so that nothing it
// reads can be forgotten. It must cope with any data, whatever conditions
// surround its place.
func Of[T, U any](get func(T) U) Value[T, U] { return Value[T, U]{get: get} }

// Costly is a value that is too slow to work out for a fingerprint, and adds
// what it is made from instead. For a list, that must cover its items too.
func Costly[T, U any](reads func(T, Reading), get func(T) U) Value[T, U] {
	return Value[T, U]{get, reads}
}

// Passage is a post's text, or a part of it.
type Passage struct {
	HTML transform.HTML
	Math bool
}

// read notes that the rules use a value, once for all the marks of a selection.
func read[T, U any](s Selection[T], v Value[T, U], add func(*digest.Mix, U)) {
	r := s.rules
	switch {
	case len(s.marks) == 0:
	case v.reads != nil:
		r.reads, r.costly = append(r.reads, v.reads), true
	default:
		r.reads = append(r.reads, func(data T, into Reading) { add(into.Mix, v.get(data)) })
	}
}

func addText(m *digest.Mix, text string)  { m.Text(text) }
func addNumber(m *digest.Mix, number int) { m.Number(number) }
func addFlag(m *digest.Mix, flag bool)    { m.Flag(flag) }
func addPassage(m *digest.Mix, p Passage) { m.Text(string(p.HTML)).Flag(p.Math) }
func addTime(m *digest.Mix, t time.Time)  { m.Time(t) }
