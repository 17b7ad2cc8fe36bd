package pattern

import "github.com/dlclark/regexp2/v2/syntax"

func (c *compiler) alternatives(n *syntax.RegexNode, next part) part {
	var first starts
	choices := make([]part, len(n.Children))
	for i, child := range n.Children {
		choices[i] = c.compile(child, next)
		first = first.or(choices[i].first)
	}
	return part{first, func(m *Matcher, at int) bool {
		m.Spend(2 + len(choices)/3)
		for i := range choices {
			if (at >= len(m.text) || choices[i].first.allows(m.text[at])) && choices[i].match(m, at) {
				return true
			}
		}
		return false
	}}
}

func (c *compiler) capture(n *syntax.RegexNode, next part) part {
	number := n.M
	inside := c.compile(n.Children[0], part{next.first, func(m *Matcher, at int) bool {
		m.Spend(3)
		g, kept := m.groups[number], len(m.trail)
		m.trail = append(m.trail, replaced{number, g.from, g.to})
		m.groups[number].from, m.groups[number].to = min(g.opened, at), max(g.opened, at)
		if next.match(m, at) {
			return true
		}
		m.undo(kept)
		return false
	}})
	return part{inside.first, func(m *Matcher, at int) bool {
		m.Spend(2)
		before := m.groups[number].opened
		m.groups[number].opened = at
		if inside.match(m, at) {
			return true
		}
		m.groups[number].opened = before
		return false
	}}
}

// sealed compiles the groups that are not backtracked into: atomic ones and look-arounds.
func (c *compiler) sealed(n *syntax.RegexNode, next part) part {
	inside, first := c.compile(n.Children[0], accept()), next.first
	wanted, moves := n.T != syntax.NtNegLook, n.T == syntax.NtAtomic
	if moves {
		first = inside.first
	}
	return part{first, func(m *Matcher, at int) bool {
		m.Spend(2)
		kept := len(m.trail)
		found := inside.try(m, at)
		if moves {
			at = m.end
		}
		if found == wanted && next.match(m, at) {
			return true
		}
		m.undo(kept)
		return false
	}}
}

// turnSteps grows with the stack, which outgrows first the processor's predictions and then its caches.
func turnSteps(depth int) int { return 6 + min(depth, 30) + min(depth/128, 120) }

// turn is how often a loop has gone round, and where it last began to.
type turn struct{ count, began int }

type loop struct {
	slot, least, most int
	lazy              bool
	body, next        part
}

func (c *compiler) loop(n *syntax.RegexNode, next part) part {
	l := &loop{slot: c.loops, least: n.M, most: n.N, lazy: n.T == syntax.NtLazyloop, next: next}
	c.loops++
	l.body = c.compile(n.Children[0], part{anything(), l.choose})
	first := l.body.first
	if l.least == 0 {
		first = first.or(next.first)
	}
	return part{first, func(m *Matcher, at int) bool {
		outer := m.loops[l.slot]
		m.loops[l.slot] = turn{began: -1}
		if l.choose(m, at) {
			return true
		}
		m.loops[l.slot] = outer
		return false
	}}
}

// choose goes round again or goes on. A turn that took nothing is the last.
func (l *loop) choose(m *Matcher, at int) bool {
	last := m.loops[l.slot]
	switch {
	case last.count < l.least:
		return l.again(m, at)
	case last.count >= l.most || last.began == at:
		return l.next.try(m, at)
	case l.lazy:
		return l.next.try(m, at) || l.again(m, at)
	}
	return l.again(m, at) || l.next.try(m, at)
}

func (l *loop) again(m *Matcher, at int) bool {
	m.Spend(turnSteps(m.depth))
	if m.depth >= maxDepth {
		panic(Exhausted{})
	}
	last := m.loops[l.slot]
	m.loops[l.slot] = turn{last.count + 1, at}
	m.depth++
	found := l.body.try(m, at)
	m.depth--
	m.loops[l.slot] = last
	return found
}
