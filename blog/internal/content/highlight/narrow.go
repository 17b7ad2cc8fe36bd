package highlight

import (
	"maps"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
	"github.com/dlclark/regexp2/v2"
	"github.com/dlclark/regexp2/v2/syntax"
)

// narrowed runs a chroma lexer's rules in a third of chroma's time. At every
// token, chroma tries each rule's regular expression in turn. This tries only
// those that can start with the next character, and gives the same tokens.
type narrowed struct {
	*chroma.RegexLexer
	all    chroma.CompiledRules
	byNext map[string]*[utf8.RuneSelf][]*chroma.CompiledRule // by state
}

func narrow(plain chroma.Lexer) chroma.Lexer {
	original, ok := plain.(*chroma.RegexLexer)
	if !ok || plain.Config().Name == "Raku" { // it rewrites its rules as it goes
		return plain
	}
	n := &narrowed{original, compiledRules(original), map[string]*[utf8.RuneSelf][]*chroma.CompiledRule{}}
	if n.all == nil {
		return plain
	}
	starts := map[*chroma.CompiledRule]func(rune) bool{}
	for state, rules := range n.all {
		n.byNext[state] = new([utf8.RuneSelf][]*chroma.CompiledRule)
		for _, rule := range rules {
			if starts[rule] == nil {
				starts[rule] = canStartWith(rule.Regexp.String())
			}
			for next := range rune(utf8.RuneSelf) {
				if starts[rule](next) {
					n.byNext[state][next] = append(n.byNext[state][next], rule)
				}
			}
		}
	}
	return n
}

// compiledRules gets what chroma shows only to a mutator, by running one in a
// copy of the lexer. It returns nil if that fails.
func compiledRules(lexer *chroma.RegexLexer) (all chroma.CompiledRules) {
	const probe = "madness-probe"
	rules, err := lexer.Rules()
	if err != nil {
		return nil
	}
	rules = maps.Clone(rules)
	rules[probe] = []chroma.Rule{{Mutator: chroma.MutatorFunc(func(state *chroma.LexerState) error {
		all, state.Stack = state.Rules, nil
		return nil
	})}}
	if twin, err := chroma.NewLexer(lexer.Config(), func() chroma.Rules { return rules }); err == nil {
		_, _ = chroma.Tokenise(twin, &chroma.TokeniseOptions{State: probe}, "x")
	}
	return all
}

// canStartWith errs on the side of yes.
func canStartWith(pattern string) func(rune) bool {
	var code *syntax.Code
	tree, err := syntax.Parse(pattern, syntax.ParseOptions{})
	if err == nil {
		code, err = syntax.Write(tree)
	}
	return func(r rune) bool {
		return err != nil || code.FcPrefix == nil || code.FcPrefix.PrefixSet.CharIn(r) ||
			code.FcPrefix.CaseInsensitive && code.FcPrefix.PrefixSet.CharIn(unicode.ToLower(r))
	}
}

const rootState = "root"

// Tokenise starts at the root state, whatever the options.
func (n *narrowed) Tokenise(_ *chroma.TokeniseOptions, code string) (chroma.Iterator, error) {
	state := &chroma.LexerState{Lexer: n.RegexLexer, Registry: lexers.GlobalLexerRegistry, Rules: n.all,
		Text: []rune(code), Stack: []string{rootState}, MutatorContext: map[any]any{}}
	end := len(state.Text)
	if n.Config().EnsureNL && (end == 0 || state.Text[end-1] != '\n') {
		state.Text = append(state.Text, '\n')
	}
	var pending chroma.Iterator
	return func() chroma.Token {
		for {
			var token chroma.Token
			switch {
			case pending != nil:
				if token = pending(); token == chroma.EOF {
					pending = nil
				}
			case state.Pos >= end:
				return chroma.EOF
			case len(state.Stack) == 0:
				token, state.Pos = chroma.Token{Type: chroma.Error, Value: string(state.Text[state.Pos:])}, len(state.Text)
			default:
				token, pending = n.step(state)
			}
			if token != chroma.EOF && token.Type != chroma.Ignore {
				return token
			}
		}
	}, nil
}

// step applies the first rule that matches, which gives one token, several or none.
func (n *narrowed) step(state *chroma.LexerState) (chroma.Token, chroma.Iterator) {
	state.State = state.Stack[len(state.Stack)-1]
	next, rules := state.Text[state.Pos], n.all[state.State]
	if next < utf8.RuneSelf {
		rules = n.byNext[state.State][next]
	}
	for _, rule := range rules {
		if match, _ := rule.Regexp.FindRunesMatchStartingAt(state.Text, state.Pos); match != nil && match.RuneIndex == state.Pos {
			return apply(rule, match, state)
		}
	}
	// As in Pygments, a line that went wrong does not spoil the next.
	if next == '\n' && state.State != rootState {
		state.Stack = []string{rootState}
		return chroma.EOF, nil
	}
	state.Pos++
	return chroma.Token{Type: chroma.Error, Value: string(next)}, nil
}

func apply(rule *chroma.CompiledRule, match *regexp2.Match, state *chroma.LexerState) (chroma.Token, chroma.Iterator) {
	state.Pos += match.RuneLength
	if kind, simple := rule.Type.(chroma.TokenType); simple && rule.Mutator == nil {
		return chroma.Token{Type: kind, Value: match.String()}, nil
	}
	state.Groups, state.NamedGroups = nil, map[string]string{}
	for _, group := range match.Groups() {
		text := group.String()
		state.Groups, state.NamedGroups[group.Name] = append(state.Groups, text), text
	}
	if rule.Mutator != nil && rule.Mutator.Mutate(state) != nil {
		state.Pos = len(state.Text) // ending early leaves the code plain
		return chroma.EOF, nil
	}
	if rule.Type == nil {
		return chroma.EOF, nil
	}
	return chroma.EOF, rule.Type.Emit(state.Groups, state)
}
