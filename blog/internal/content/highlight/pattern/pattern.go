// Package pattern matches regexp2's expressions, and counts the steps it takes.
// regexp2 parses them, but its own matcher can be stopped only by the clock.
package pattern

import (
	"strconv"

	"github.com/dlclark/regexp2/v2/syntax"
)

// Pattern is a compiled expression. It is safe for concurrent use.
type Pattern struct {
	Names []string // of its groups, by number

	match step
	first starts
	loops int
}

// step matches a part of a pattern at a position, and then all that follows it.
type step func(m *Matcher, at int) bool

// Compile compiles an expression in the syntax of regexp2.
func Compile(expression string) (*Pattern, error) {
	tree, err := syntax.Parse(expression, syntax.ParseOptions{})
	if err != nil {
		return nil, err
	}
	p := &Pattern{Names: tree.Caplist}
	for number := len(p.Names); number < tree.Captop; number++ {
		p.Names = append(p.Names, strconv.Itoa(number))
	}
	c := &compiler{}
	whole := c.compile(tree.Root, accept())
	p.match, p.first, p.loops = whole.match, whole.first, c.loops
	return p, c.err
}

// CanStartWith errs on the side of yes.
func (p *Pattern) CanStartWith(r rune) bool { return p.first.allows(r) }

// Exhausted is what a Matcher panics with when it has no steps left.
type Exhausted struct{}

// maxDepth bounds the stack, which grows with each turn of a repeated group.
const maxDepth = 100_000

// Matcher matches patterns, one at a time, until its steps are spent.
type Matcher struct {
	Steps int // that are left

	text       []rune
	start, end int
	groups     []group
	trail      []replaced
	loops      []turn
	depth      int
}

type group struct{ opened, from, to int }

// replaced is what a group held before its latest capture.
type replaced struct{ number, from, to int }

// Spend takes steps, and panics with Exhausted if there are too few.
func (m *Matcher) Spend(steps int) {
	m.Steps -= steps
	if m.Steps < 0 {
		panic(Exhausted{})
	}
}

// Match reports whether p matches text exactly at a position.
func (m *Matcher) Match(p *Pattern, text []rune, at int) bool {
	m.Spend(2 + len(p.Names)/4)
	m.text, m.start, m.depth = text, at, 0
	m.groups, m.trail = m.groups[:0], m.trail[:0]
	for range p.Names {
		m.groups = append(m.groups, group{from: -1})
	}
	if len(m.loops) < p.loops {
		m.loops = make([]turn, p.loops)
	}
	return p.match(m, at)
}

// Group returns where a group of the last match is. One that took no part is empty.
func (m *Matcher) Group(number int) (from, to int) {
	if g := m.groups[number]; g.from >= 0 {
		return g.from, g.to
	}
	return 0, 0
}

// undo forgets all captures but the first few.
func (m *Matcher) undo(kept int) {
	for i := len(m.trail) - 1; i >= kept; i-- {
		old := m.trail[i]
		m.groups[old.number].from, m.groups[old.number].to = old.from, old.to
	}
	m.trail = m.trail[:kept]
}
