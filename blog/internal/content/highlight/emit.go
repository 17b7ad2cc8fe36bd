package highlight

import (
	"fmt"
	"strings"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

// emitter turns the groups of a match into tokens.
type emitter func(s *scan, groups []string)

func nested(state string) chroma.TokeniseOptions {
	return chroma.TokeniseOptions{State: state, Nested: true}
}

func whole() chroma.TokeniseOptions { return chroma.TokeniseOptions{State: rootState} }

// emitterOf restates an emitter of chroma, so that code within code is counted too.
func (g *grammar) emitterOf(original chroma.Emitter, of *chroma.CompiledRule) emitter {
	switch e := original.(type) {
	case nil:
		return func(*scan, []string) {}
	case chroma.TokenType:
		return func(s *scan, groups []string) { s.add(e, groups[0]) }
	case chroma.SerialisableEmitter:
		return g.declaredEmitter(e, of)
	}
	switch g.config.Name {
	case "Go":
		return goRawString
	case "reStructuredText":
		return rstCode
	case "Raku":
		return rakuEmitter(original, of, g.flags())
	case "HTTP": // its functions start no lexer
		return func(s *scan, groups []string) { s.addAll(original.Emit(groups, &s.LexerState)) }
	}
	panic(fmt.Errorf("%s has an emitter of unknown cost", g.config.Name))
}

func (g *grammar) declaredEmitter(e chroma.SerialisableEmitter, of *chroma.CompiledRule) emitter {
	switch e.EmitterKind() {
	case "usingself":
		state := field[string](e, "State")
		return func(s *scan, groups []string) { s.run(g, nested(state), groups[0]) }
	case "using":
		name := field[string](e, "Lexer")
		return func(s *scan, groups []string) { s.lex(s.find(name), nested(rootState), groups[0]) }
	}
	var each []emitter
	for _, inner := range field[chroma.Emitters](e, "Emitters") {
		each = append(each, g.emitterOf(inner, of))
	}
	nameGroup, codeGroup := 0, 0
	if e.EmitterKind() == "usingbygroup" {
		nameGroup, codeGroup = field[int](e, "SublexerNameGroup"), field[int](e, "CodeGroup")
	}
	return func(s *scan, groups []string) {
		if len(groups) != len(each)+1 {
			s.add(chroma.Error, groups[0])
			return
		}
		for i, emit := range each {
			if i+1 == codeGroup && s.find(groups[nameGroup]) != nil {
				s.lex(s.find(groups[nameGroup]), whole(), groups[codeGroup])
			} else {
				emit(s, groups[i+1:i+2])
			}
		}
	}
}

func (j *job) addAll(tokens chroma.Iterator) {
	for token := range tokens.Stdlib() {
		j.add(token.Type, token.Value)
	}
}

// lexAs lexes code in a named language, or makes it one token if there is none.
func (j *job) lexAs(name, code string, otherwise chroma.TokenType) {
	if lexer := j.find(name); lexer != nil {
		j.lex(lexer, whole(), code)
	} else {
		j.add(otherwise, code)
	}
}

// goRawString colours the template actions in a raw string.
func goRawString(s *scan, groups []string) {
	start := len(s.tokens)
	s.lex(lexers.GoTextTemplate, nested(rootState), groups[0])
	for i := start; i < len(s.tokens); i++ {
		if s.tokens[i].Type == chroma.Other {
			s.tokens[i].Type = chroma.LiteralString
		}
	}
}

// rstCode colours a code directive, whose sixth group names the language.
func rstCode(s *scan, groups []string) {
	kinds := []chroma.TokenType{
		chroma.Punctuation, chroma.Text, chroma.OperatorWord, chroma.Punctuation, chroma.Text, chroma.Keyword,
		chroma.Text,
	}
	for i, kind := range kinds {
		s.add(kind, groups[i+1])
	}
	s.lexAs(groups[6], strings.Join(groups[len(kinds)+1:], ""), chroma.String)
}
