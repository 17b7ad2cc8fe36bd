// Package highlight colours code with the class names of Pygments.
package highlight

import (
	"strings"
	"sync"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// Class marks the element around coloured code.
const Class = "highlight"

// Highlighter colours code. The zero value is ready, and safe for concurrent use.
type Highlighter struct {
	once   sync.Once
	byName map[string]chroma.Lexer
}

// Spans returns code as text and spans. It reports false for a language that
// it does not know, and for code that the lexer fails on.
func (h *Highlighter) Spans(language, code string) (nodes []*html.Node, ok bool) {
	h.once.Do(h.index)
	lexer := h.byName[strings.ToLower(language)]
	if lexer == nil {
		return nil, false
	}
	defer func() {
		if recover() != nil {
			nodes, ok = nil, false
		}
	}()
	tokens, err := chroma.Coalesce(lexer).Tokenise(nil, code)
	if err != nil {
		return nil, false
	}
	for token := tokens(); token != chroma.EOF && code != ""; token = tokens() {
		// A lexer may add a last newline, but must not change the text.
		text := token.Value[:min(len(token.Value), len(code))]
		if code, ok = strings.CutPrefix(code, text); !ok {
			return nil, false
		}
		n := dom.TextNode(text)
		if class := classOf(token.Type); class != "" && token.Type != chroma.TextWhitespace {
			n = dom.Append(dom.Element("span", "class", class), n)
		}
		nodes = append(nodes, n)
	}
	return nodes, code == ""
}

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

func classOf(kind chroma.TokenType) string {
	for _, general := range []chroma.TokenType{kind, kind.SubCategory(), kind.Category()} {
		if class, ok := chroma.StandardTypes[general]; ok {
			return class
		}
	}
	return ""
}
