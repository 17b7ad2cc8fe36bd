package markdown

import (
	"bytes"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	extended "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// footnotes is goldmark's syntax and markup, with the notes kept in a map.
// goldmark searches and sorts them in time that grows with their square.
type footnotes struct{}

// notebook is the footnotes of one text.
type notebook struct {
	all     []*extended.Footnote
	byLabel map[string]*extended.Footnote
	cited   []*extended.Footnote // in the order of their first marks
	marks   map[*extended.Footnote]int
}

var notebookKey = parser.NewContextKey()

func (f footnotes) Extend(m goldmark.Markdown) {
	notes := shallow{definitions{extension.NewFootnoteBlockParser()}}
	m.Parser().AddOptions(
		parser.WithBlockParsers(util.Prioritized(meteredBlock{notes}, beforeBuiltIn)),
		parser.WithInlineParsers(util.Prioritized(f, beforeBuiltIn)),
		parser.WithASTTransformers(util.Prioritized(f, beforeBuiltIn)))
	m.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(extension.NewFootnoteHTMLRenderer(),
		beforeBuiltIn)))
}

type definitions struct{ parser.BlockParser }

func (definitions) Close(n ast.Node, _ text.Reader, context parser.Context) {
	book := context.ComputeIfAbsent(notebookKey, func() any {
		return &notebook{byLabel: map[string]*extended.Footnote{}, marks: map[*extended.Footnote]int{}}
	}).(*notebook)
	note := n.(*extended.Footnote)
	book.all = append(book.all, note)
	if book.byLabel[string(note.Ref)] == nil {
		book.byLabel[string(note.Ref)] = note
	}
}

func (footnotes) Trigger() []byte { return []byte{'!', '['} }

// Parse reads a mark. After a "!" it is one too, and not an image.
func (footnotes) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	const longestLabel = 200
	line, at := block.PeekLine()
	mark, exclaimed := bytes.CutPrefix(line[:min(len(line), longestLabel)], []byte("!"))
	book, _ := context.Get(notebookKey).(*notebook)
	if book == nil || !bytes.HasPrefix(mark, []byte("[^")) {
		return nil
	}
	label, _, closed := bytes.Cut(mark[len("[^"):], []byte("]"))
	note := book.byLabel[string(label)]
	if !closed || note == nil {
		return nil
	}
	meterOf(context).spend(12*nodeSteps, at.Start, building) // with its link back
	if exclaimed {
		block.Advance(1)
		parent.AppendChild(parent, ast.NewTextSegment(at.WithStop(at.Start+1)))
	}
	block.Advance(len(label) + len("[^]"))
	if book.marks[note] == 0 {
		book.cited = append(book.cited, note)
		note.Index = len(book.cited)
	}
	link := extended.NewFootnoteLink(note.Index)
	link.RefIndex = book.marks[note]
	book.marks[note]++
	return link
}

// Transform gathers the cited notes at the end, and drops the others.
func (footnotes) Transform(document *ast.Document, _ text.Reader, context parser.Context) {
	book, _ := context.Get(notebookKey).(*notebook)
	if book == nil {
		return
	}
	for _, note := range book.all {
		note.Parent().RemoveChild(note.Parent(), note)
	}
	list := extended.NewFootnoteList()
	for _, note := range book.cited {
		var end ast.Node = note
		if ast.IsParagraph(note.LastChild()) {
			end = note.LastChild()
		}
		for i := range book.marks[note] {
			back := extended.NewFootnoteBacklink(note.Index)
			back.RefIndex = i
			end.AppendChild(end, back)
		}
		list.AppendChild(list, note)
	}
	if list.HasChildren() {
		document.AppendChild(document, list)
	}
}
