package pattern

import (
	"unicode/utf8"

	"github.com/dlclark/regexp2/v2/syntax"
)

// starts is the set of ASCII characters that a match can start with. Any other may.
type starts [2]uint64

func anything() starts { return starts{^uint64(0), ^uint64(0)} }

func (s starts) or(other starts) starts { return starts{s[0] | other[0], s[1] | other[1]} }

func (s *starts) allows(r rune) bool { return r >= utf8.RuneSelf || s[r>>6&1]&(1<<(r&63)) != 0 }

func (s *starts) add(r rune) {
	if r < utf8.RuneSelf {
		s[r>>6] |= 1 << (r & 63)
	}
}

// class is the characters that a node takes, in the direction that it reads.
type class struct {
	ascii     starts
	set       *syntax.CharSet
	char      rune
	negated   bool
	direction int
}

func classOf(n *syntax.RegexNode) *class {
	c := &class{char: n.Ch, negated: n.IsNotoneFamily(), direction: directionOf(n)}
	if n.IsSetFamily() {
		c.set = n.Set
		for r := range rune(utf8.RuneSelf) {
			if c.set.CharIn(r) {
				c.ascii.add(r)
			}
		}
		return c
	}
	c.ascii.add(n.Ch)
	if c.negated {
		c.ascii = starts{^c.ascii[0], ^c.ascii[1]}
	}
	return c
}

// directionOf is -1 inside a look-behind.
func directionOf(n *syntax.RegexNode) int {
	if n.Options&syntax.RightToLeft != 0 {
		return -1
	}
	return 1
}

// unicodeSteps is the cost of a search in Unicode's tables.
const unicodeSteps = 12

// takes reports whether the next character is of the class.
func (c *class) takes(m *Matcher, at int) bool {
	at += c.direction >> 1
	if uint(at) >= uint(len(m.text)) {
		return false
	}
	r := m.text[at]
	switch {
	case r < utf8.RuneSelf:
		return c.ascii.allows(r)
	case c.set == nil:
		return (r == c.char) != c.negated
	}
	m.Spend(unicodeSteps)
	return c.set.CharIn(r)
}

// run counts the characters of the class that come next, up to a limit.
func (c *class) run(m *Matcher, at, limit int) int {
	count := 0
	for count < limit && c.takes(m, at+count*c.direction) {
		count++
	}
	m.Spend(1 + count/2)
	return count
}

// before is what can start a match of the class, at least so many times, and then of next.
func (c *class) before(least int, next part) starts {
	switch {
	case c.direction < 0:
		return anything()
	case least == 0:
		return c.ascii.or(next.first)
	}
	return c.ascii
}

func single(n *syntax.RegexNode, next part) part {
	c := classOf(n)
	return part{c.before(1, next), func(m *Matcher, at int) bool {
		m.Spend(1)
		return c.takes(m, at) && next.match(m, at+c.direction)
	}}
}

func greedyRun(n *syntax.RegexNode, next part) part {
	c, least, most, atomic := classOf(n), n.M, n.N, n.IsAtomicloopFamily()
	return part{c.before(least, next), func(m *Matcher, at int) bool {
		for count := c.run(m, at, most); count >= least; count-- {
			if next.try(m, at+count*c.direction) {
				return true
			}
			if atomic {
				break
			}
		}
		return false
	}}
}

func lazyRun(n *syntax.RegexNode, next part) part {
	c, least, most := classOf(n), n.M, n.N
	return part{c.before(least, next), func(m *Matcher, at int) bool {
		if c.run(m, at, least) < least {
			return false
		}
		for count := least; !next.try(m, at+count*c.direction); count++ {
			if count >= most || !c.takes(m, at+count*c.direction) {
				return false
			}
		}
		return true
	}}
}
