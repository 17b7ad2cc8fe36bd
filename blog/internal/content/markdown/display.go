package markdown

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// display is a formula on lines of its own, which may look like lists or headings.
type display struct {
	ast.BaseBlock
	end int // the offset of its closing delimiter
}

func (*display) Kind() ast.NodeKind          { return kindDisplay }
func (*display) IsRaw() bool                 { return true }
func (d *display) Dump(source []byte, n int) { ast.DumpHelper(d, source, n, nil, nil) }

// notMath shows that a formula was left open.
var notMath = regexp.MustCompile("(?m)^(#+ |```|~~~)")

// lazyLine lacks the mark of the quote, or the indent of the item, that it goes on with.
var lazyLine = regexp.MustCompile(`(?m)^[^\s>]`)

type displayParser struct{}

func (displayParser) Trigger() []byte                             { return []byte{'$', '\\'} }
func (displayParser) CanInterruptParagraph() bool                 { return true }
func (displayParser) CanAcceptIndentedLine() bool                 { return false }
func (displayParser) Close(ast.Node, text.Reader, parser.Context) {}

func (displayParser) Open(_ ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	line, at := reader.PeekLine()
	line = bytes.TrimSpace(line)
	opener, closer := delimiters(line)
	search := closing{opener: opener, closer: closer}
	if opener != "$$" && opener != `\[` && !startsWith(opener, beginMark) || search.index(line[len(opener):]) >= 0 {
		return nil, parser.NoChildren
	}
	rest := reader.Source()[at.Stop:]
	rest = rest[:min(len(rest), maxFormula)]
	if bytes.IndexByte(rest, closer[1]) < 0 {
		return nil, parser.NoChildren
	}
	length := search.index(rest)
	meterOf(context).spend(searchSteps(rest, length)+patternSteps/4*max(length, 0), at.Start, unclosed)
	if length < 0 || notMath.Match(rest[:length]) {
		return nil, parser.NoChildren
	}
	isInset := at.Start > 0 && reader.Source()[at.Start-1] != '\n'
	if isInset && lazyLine.Match(rest[:length+1]) { // only a paragraph goes on there, and its formula with it
		return nil, parser.NoChildren
	}
	if last := context.LastOpenedBlock().Node; opener != `\[` && ast.IsParagraph(last) {
		above := last.Lines().Value(reader.Source())
		meterOf(context).spend(8*len(above), at.Start, unclosed)
		if leavesOpen(above, opener) {
			return nil, parser.NoChildren
		}
	}
	node := &display{end: at.Stop + length}
	node.Lines().Append(at)
	reader.AdvanceToEOL()
	return node, parser.NoChildren
}

func (displayParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	_, at := reader.PeekLine()
	if at.Start > node.(*display).end {
		return parser.Close
	}
	node.Lines().Append(at)
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}
