package markdown

import (
	"bytes"

	"github.com/yuin/goldmark-emoji/definition"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// emoji reads :tea:. The library's own parser would also find one in 1:100:2 and in a::b::c.
type emoji struct{}

func (emoji) Trigger() []byte { return []byte{':'} }

func (emoji) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	const longestName = 64
	line, at := block.PeekLine()
	name, _, closed := bytes.Cut(line[1:min(len(line), longestName)], []byte(":"))
	length := len(name) + len("::")
	if !closed || length < len(line) && util.IsAlphaNumeric(line[length]) {
		return nil
	}
	if words, ok := parent.LastChild().(*ast.Text); ok && at.Start > 0 && words.Segment.Stop == at.Start {
		if before := block.Source()[at.Start-1]; before == ':' || util.IsAlphaNumeric(before) {
			return nil
		}
	}
	found, known := definition.Github().Get(string(name)) // the first call builds the table
	if !known || !found.IsUnicode() || insideTag(codeTag, parent, block, context) {
		return nil
	}
	block.Advance(length)
	return ast.NewString([]byte(string(found.Unicode)))
}
