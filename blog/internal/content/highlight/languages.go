package highlight

import (
	"slices"
	"strings"
	"sync"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

// index replaces chroma's own look-up, which takes milliseconds to miss.
func (h *Highlighter) index() {
	h.byName = map[string]chroma.Lexer{}
	all := lexers.GlobalLexerRegistry.Lexers
	for _, lexer := range all {
		for _, pattern := range lexer.Config().Filenames {
			ext := strings.ToLower(strings.TrimPrefix(pattern, "*."))
			if rival := h.byName[ext]; rival == nil || rival.Config().Priority < lexer.Config().Priority {
				h.byName[ext] = lexer
			}
		}
	}
	for _, lexer := range all {
		for _, alias := range lexer.Config().Aliases {
			h.byName[strings.ToLower(alias)] = lexer
		}
	}
	for _, lexer := range all {
		h.byName[strings.ToLower(lexer.Config().Name)] = lexer
	}
}

// find looks up a language that code names, as chroma does. It returns nil if there is none.
func (j *job) find(name string) chroma.Lexer {
	j.Spend(ruleSteps + len(name))
	lexer, known := j.budget.found[name]
	if known {
		return lexer
	}
	if !isNamed(j.highlighter.byName[strings.ToLower(name)], name) {
		j.Spend(searchSteps * (10 + min(len(name), sourceSteps/searchSteps))) // among all patterns of file names
	}
	if j.budget.found == nil {
		j.budget.found = map[string]chroma.Lexer{}
	}
	j.budget.found[name] = lexers.Get(name)
	return j.budget.found[name]
}

func isNamed(lexer chroma.Lexer, name string) bool {
	lower := strings.ToLower(name)
	same := func(other string) bool { return strings.ToLower(other) == lower }
	return lexer != nil && (same(lexer.Config().Name) || slices.ContainsFunc(lexer.Config().Aliases, same))
}

// load returns a lexer's grammar. Each source pays for it, as any may be the first to need it.
func (j *job) load(lexer *chroma.RegexLexer) *grammar {
	entry, ok := j.highlighter.grammars.Load(lexer)
	if !ok {
		entry, _ = j.highlighter.grammars.LoadOrStore(lexer, sync.OnceValue(func() *grammar {
			return newGrammar(lexer)
		}))
	}
	g := entry.(func() *grammar)()
	if j.budget.loaded == nil {
		j.budget.loaded = map[*grammar]bool{}
	}
	if !j.budget.loaded[g] {
		j.budget.loaded[g] = true
		j.Spend(g.cost)
	}
	return g
}
