package transform

import (
	"errors"
	"slices"

	"golang.org/x/net/html"
)

// Compile runs the rules on a copy of the mock and returns the template, or
// every fault that it found, each an [*Error].
func Compile[T any](mock *Mock, rules func(*Rules[T])) (*Template[T], error) {
	working := mock.SnippetOf(slices.Collect(mock.root.ChildNodes())...)
	d := &draft{mock: working, edits: map[span]*edit{}, ranges: map[*html.Node][]span{}}
	top := newRules[T](d, span{working.root, working.root})
	rules(top)

	c := &compiler{draft: d, at: working.root, open: map[span]bool{}}
	whole := c.bound(top.scope, func() { c.span(top.root) })
	if err := errors.Join(d.errors...); err != nil {
		return nil, err
	}
	return newTemplate(top, whole), nil
}

// compiler turns a draft into a program, joining all fixed bytes between steps.
type compiler struct {
	*draft
	program program
	literal []byte

	at     *html.Node    // the node being written, for messages
	parent *html.Node    // the element it is written into
	inJSON bool          // that element is a script which holds JSON
	open   map[span]bool // the spans being written
	scopes []scope       // the data at hand, outermost first
	reads  []scope       // every use of data so far
}

func (c *compiler) write(markup string) { c.literal = append(c.literal, markup...) }

func (c *compiler) step(do step) {
	c.program = append(c.program, instruction{string(c.literal), do})
	c.literal = nil
}

func (c *compiler) fail(problem, remedy string) { c.draft.fail(c.at, problem, remedy) }

func (c *compiler) read(s scope) {
	if !slices.Contains(c.scopes, s) {
		c.fail("a rule uses an item's data outside the part that is cloned for it",
			"keep the rule's nodes inside that part")
	}
	c.reads = append(c.reads, s)
}

// nested compiles what body writes into a program of its own.
func (c *compiler) nested(body func()) program {
	outer, literal := c.program, c.literal
	c.program, c.literal = nil, nil
	body()
	if len(c.literal) > 0 {
		c.step(nil)
	}
	inner := c.program
	c.program, c.literal = outer, literal
	return inner
}

// bound is nested with one more scope at hand.
func (c *compiler) bound(s scope, body func()) program {
	c.scopes = append(c.scopes, s)
	defer func() { c.scopes = c.scopes[:len(c.scopes)-1] }()
	return c.nested(body)
}

// isolated is nested, and reports whether own is the only outer data it reads.
func (c *compiler) isolated(own scope, body func()) (program, bool) {
	start := len(c.reads)
	inner := c.nested(body)
	return inner, !slices.ContainsFunc(c.reads[start:], func(s scope) bool {
		return s != own && slices.Contains(c.scopes, s)
	})
}

func (c *compiler) values(values []Value) {
	for _, value := range values {
		value.emit(c)
	}
}

// siblings writes the nodes of a run, each range that starts in it as a whole.
func (c *compiler) siblings(within span) {
	for n := within.first; n != nil; n = n.NextSibling {
		widest := span{n, n}
		for _, run := range c.ranges[n] {
			switch {
			case c.open[run] || !run.has(widest.last):
			case within.has(run.last):
				widest = run
			case n != within.first:
				c.draft.fail(n, "two ranges overlap", "let one hold the other, or keep them apart")
			}
		}
		if e := c.edits[widest]; e == nil || !e.cut {
			c.span(widest)
		}
		n = widest.last
		if n == within.last {
			return
		}
	}
}

func (c *compiler) span(run span) {
	outer := c.at
	c.at = run.first
	defer func() { c.at = outer }()
	e := c.edits[run]
	switch {
	case e == nil:
		c.node(run.first, &edit{content: []Value{children{run.first}}})
	case c.open[run]:
		c.fail("a node is moved into itself", "put it somewhere outside")
	case !e.removed:
		c.open[run] = true
		c.controlled(e.controls, func() {
			c.values(e.before)
			c.wrapped(e.wrappers, func() { c.core(run, e) })
			c.values(e.after)
		})
		delete(c.open, run)
	}
}

func (c *compiler) controlled(controls []control, body func()) {
	if len(controls) == 0 {
		body()
		return
	}
	last := len(controls) - 1
	controls[last](c, func() { c.controlled(controls[:last], body) })
}

func (c *compiler) wrapped(wrappers []*html.Node, body func()) {
	if len(wrappers) == 0 {
		body()
		return
	}
	last := len(wrappers) - 1
	c.element(wrappers[last], attributesOf(wrappers[last]), func() { c.wrapped(wrappers[:last], body) })
}

func (c *compiler) core(run span, e *edit) {
	switch {
	case e.substituted:
		c.values(e.substitute)
	case run.single():
		c.node(run.first, e)
	default:
		c.siblings(run)
	}
}
