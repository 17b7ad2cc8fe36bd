package markdown

import (
	"bytes"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// richBlocks adds callouts, definition lists, attributes, and Markdown inside HTML.
type richBlocks struct{}

func (b richBlocks) Extend(m goldmark.Markdown) {
	parsers := []parser.BlockParser{
		calloutHeads{}, attributeLines{}, shallow{wrappers{}},
		shallow{extension.NewDefinitionListParser()}, extension.NewDefinitionDescriptionParser(),
	}
	for i, block := range parsers {
		m.Parser().AddOptions(parser.WithBlockParsers(util.Prioritized(meteredBlock{block}, beforeBuiltIn+i)))
	}
	m.Parser().AddOptions(parser.WithInlineParsers(util.Prioritized(inlineAttributes{}, beforeBuiltIn)))
	m.Renderer().AddOptions(renderer.WithNodeRenderers(
		util.Prioritized(b, beforeBuiltIn),
		util.Prioritized(extension.NewDefinitionListHTMLRenderer(), beforeBuiltIn)))
}

func (richBlocks) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(ast.KindFencedCodeBlock, writeFence)
	r.Register(kindFrame, func(w util.BufWriter, _ []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
		_, err := w.WriteString(n.(framer).markup(entering))
		return ast.WalkContinue, err
	})
}

var kindFrame = ast.NewNodeKind("Frame")

// framer is a node of kindFrame, which says what is written before and after its children.
type framer interface{ markup(entering bool) string }

// frame is the base of a block that is a framer.
type frame struct{ ast.BaseBlock }

func (*frame) Kind() ast.NodeKind { return kindFrame }
func (*frame) Dump([]byte, int)   {}

// oneLine is the base of a parser whose block ends with its line.
type oneLine struct{}

func (oneLine) Continue(ast.Node, text.Reader, parser.Context) parser.State { return parser.Close }
func (oneLine) Close(ast.Node, text.Reader, parser.Context)                 {}
func (oneLine) CanInterruptParagraph() bool                                 { return true }
func (oneLine) CanAcceptIndentedLine() bool                                 { return false }

// references is goldmark's reader of "[name]: address", which it would set up for every paragraph.
type references struct{}

func (references) Transform(paragraph *ast.Paragraph, reader text.Reader, context parser.Context) {
	if paragraph.Lines().Len() == 0 {
		return
	}
	first := paragraph.Lines().At(0)
	if bytes.IndexByte(first.Value(reader.Source()), '[') >= 0 {
		parser.LinkReferenceParagraphTransformer.Transform(paragraph, reader, context)
	}
}
