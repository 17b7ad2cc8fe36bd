package highlight

import (
	"reflect"

	"github.com/alecthomas/chroma/v2"
)

// field reads a part of one of chroma's lexers or emitters. chroma has no other way
// to give a lexer's rules without also running them by the clock. The tests read
// every field of every lexer, so a new chroma that moves one fails them.
func field[T any](owner any, name string) T {
	value := reflect.ValueOf(owner).Elem().FieldByName(name)
	return reflect.NewAt(value.Type(), value.Addr().UnsafePointer()).Elem().Interface().(T)
}

// kindOf names the unexported type of a lexer.
func kindOf(lexer chroma.Lexer) string { return reflect.TypeOf(lexer).Elem().Name() }

// rulesOf loads a lexer's rules with their includes resolved, and compiles none.
func rulesOf(lexer *chroma.RegexLexer) chroma.CompiledRules {
	written := must(field[func() (chroma.Rules, error)](lexer, "fetchRulesFunc")())
	rules := chroma.CompiledRules{}
	for state, list := range written {
		rules[state] = nil
		for _, rule := range list {
			rules[state] = append(rules[state], &chroma.CompiledRule{Rule: rule})
		}
	}
	for changed := true; changed; {
		changed = false
		for state := range rules {
			for i := 0; i < len(rules[state]); i++ {
				if include, ok := rules[state][i].Mutator.(chroma.LexerMutator); ok {
					check(include.MutateLexer(rules, state, i))
					changed = true
				}
			}
		}
	}
	return rules
}

// check fails as chroma's lexers do, with a panic, which Spans turns into plain code.
func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
