package markdown

import (
	"bytes"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// shortcodes keeps Hugo's {{<name>}} as text, where Markdown would see a tag in it.
type shortcodes struct{}

func (s shortcodes) Extend(m goldmark.Markdown) {
	m.Parser().AddOptions(parser.WithInlineParsers(util.Prioritized(s, beforeBuiltIn)))
}

func (shortcodes) Trigger() []byte { return []byte{'{'} }

func (shortcodes) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	const opener = "{{<"
	line, at := block.PeekLine()
	if !bytes.HasPrefix(line, []byte(opener)) {
		return nil
	}
	block.Advance(len(opener))
	return ast.NewTextSegment(at.WithStop(at.Start + len(opener)))
}
