package highlight

import (
	"errors"
	"unicode/utf8"

	"github.com/alecthomas/chroma/v2"

	"madness/blog/internal/content/highlight/pattern"
)

const rootState = "root"

// maxStalls stops the lexers that, on some input, give empty tokens for ever.
const maxStalls = 1000

// job is the lexing of one block. It gives the tokens that chroma gives.
type job struct {
	pattern.Matcher
	highlighter *Highlighter
	budget      *Budget

	tokens          []chroma.Token
	stalls, nesting int
	raku            *rewritten
}

// scan is a job's place in a text: the block, or code within it.
type scan struct {
	chroma.LexerState
	*job
	grammar *grammar
	source  string
	rule    *rule // that matched last
}

func (j *job) add(kind chroma.TokenType, text string) {
	j.Spend(tokenSteps)
	switch {
	case kind == chroma.Ignore:
	case text != "":
		j.tokens, j.stalls = append(j.tokens, chroma.Token{Type: kind, Value: text}), 0
	case j.stalls == maxStalls:
		panic(errors.New("the lexer stands still"))
	default:
		j.stalls++
	}
}

// run applies a grammar's rules to text.
func (j *job) run(g *grammar, options chroma.TokeniseOptions, text string) {
	j.Spend(lexSteps + lexStepsPerByte*len(text))
	j.nesting++
	if j.nesting > maxNesting {
		panic(pattern.Exhausted{})
	}
	end := utf8.RuneCountInString(text)
	if g.config.EnsureNL && !options.Nested && text != "" && text[len(text)-1] != '\n' {
		text += "\n"
	}
	s := &scan{job: j, grammar: g, source: text}
	s.Text, s.Stack, s.MutatorContext = []rune(text), []string{options.State}, map[any]any{}
	for s.Pos < end && len(s.Stack) > 0 {
		s.step(options.State)
	}
	if len(s.Stack) == 0 {
		j.add(chroma.Error, s.slice(s.Pos, len(s.Text)))
	}
	j.nesting--
}

// step applies the first rule that matches.
func (s *scan) step(home string) {
	s.Spend(ruleSteps)
	s.State = s.Stack[len(s.Stack)-1]
	next := s.Text[s.Pos]
	for _, rule := range s.candidates(next) {
		if s.Match(rule.Pattern, s.Text, s.Pos) {
			s.apply(rule)
			return
		}
	}
	// As in Pygments, a line that went wrong does not spoil the next.
	if next == '\n' && s.State != home {
		s.Stack = []string{home}
		return
	}
	s.Pos++
	s.add(chroma.Error, s.slice(s.Pos-1, s.Pos))
}

func (s *scan) candidates(next rune) []*rule {
	if s.grammar.isRaku() {
		return s.rakuCandidates(next)
	}
	return s.grammar.states[s.State]()[min(next, utf8.RuneSelf)]
}

func (s *scan) apply(r *rule) {
	s.rule, s.Groups = r, s.Groups[:0]
	for number := range r.Names {
		s.Groups = append(s.Groups, s.slice(s.Group(number)))
	}
	_, s.Pos = s.Group(0)
	if s.grammar.isRaku() {
		s.prepareRaku()
	}
	if r.written.Mutator != nil {
		depth := len(s.Stack)
		check(r.written.Mutator.Mutate(&s.LexerState))
		s.Spend(ruleSteps * max(len(s.Stack)-depth, 0))
	}
	r.emit(s, s.Groups)
}

func (s *scan) slice(from, to int) string {
	s.Spend(1 + to - from)
	if len(s.source) == len(s.Text) {
		return s.source[from:to]
	}
	s.Spend(to - from)
	return string(s.Text[from:to])
}
