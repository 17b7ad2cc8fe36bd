package markdown

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// The attributes of the element that opens a callout's quotation, and holds its title.
const (
	CalloutKind = "data-madness-callout"
	CalloutFold = "data-madness-fold" // + for open, - for shut, or empty
)

type calloutHead struct {
	frame
	kind, fold string
}

func (h *calloutHead) markup(entering bool) string {
	if !entering {
		return "</div>\n"
	}
	return "<div " + CalloutKind + `="` + h.kind + `" ` + CalloutFold + `="` + h.fold + `">`
}

// calloutHeads reads the first line of a quotation, if it is like "[!NOTE]- A title".
type calloutHeads struct{ oneLine }

func (calloutHeads) Trigger() []byte { return []byte{'['} }

func (calloutHeads) Open(parent ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	if parent.Kind() != ast.KindBlockquote || parent.HasChildren() {
		return nil, parser.NoChildren
	}
	line, at := reader.PeekLine()
	rest, opened := bytes.CutPrefix(bytes.TrimLeft(line, " \t"), []byte("[!"))
	inside, rest, closed := bytes.Cut(rest, []byte("]"))
	kind, _, _ := bytes.Cut(inside, []byte("|")) // Obsidian's hints for its own styles follow
	if !opened || !closed || !isName(string(kind)) || bytes.IndexAny(rest, "([") == 0 {
		return nil, parser.NoChildren
	}
	head := &calloutHead{kind: strings.ToLower(string(kind))}
	if bytes.IndexAny(rest, "+-") == 0 {
		head.fold, rest = string(rest[:1]), rest[1:]
	}
	if len(bytes.TrimSpace(rest)) > 0 {
		title := text.NewSegment(at.Stop-len(rest), at.Stop)
		title = title.TrimLeftSpace(reader.Source())
		head.Lines().Append(title.TrimRightSpace(reader.Source()))
	}
	reader.AdvanceToEOL()
	return head, parser.NoChildren
}

// isName reports whether a word may name a kind of callout, a class or an attribute.
func isName(word string) bool {
	return word != "" && !strings.ContainsFunc(word, func(r rune) bool {
		return r != '-' && r != '_' && !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark)
	})
}
