// Package highlight colours code with the class names of Pygments.
package highlight

import (
	"strings"
	"sync"
	"sync/atomic"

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
	byName map[string]*language
}

// language is a lexer that gets faster once a site has much code in it.
type language struct {
	plain    chroma.Lexer
	narrowed func() chroma.Lexer
	lexed    atomic.Int64 // bytes so far
}

// worthNarrowing is about the amount of code that repays compiling a lexer again.
const worthNarrowing = 48 << 10

func newLanguage(plain chroma.Lexer) *language {
	return &language{plain: plain, narrowed: sync.OnceValue(func() chroma.Lexer { return narrow(plain) })}
}

func (l *language) lexerFor(code string) chroma.Lexer {
	if l.lexed.Add(int64(len(code))) < worthNarrowing {
		return l.plain
	}
	return l.narrowed()
}

// Spans returns code as text and spans. It reports false for a language that
// it does not know, and for code that the lexer fails on.
func (h *Highlighter) Spans(name, code string) (nodes []*html.Node, ok bool) {
	h.once.Do(h.index)
	known := h.byName[strings.ToLower(name)]
	if known == nil {
		return nil, false
	}
	defer func() {
		if recover() != nil {
			nodes, ok = nil, false
		}
	}()
	return spans(known.lexerFor(code), code)
}

// maxStalls stops the lexers that, on some input, give empty tokens for ever.
const maxStalls = 1000

// spans joins neighbouring tokens of one class.
func spans(lexer chroma.Lexer, code string) (nodes []*html.Node, ok bool) {
	tokens, err := lexer.Tokenise(nil, code)
	if err != nil {
		return nil, false
	}
	start, end, class := 0, 0, ""
	flush := func() {
		if n := dom.TextNode(code[start:end]); class == "" && end > start {
			nodes = append(nodes, n)
		} else if end > start {
			nodes = append(nodes, dom.Append(dom.Element("span", "class", class), n))
		}
		start = end
	}
	for stalls := 0; end < len(code); {
		token := tokens()
		// A lexer may add a last newline, but must not change the text.
		text := token.Value[:min(len(token.Value), len(code)-end)]
		if stalls++; token == chroma.EOF || stalls > maxStalls || !strings.HasPrefix(code[end:], text) {
			return nil, false
		}
		if text == "" {
			continue
		}
		if next := classOf(token.Type); next != class {
			flush()
			class = next
		}
		end, stalls = end+len(text), 0
	}
	flush()
	return nodes, true
}

// index replaces chroma's own look-up, which takes milliseconds to miss.
func (h *Highlighter) index() {
	h.byName = map[string]*language{}
	var all []*language
	for _, lexer := range lexers.GlobalLexerRegistry.Lexers {
		all = append(all, newLanguage(lexer))
	}
	for _, lexer := range all {
		for _, pattern := range lexer.plain.Config().Filenames {
			ext := strings.ToLower(strings.TrimPrefix(pattern, "*."))
			if rival := h.byName[ext]; rival == nil || rival.plain.Config().Priority < lexer.plain.Config().Priority {
				h.byName[ext] = lexer
			}
		}
	}
	for _, lexer := range all {
		for _, alias := range lexer.plain.Config().Aliases {
			h.byName[strings.ToLower(alias)] = lexer
		}
	}
	for _, lexer := range all {
		h.byName[strings.ToLower(lexer.plain.Config().Name)] = lexer
	}
}

func classOf(kind chroma.TokenType) string {
	if kind == chroma.TextWhitespace { // it has no colour, and would double the markup
		return ""
	}
	for _, general := range []chroma.TokenType{kind, kind.SubCategory(), kind.Category()} {
		if class, ok := chroma.StandardTypes[general]; ok {
			return class
		}
	}
	return ""
}
