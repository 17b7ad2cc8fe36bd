package highlight

import (
	"sync"
	"unicode/utf8"

	"github.com/alecthomas/chroma/v2"

	"madness/blog/internal/content/highlight/pattern"
)

// grammar is a lexer's rules. A state's are compiled when code first enters it.
type grammar struct {
	config   *chroma.Config
	written  chroma.CompiledRules
	compiled map[*chroma.CompiledRule]func() *rule
	states   map[string]func() *choices
	cost     int                       // of loading it, in steps
	standIn  func() *chroma.RegexLexer // see raku.go
}

type rule struct {
	*pattern.Pattern
	written *chroma.CompiledRule
	emit    emitter
}

// choices holds a state's rules by the next character. The last is for all beyond ASCII.
type choices [utf8.RuneSelf + 1][]*rule

func newGrammar(lexer *chroma.RegexLexer) *grammar {
	g := &grammar{
		config:   lexer.Config(),
		written:  rulesOf(lexer),
		compiled: map[*chroma.CompiledRule]func() *rule{},
		states:   map[string]func() *choices{},
	}
	g.standIn = sync.OnceValue(g.newStandIn)
	for state, rules := range g.written {
		g.states[state] = sync.OnceValue(func() *choices { return g.choicesOf(rules) })
		for _, written := range rules {
			if g.compiled[written] == nil {
				g.compiled[written] = sync.OnceValue(func() *rule { return g.compile(written, g.flags()) })
				g.cost += compileSteps(written.Pattern)
			}
		}
	}
	return g
}

func (g *grammar) flags() (flags string) {
	if !g.config.NotMultiline {
		flags += "m"
	}
	if g.config.CaseInsensitive {
		flags += "i"
	}
	if g.config.DotAll {
		flags += "s"
	}
	return flags
}

func (g *grammar) compile(written *chroma.CompiledRule, flags string) *rule {
	expression := "(?:" + written.Pattern + ")"
	if flags != "" {
		expression = "(?" + flags + ")" + expression
	}
	return &rule{must(pattern.Compile(`\G` + expression)), written, g.emitterOf(written.Type, written)}
}

func (g *grammar) choicesOf(rules []*chroma.CompiledRule) *choices {
	var byNext choices
	for _, written := range rules {
		rule := g.compiled[written]()
		for next := range byNext {
			if rule.CanStartWith(rune(next)) {
				byNext[next] = append(byNext[next], rule)
			}
		}
	}
	return &byNext
}
