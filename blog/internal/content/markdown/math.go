package markdown

import (
	"bytes"
	"fmt"
	"regexp"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// MathClass marks the elements that hold a formula.
const MathClass = "math"

// maxFormula bounds the search for a closing delimiter, which keeps it linear.
const maxFormula = 8 << 10

// math passes formulas through, delimiters and all, for a script to typeset.
type math struct{}

func (m math) Extend(md goldmark.Markdown) {
	md.Parser().AddOptions(
		parser.WithBlockParsers(util.Prioritized(displayParser{}, beforeBuiltIn)),
		parser.WithInlineParsers(util.Prioritized(metered{formulaParser{}, nil}, beforeBuiltIn)))
	md.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(m, beforeBuiltIn)))
}

func (math) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(kindFormula, func(w util.BufWriter, _ []byte, n ast.Node, entering bool) (_ ast.WalkStatus, err error) {
		if entering {
			_, err = fmt.Fprintf(w, `<span class="%s">%s</span>`, MathClass, util.EscapeHTML(n.(*formula).tex))
		}
		return ast.WalkContinue, err
	})
	r.Register(kindDisplay,
		func(w util.BufWriter, source []byte, n ast.Node, entering bool) (_ ast.WalkStatus, err error) {
			if entering {
				_, err = fmt.Fprintf(w, "<p class=\"%s\">%s</p>\n", MathClass,
					util.EscapeHTML(bytes.TrimSpace(n.Lines().Value(source))))
			}
			return ast.WalkContinue, err
		})
}

var kindFormula, kindDisplay = ast.NewNodeKind("Formula"), ast.NewNodeKind("Display")

type formula struct {
	ast.BaseInline
	tex []byte
}

func (*formula) Kind() ast.NodeKind          { return kindFormula }
func (f *formula) Dump(source []byte, n int) { ast.DumpHelper(f, source, n, nil, nil) }

type formulaParser struct{}

func (formulaParser) Trigger() []byte { return []byte{'$', '\\'} }

func (formulaParser) Parse(_ ast.Node, block text.Reader, context parser.Context) ast.Node {
	line, at := block.PeekLine()
	opener, closer := delimiters(line)
	ahead := block.Source()[at.Start:]
	if opener == "" || bytes.IndexByte(ahead[1:min(len(ahead), maxFormula)], closer[len(closer)-1]) < 0 {
		return nil
	}
	tex, search := []byte(opener), closing{opener: opener, closer: closer}
	block.Advance(len(opener))
	for line, _ = block.PeekLine(); line != nil && len(tex) < maxFormula; line, _ = block.PeekLine() {
		end := search.index(line[:min(len(line), maxFormula)])
		meterOf(context).spend(searchSteps(line, end), at.Start, unclosed)
		if end < 0 {
			tex = append(tex, line[:min(len(line), maxFormula)]...)
			block.AdvanceLine()
			continue
		}
		tex = append(tex, line[:end]...)
		if opener == "$" && !isDollarMath(tex[1:], line[end+1:]) {
			return nil
		}
		block.Advance(end + len(closer))
		if len(opener) == len(`\\(`) { // Frog doubles the backslash, but scripts look for one
			tex, closer = tex[1:], closer[1:]
		}
		return &formula{tex: append(tex, closer...)}
	}
	return nil
}

func delimiters(line []byte) (opener, closer string) {
	for _, pair := range [][2]string{
		{"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}, {`\[`, `\]`}, {`\\(`, `\\)`}, {`\\[`, `\\]`},
	} {
		if bytes.HasPrefix(line, []byte(pair[0])) {
			return pair[0], pair[1]
		}
	}
	return environment(line)
}

func indexUnescaped[T string | []byte](line T, closer string) int {
	for i := 0; i < len(line); i++ {
		if startsWith(line[i:], closer) {
			return i
		}
		if line[i] == '\\' {
			i++
		}
	}
	return -1
}

// searchSteps is the price of an indexUnescaped that gave index.
func searchSteps(text []byte, index int) int {
	if index < 0 {
		index = min(len(text), maxFormula)
	}
	return 5 * index
}

// isDollarMath tells $x$ from "$5 and $10": a formula touches both its signs,
// and no digit follows it.
func isDollarMath(tex, after []byte) bool {
	return len(tex) > 0 && !util.IsSpace(tex[0]) && !util.IsSpace(tex[len(tex)-1]) && bytes.IndexByte(tex, '`') < 0 &&
		(len(after) == 0 || !util.IsNumeric(after[0]))
}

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
