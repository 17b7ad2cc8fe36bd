package markdown

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// wrapper is an HTML element with markdown="1", whose children are Markdown.
type wrapper struct {
	frame
	opening, closing []byte // raw HTML
	tag              string
	holdsWords       bool // and no paragraph
	end              int  // the offset of its end tag
	indent           int  // of its first line, or -1 until that is read
}

func (w *wrapper) markup(entering bool) string {
	if entering {
		return string(w.opening)
	}
	return string(w.closing)
}

// readWrapper reads the tags that start a line, up to a block's with the attribute. It returns nil if there is none.
func readWrapper(line []byte) (w *wrapper, length int) {
	if !bytes.Contains(line, []byte("markdown")) {
		return nil, 0
	}
	tokens := html.NewTokenizer(bytes.NewReader(line))
	for tokens.Next() != html.ErrorToken {
		start := length
		length += len(tokens.Raw())
		token := tokens.Token()
		if token.Type == html.TextToken && strings.TrimSpace(token.Data) != "" || token.Data == "pre" ||
			token.Data == "code" {
			break
		}
		i := slices.IndexFunc(token.Attr, func(a html.Attribute) bool { return a.Key == "markdown" && a.Val != "0" })
		element := dom.Element(token.Data)
		isBlock := dom.IsBlock(element) || dom.Is(element, "td", "th") || strings.Contains(token.Data, "-")
		if token.Type != html.StartTagToken || i < 0 || !isBlock {
			continue
		}
		w = &wrapper{tag: token.Data, indent: -1}
		w.holdsWords = token.Attr[i].Val == "span" || token.Attr[i].Val != "block" &&
			(dom.IsHeading(element) || dom.Is(element, "p", "summary", "figcaption", "dt", "li", "td", "th"))
		token.Attr = slices.Delete(token.Attr, i, i+1)
		w.opening = append(bytes.Clone(line[:start]), token.String()...)
		return w, length
	}
	return nil, 0
}

// findEnd returns the offset of the end tag, looking past code. With none, it is the length of source.
func findEnd(source []byte, tag string) (offset int) {
	depth, fenced := 1, false
	for line := range bytes.Lines(source) {
		start := bytes.TrimLeft(line, " \t")
		if bytes.HasPrefix(start, []byte("```")) || bytes.HasPrefix(start, []byte("~~~")) {
			fenced = !fenced
		}
		quoted := false
		for i, b := range line {
			quoted = quoted != (b == '`' && (i == 0 || line[i-1] != '`'))
			switch {
			case b != '<' || fenced || quoted:
			case startsWithTag(line[i+1:], tag):
				depth++
			case bytes.HasPrefix(line[i:], []byte("</")) && startsWithTag(line[i+2:], tag):
				depth--
			}
			if depth == 0 {
				return offset + i
			}
		}
		offset += len(line)
	}
	return offset
}

func startsWithTag(text []byte, tag string) bool {
	return len(text) > len(tag) && (text[len(tag)] == '>' || util.IsSpace(text[len(tag)])) &&
		bytes.EqualFold(text[:len(tag)], []byte(tag))
}

// leavesHTML reports whether Markdown takes over from a block of raw HTML at this line.
func leavesHTML(block *ast.HTMLBlock, line, source []byte) bool {
	if block.HTMLBlockType < ast.HTMLBlockType6 {
		return false
	}
	if _, isWrapped := block.Parent().(*wrapper); isWrapped {
		last := block.Lines().At(block.Lines().Len() - 1)
		if bytes.HasSuffix(bytes.TrimSpace(last.Value(source)), []byte("</summary>")) {
			return true
		}
	}
	w, _ := readWrapper(line)
	return w != nil
}

type wrappers struct{}

func (wrappers) Trigger() []byte             { return []byte{'<'} }
func (wrappers) CanInterruptParagraph() bool { return true }
func (wrappers) CanAcceptIndentedLine() bool { return true }

func (wrappers) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	const searchSteps = 4
	line, at := reader.PeekLine()
	w, length := readWrapper(line)
	if w == nil || context.BlockIndent() > 3 && !continuesHTML(parent, context) {
		return nil, parser.NoChildren
	}
	start := at.Stop - len(line) + length
	w.end = start + findEnd(reader.Source()[start:], w.tag)
	meterOf(context).spend(searchSteps*(w.end-start), start, unclosed)
	reader.Advance(length)
	w.takeClosing(reader)
	return w, parser.HasChildren
}

// continuesHTML tells an indented tag from indented code.
func continuesHTML(parent ast.Node, context parser.Context) bool {
	return slices.ContainsFunc(context.OpenedBlocks(), func(open parser.Block) bool {
		_, isWrapper := open.Node.(*wrapper)
		return open.Node.Parent() == parent && (isWrapper || open.Node.Kind() == ast.KindHTMLBlock)
	})
}

// takeClosing takes a line that starts at or after the end tag.
func (w *wrapper) takeClosing(reader text.Reader) bool {
	line, at := reader.PeekLine()
	if util.IsBlank(line) || at.Stop-len(util.TrimLeftSpace(line)) < w.end {
		return false
	}
	w.closing = append(w.closing, line...)
	reader.AdvanceToEOL()
	return true
}

func (wrappers) Continue(n ast.Node, reader text.Reader, _ parser.Context) parser.State {
	w := n.(*wrapper)
	line, at := reader.PeekLine()
	if at.Start > w.end { // the tags that follow may be indented, and are no code
		if next, _ := readWrapper(line); next != nil || !bytes.HasPrefix(util.TrimLeftSpace(line), []byte("<")) {
			return parser.Close
		}
	}
	if !util.IsBlank(line) && !w.takeClosing(reader) {
		indent, _ := util.IndentWidth(line, reader.LineOffset())
		if w.indent < 0 {
			w.indent = indent
		}
		reader.AdvanceAndSetPadding(util.IndentPosition(line, reader.LineOffset(), min(indent, w.indent)))
	}
	return parser.Continue | parser.HasChildren
}

// Close takes an end tag out of the last line of text.
func (wrappers) Close(n ast.Node, reader text.Reader, _ parser.Context) {
	w, last := n.(*wrapper), n
	for last.HasChildren() {
		last = last.LastChild()
	}
	if lines := last.Lines(); lines.Len() > 0 && !last.IsRaw() {
		if line := lines.At(lines.Len() - 1); line.Start < w.end && w.end < line.Stop {
			w.closing = slices.Concat(reader.Source()[w.end:line.Stop], []byte("\n"), w.closing)
			lines.Set(lines.Len()-1, line.WithStop(w.end))
		}
	}
	if paragraph, ok := w.FirstChild().(*ast.Paragraph); ok && w.holdsWords && w.ChildCount() == 1 {
		words := ast.NewTextBlock()
		words.SetLines(paragraph.Lines())
		w.ReplaceChild(w, paragraph, words)
	}
}
