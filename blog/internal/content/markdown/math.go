package markdown

import (
	"bytes"
	"fmt"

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
