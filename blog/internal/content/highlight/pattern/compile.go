package pattern

import (
	"fmt"
	"slices"
	"unicode"

	"github.com/dlclark/regexp2/v2/syntax"
)

// part is the rest of a pattern, from some node on.
type part struct {
	first starts
	match step
}

// try is match, but for the cost when the next character rules it out.
func (p *part) try(m *Matcher, at int) bool {
	m.Spend(1)
	return (at >= len(m.text) || p.first.allows(m.text[at])) && p.match(m, at)
}

// accept ends a pattern, or a group that is never entered again once it has matched.
func accept() part {
	return part{anything(), func(m *Matcher, at int) bool {
		m.end = at
		return true
	}}
}

type compiler struct {
	loops int
	err   error
}

func (c *compiler) compile(n *syntax.RegexNode, next part) part {
	switch n.T {
	case syntax.NtEmpty, syntax.NtUpdateBumpalong:
		return next
	case syntax.NtConcatenate, syntax.NtGroup:
		for _, child := range slices.Backward(n.Children) {
			next = c.compile(child, next)
		}
		return next
	case syntax.NtOne, syntax.NtNotone, syntax.NtSet:
		return single(n, next)
	case syntax.NtOneloop, syntax.NtNotoneloop, syntax.NtSetloop,
		syntax.NtOneloopatomic, syntax.NtNotoneloopatomic, syntax.NtSetloopatomic:
		return greedyRun(n, next)
	case syntax.NtOnelazy, syntax.NtNotonelazy, syntax.NtSetlazy:
		return lazyRun(n, next)
	case syntax.NtMulti:
		return literal(n, next)
	case syntax.NtRef:
		return reference(n, next)
	case syntax.NtAlternate:
		return c.alternatives(n, next)
	case syntax.NtLoop, syntax.NtLazyloop:
		return c.loop(n, next)
	case syntax.NtCapture:
		return c.capture(n, next)
	case syntax.NtAtomic, syntax.NtPosLook, syntax.NtNegLook:
		return c.sealed(n, next)
	}
	holds := anchor(n.T)
	if holds == nil {
		c.err = fmt.Errorf("cannot match %s", n.Description())
	}
	return part{next.first, func(m *Matcher, at int) bool {
		m.Spend(2)
		return holds(m, at) && next.match(m, at)
	}}
}

func anchor(kind syntax.NodeType) step {
	switch kind {
	case syntax.NtNothing:
		return func(*Matcher, int) bool { return false }
	case syntax.NtBol:
		return func(m *Matcher, at int) bool { return at == 0 || m.text[at-1] == '\n' }
	case syntax.NtEol:
		return func(m *Matcher, at int) bool { return at == len(m.text) || m.text[at] == '\n' }
	case syntax.NtBoundary:
		return func(m *Matcher, at int) bool { return m.inWord(at-1) != m.inWord(at) }
	case syntax.NtNonboundary:
		return func(m *Matcher, at int) bool { return m.inWord(at-1) == m.inWord(at) }
	case syntax.NtBeginning:
		return func(_ *Matcher, at int) bool { return at == 0 }
	case syntax.NtStart:
		return func(m *Matcher, at int) bool { return at == m.start }
	case syntax.NtEnd:
		return func(m *Matcher, at int) bool { return at == len(m.text) }
	case syntax.NtEndZ:
		return func(m *Matcher, at int) bool { return at == len(m.text) || at == len(m.text)-1 && m.text[at] == '\n' }
	}
	return nil
}

func (m *Matcher) inWord(at int) bool {
	if uint(at) >= uint(len(m.text)) {
		return false
	}
	r := m.text[at]
	if r <= unicode.MaxASCII {
		return r == '_' || '0' <= r && r <= '9' || 'a' <= r|' ' && r|' ' <= 'z'
	}
	m.Spend(unicodeSteps)
	return syntax.IsWordChar(r)
}

func literal(n *syntax.RegexNode, next part) part {
	word, direction, folds := n.Str, directionOf(n), n.Options&syntax.IgnoreCase != 0
	first := anything()
	if direction > 0 && !folds {
		first = starts{}
		first.add(word[0])
	}
	return part{first, func(m *Matcher, at int) bool {
		end := at + len(word)*direction
		return m.holds(word, min(at, end), folds) && next.match(m, end)
	}}
}

func reference(n *syntax.RegexNode, next part) part {
	number, direction, folds := n.M, directionOf(n), n.Options&syntax.IgnoreCase != 0
	return part{anything(), func(m *Matcher, at int) bool {
		g := m.groups[number]
		end := at + (g.to-g.from)*direction
		return g.from >= 0 && m.holds(m.text[g.from:g.to], min(at, end), folds) && next.match(m, end)
	}}
}

// holds reports whether the text has a word at a position.
func (m *Matcher) holds(word []rune, at int, folds bool) bool {
	m.Spend(1)
	if at < 0 || at+len(word) > len(m.text) {
		return false
	}
	for i, want := range word {
		m.Spend(1)
		got := m.text[at+i]
		if got == want {
			continue
		}
		if !folds || unicode.ToLower(got) != unicode.ToLower(want) {
			return false
		}
		m.Spend(unicodeSteps)
	}
	return true
}
