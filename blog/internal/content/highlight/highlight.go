// Package highlight colours code with the class names of Pygments. It runs
// chroma's rules itself, to bound their work by a count and not by the clock.
package highlight

import (
	"errors"
	"strings"
	"sync"

	"github.com/alecthomas/chroma/v2"
	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"madness/blog/internal/content/highlight/pattern"
	"madness/blog/internal/dom"
)

// Class marks the element around coloured code.
const Class = "highlight"

// ErrTooCostly says that a block needs more work than its source has left for it.
var ErrTooCostly = errors.New("too much work to colour")

var errNoColours = errors.New("no lexer can read the code")

// Highlighter colours code. The zero value is ready, and safe for concurrent use.
type Highlighter struct {
	once     sync.Once
	byName   map[string]chroma.Lexer
	grammars sync.Map // *chroma.RegexLexer to func() *grammar
}

// Knows reports whether a name is that of a language.
func (h *Highlighter) Knows(name string) bool { return h.lexer(name) != nil }

func (h *Highlighter) lexer(name string) chroma.Lexer {
	h.once.Do(h.index)
	return h.byName[strings.ToLower(name)]
}

// Spans returns code as text and spans. It fails for a language that it does
// not know, for code that the lexer fails on, and with ErrTooCostly.
func (h *Highlighter) Spans(name, code string, budget *Budget) (nodes []*html.Node, err error) {
	lexer := h.lexer(name)
	if lexer == nil {
		return nil, errNoColours
	}
	allowed := budget.allowance(code)
	if allowed <= 0 {
		return nil, ErrTooCostly
	}
	j := &job{Matcher: pattern.Matcher{Steps: allowed}, highlighter: h, budget: budget}
	defer func() {
		budget.spent += allowed - j.Steps
		if failure := recover(); failure == (pattern.Exhausted{}) {
			nodes, err = nil, ErrTooCostly
		} else if failure != nil {
			nodes, err = nil, errNoColours
		}
	}()
	j.Spend(boxSteps)
	j.lex(lexer, whole(), code)
	return j.spans(code)
}

// spans joins neighbouring tokens of one class.
func (j *job) spans(code string) (nodes []*html.Node, err error) {
	start, end, class := 0, 0, ""
	var supply dom.Supply
	flush := func() {
		if end == start {
			return
		}
		n := supply.Node(html.TextNode, code[start:end], len(code)-end)
		if class != "" {
			j.Spend(spanSteps)
			span := supply.Node(html.ElementNode, "span", len(code)-end)
			span.DataAtom, span.Attr = atom.Span, []html.Attribute{{Key: "class", Val: class}}
			span.AppendChild(n)
			n = span
		}
		nodes, start = append(nodes, n), end
	}
	for _, token := range j.tokens {
		// A lexer may add a last newline, but must not change the text.
		text := token.Value[:min(len(token.Value), len(code)-end)]
		if text == "" || !strings.HasPrefix(code[end:], text) {
			break
		}
		if next := classOf(token.Type); next != class {
			flush()
			class = next
		}
		end += len(text)
	}
	if end < len(code) {
		return nil, errNoColours
	}
	flush()
	return nodes, nil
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
