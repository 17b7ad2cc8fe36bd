package transform

import "sync"

type condition struct {
	scope scope
	holds func(*state) bool
}

func (r *Rules[T]) condition(test func(T) bool) condition {
	return condition{r.scope, func(s *state) bool { return test(r.data(s)) }}
}

func (when condition) control(c *compiler, body func()) {
	c.read(when.scope)
	inner := c.nested(body)
	c.step(func(s *state) {
		if when.holds(s) {
			inner.run(s)
		}
	})
}

func (d *draft) addControl(run span, added control) {
	e := d.edit(run)
	e.controls = append(e.controls, added)
}

// KeepIf writes the nodes only for data that passes the test.
func (s Selection[T]) KeepIf(test func(T) bool) Selection[T] {
	for _, run := range s.spans {
		s.rules.draft.addControl(run, s.rules.condition(test).control)
	}
	return s
}

// CloneFor writes each selected node or run once per item, transformed by rules.
// Where a list is drawn with several items, narrow them with [Selection.Samples].
func CloneFor[T, U any](items func(T) []U, rules func(*Rules[U])) Transformation[T] {
	return CloneJoined(items, Text(""), rules)
}

// CloneJoined is [CloneFor] with a separator between the clones.
func CloneJoined[T, U any](items func(T) []U, separator Value, rules func(*Rules[U])) Transformation[T] {
	return func(selection Selection[T]) {
		outer := selection.rules
		for _, run := range selection.spans {
			inner := newRules[U](outer.draft, run)
			rules(inner)
			outer.draft.addControl(run, func(c *compiler, body func()) {
				c.read(outer.scope)
				between := c.nested(func() { separator.emit(c) })
				clone := c.bound(inner.scope, body)
				c.step(func(s *state) {
					current := inner.box(s)
					for i, item := range items(outer.data(s)) {
						if i > 0 {
							between.run(s)
						}
						current.value = item
						clone.run(s)
						s.flushIfFull()
					}
				})
			})
		}
	}
}

// With transforms the selection by rules for a part of the data, and drops it
// where part reports that there is none.
func With[T, U any](part func(T) (U, bool), rules func(*Rules[U])) Transformation[T] {
	return func(selection Selection[T]) {
		outer := selection.rules
		for _, run := range selection.spans {
			inner := newRules[U](outer.draft, run)
			rules(inner)
			outer.draft.addControl(run, func(c *compiler, body func()) {
				c.read(outer.scope)
				shown := c.bound(inner.scope, body)
				c.step(func(s *state) {
					if value, ok := part(outer.data(s)); ok {
						inner.box(s).value = value
						shown.run(s)
					}
				})
			})
		}
	}
}

// Once is a transformation that renders the selection once per distinct value
// of its scope, and keeps the bytes as long as the template lives. The data
// must not change meanwhile. It covers the rules given before it, and does
// nothing where the selection also shows data of an outer scope.
func Once[T comparable](selection Selection[T]) {
	rules := selection.rules
	for _, run := range selection.spans {
		rules.draft.addControl(run, func(c *compiler, body func()) {
			c.read(rules.scope)
			inner, selfContained := c.isolated(rules.scope, body)
			if !selfContained {
				c.step(inner.run)
				return
			}
			var lock sync.RWMutex
			rendered := map[T]string{}
			c.step(func(s *state) {
				lock.RLock()
				text, ok := rendered[rules.data(s)]
				lock.RUnlock()
				if !ok {
					text = s.capture(inner)
					if s.err == nil {
						lock.Lock()
						rendered[rules.data(s)] = text
						lock.Unlock()
					}
				}
				s.out = append(s.out, text...)
			})
		})
	}
}
