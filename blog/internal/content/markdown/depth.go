package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"madness/blog/internal/data"
)

// shallow stops a container from opening once it is past the limit, since the
// parser's time grows with the square of the depth.
type shallow struct{ parser.BlockParser }

func (s shallow) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	depth := 0
	for n := parent; n != nil; n = n.Parent() {
		depth++
	}
	if depth > data.MaxDepth+2 {
		// Skip all that is left, as the document is going to be refused.
		for line, _ := reader.PeekLine(); line != nil; line, _ = reader.PeekLine() {
			reader.AdvanceLine()
		}
		return ast.NewThematicBreak(), parser.NoChildren
	}
	return s.BlockParser.Open(parent, reader, context)
}

func checkDepth(document ast.Node, source []byte) error {
	if n := deeperThan(data.MaxDepth+1, document); n != nil {
		for n.Pos() < 0 && n.Parent() != nil {
			n = n.Parent()
		}
		return data.TooDeep(1 + bytes.Count(source[:min(max(n.Pos(), 0), len(source))], []byte("\n")))
	}
	return nil
}

func deeperThan(limit int, n ast.Node) ast.Node {
	if limit < 0 {
		return n
	}
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		if found := deeperThan(limit-1, child); found != nil {
			return found
		}
	}
	return nil
}
