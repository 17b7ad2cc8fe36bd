package bind

import (
	"sync"

	"madness/blog/internal/digest"
	"madness/blog/internal/mock/outline"
	"madness/transform"
)

// CloneFor writes an item once for each of a list, filled by table.
func CloneFor[T, U any](list Value[T, []U], table func(*Rules[U])) Transformation[T] {
	return func(s Selection[T]) {
		r := s.rules
		s.each(func(m *outline.Mark) {
			inner := clone(r.binding, r.engine, m, list.get, table)
			r.engine.Select(m.Holder).KeepIf(func(data T) bool { return len(list.get(data)) > 0 })
			nest(r, list, inner)
		}, outline.Each)
	}
}

// CloneOnce is CloneFor for a list that is the same on every page, and so is
// rendered and fingerprinted once.
func CloneOnce[T, U any](list func() []U, table func(*Rules[U])) Transformation[T] {
	return func(s Selection[T]) {
		r, items := s.rules, list()
		s.each(func(m *outline.Mark) {
			var inner *reader[U]
			nothing := func(T) (struct{}, bool) { return struct{}{}, true }
			span(r.engine, m).Do(transform.With(nothing, func(once *transform.Rules[struct{}]) {
				inner = clone(r.binding, once, m, func(struct{}) []U { return items }, table)
				once.Root().Do(transform.Once)
			}))
			if len(items) == 0 {
				r.engine.Select(m.Holder).Remove()
			}
			if inner.costly { // what a text reads is known better once it is rendered
				nest(r, Of(func(T) []U { return items }), inner)
				return
			}
			sum := sync.OnceValue(func() digest.Sum {
				into := Reading{Mix: new(digest.Mix)}
				readAll(items, inner, into)
				return into.Sum()
			})
			r.reads = append(r.reads, func(_ T, into Reading) { into.Add(sum()) })
		}, outline.Each)
	}
}

// With fills an item from a part of the data, and drops it where there is none.
func With[T, U any](part func(T) (U, bool), table func(*Rules[U])) Transformation[T] {
	noneOrOne := Of(func(data T) []U {
		if one, ok := part(data); ok {
			return []U{one}
		}
		return nil
	})
	return func(s Selection[T]) {
		r := s.rules
		s.each(func(m *outline.Mark) {
			span(r.engine, m).Do(transform.With(part, func(engine *transform.Rules[U]) {
				nest(r, noneOrOne, run(r.binding, engine, m.Marks, table))
			}))
		}, outline.With)
	}
}

func span[T any](engine *transform.Rules[T], m *outline.Mark) transform.Selection[T] {
	if m.Last == nil {
		return engine.Select(m.Node)
	}
	return engine.SelectRange(m.Node, m.Last)
}

func clone[T, U any](
	b *binding, engine *transform.Rules[T], m *outline.Mark, list func(T) []U, table func(*Rules[U]),
) (inner *reader[U]) {
	span(engine, m).Do(transform.CloneJoined(share(m, list), transform.HTML(m.Separator),
		func(engine *transform.Rules[U]) {
			inner = run(b, engine, m.Marks, table)
		}))
	return inner
}

// share is the part of a list that goes in one of the columns it is drawn in.
func share[T, U any](m *outline.Mark, list func(T) []U) func(T) []U {
	if m.Columns < 2 {
		return list
	}
	return func(data T) []U {
		items := list(data)
		start := func(column int) int { return (len(items)*column + m.Columns - 1) / m.Columns }
		return items[start(m.Column):start(m.Column+1)]
	}
}

// nest makes what an item's rules read a part of what the outer ones do.
func nest[T, U any](r *Rules[T], list Value[T, []U], inner *reader[U]) {
	r.costly = r.costly || inner.costly || list.reads != nil
	if list.reads != nil {
		r.reads = append(r.reads, list.reads)
	} else {
		r.reads = append(r.reads, func(data T, into Reading) { readAll(list.get(data), inner, into) })
	}
	if len(inner.passages) == 0 {
		return
	}
	r.passages = append(r.passages, func(data T, visit func(Passage)) {
		for _, item := range list.get(data) {
			inner.eachPassage(item, visit)
		}
	})
}

func readAll[U any](items []U, inner *reader[U], into Reading) {
	into.Number(len(items))
	for _, item := range items {
		inner.read(item, into)
	}
}
