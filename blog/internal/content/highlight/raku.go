package highlight

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/alecthomas/chroma/v2"
	"github.com/dlclark/regexp2/v2"
)

// Raku's lexer alone has functions that rewrite its rules, search ahead, and call the lexer again.
func (g *grammar) isRaku() bool { return g.config.Name == "Raku" }

// rewritten is a block's own copy of the rules, so that it changes no other block's.
type rewritten struct {
	rules chroma.CompiledRules
	added map[*chroma.CompiledRule]*rule
}

func (s *scan) rakuCandidates(next rune) (candidates []*rule) {
	g := s.grammar
	if s.raku == nil {
		s.raku = &rewritten{chroma.CompiledRules{}, map[*chroma.CompiledRule]*rule{}}
		for state, rules := range g.written {
			s.Spend(2 * len(rules))
			s.raku.rules[state] = slices.Clone(rules)
		}
	}
	for _, written := range s.raku.rules[s.State] {
		s.Spend(8)
		r := s.raku.added[written]
		if compiled := g.compiled[written]; compiled != nil {
			r = compiled()
		} else if r == nil {
			s.Spend(2 * compileSteps(written.Pattern))
			r = g.compile(written, "")
			s.raku.added[written] = r
		}
		if r.CanStartWith(next) {
			candidates = append(candidates, r)
		}
	}
	return candidates
}

// prepareRaku gives the functions what they read, and pays beforehand for the most that they can do.
func (s *scan) prepareRaku() {
	s.Lexer, s.Rules, s.NamedGroups = s.grammar.standIn(), s.raku.rules, map[string]string{}
	for number, name := range s.rule.Names {
		s.Spend(tokenSteps)
		s.NamedGroups[name] = s.Groups[number]
	}
	mutator := s.rule.written.Mutator
	declared, ok := mutator.(chroma.SerialisableMutator)
	if mutator == nil || ok && declared.MutatorKind() != "mutators" {
		return
	}
	s.Spend(compileSteps(s.Groups[0]) + len(s.Text))
	rest := s.Text[s.Pos:]
	s.Spend(min(readings(s.NamedGroups, rest), sourceSteps/(len(rest)+1)+1) * (len(rest) + 1))
}

// firstState is the type of the token that stands for text to lex in the first state, by name.
const firstState chroma.TokenType = 1 << 20

// newStandIn makes the lexer that the functions call: it hands the text back as one token.
func (g *grammar) newStandIn() *chroma.RegexLexer {
	rules := chroma.Rules{}
	for i, state := range slices.Sorted(maps.Keys(g.written)) {
		rules[state] = []chroma.Rule{{Pattern: `(?s).+`, Type: firstState + chroma.TokenType(i)}}
	}
	lexer := chroma.MustNewLexer(nil, func() chroma.Rules { return rules })
	lexer.MustRules()
	for _, only := range field[map[string][]*chroma.CompiledRule](lexer, "rules") {
		only[0].Regexp.MatchTimeout = regexp2.DefaultMatchTimeout // which is none
	}
	return lexer
}

func rakuEmitter(original chroma.Emitter, of *chroma.CompiledRule, flags string) emitter {
	// chroma reads the names of the groups from a compiled rule.
	named := sync.OnceValue(func() chroma.CompiledRules {
		return chroma.CompiledRules{"": {{Regexp: regexp2.MustCompile("(?" + flags + ")" + of.Pattern)}}}
	})
	return func(s *scan, groups []string) {
		s.Spend(3_000 + 10*len(groups[0]))
		if strings.Contains(of.Pattern, "(?<name>code)") {
			podCode(s)
			return
		}
		view := &chroma.LexerState{Lexer: s.Lexer, Rules: named(), Groups: s.Groups, NamedGroups: s.NamedGroups}
		for token := range original.Emit(groups, view).Stdlib() {
			if token.Type < firstState {
				s.add(token.Type, token.Value)
				continue
			}
			s.Spend(3_000)
			state := slices.Sorted(maps.Keys(s.grammar.written))[token.Type-firstState]
			s.run(s.grammar, nested(state), token.Value)
		}
	}
}

// podCode colours a block of code in Raku's documentation, which may name any language.
func podCode(s *scan) {
	group, language := s.NamedGroups, ""
	if found := regexp.MustCompile(`:lang\W+(\w+)`).FindStringSubmatch(group["config"]); found != nil {
		language = found[1]
	}
	s.add(chroma.Comment, group["ws"])
	s.add(chroma.Keyword, group["keyword"]+group["ws2"]+group["name"])
	s.run(s.grammar, nested("colon-pair-attribute"), group["config"])
	s.lexAs(language, group["value"], chroma.StringDoc)
	s.add(chroma.Comment, group["ws3"])
	s.add(chroma.Keyword, group["end_keyword"]+group["ws4"]+group["name"])
}
