package markdown

import (
	"bytes"
	"net/url"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// A list of attributes is written as a comment, since its element may be raw
// HTML. One of these starts it, and the attributes follow as a URL's query.
const (
	ForInline   = "madness-inline "
	ForPrevious = "madness-previous "
	ForNext     = "madness-next "
)

// longestList bounds the search for a list's closing brace.
const longestList = 1000

func listComment(target string, attributes []Attribute) string {
	pairs := make([]string, len(attributes))
	for i, a := range attributes {
		pairs[i] = url.QueryEscape(a.Name) + "=" + url.QueryEscape(a.Value)
	}
	return "<!--" + target + strings.Join(pairs, "&") + " -->"
}

// ReadListComment returns the attributes in such a comment, and what they are for.
func ReadListComment(comment string) (target string, attributes []Attribute) {
	for _, target := range []string{ForInline, ForPrevious, ForNext} {
		if query, found := strings.CutPrefix(comment, target); found {
			for pair := range strings.SplitSeq(strings.TrimSpace(query), "&") {
				name, value, _ := strings.Cut(pair, "=")
				name, _ = url.QueryUnescape(name) // what is malformed comes out empty
				value, _ = url.QueryUnescape(value)
				if a := (Attribute{name, value}); a.isHarmless() {
					attributes = append(attributes, a)
				}
			}
			return target, attributes
		}
	}
	return "", nil
}

type attributeLine struct {
	frame
	attributes []Attribute
	written    string
}

// markup gives the list to the block that it touches, and else to the one before.
func (l *attributeLine) markup(entering bool) string {
	previous, next := l.PreviousSibling(), l.NextSibling()
	switch {
	case !entering:
		return ""
	case previous == nil && next == nil:
		return "<p>" + escaped(l.written) + "</p>\n"
	case previous == nil, next != nil && l.HasBlankPreviousLines() && !next.HasBlankPreviousLines():
		return listComment(ForNext, l.attributes)
	}
	return listComment(ForPrevious, l.attributes)
}

// attributeLines reads lines that hold a list of attributes and no more.
type attributeLines struct{ oneLine }

func (attributeLines) Trigger() []byte { return []byte{'{'} }

func (p attributeLines) Open(_ ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	node := &attributeLine{}
	if p.Continue(node, reader, context) == parser.Close {
		return nil, parser.NoChildren
	}
	return node, parser.NoChildren
}

func (attributeLines) Continue(node ast.Node, reader text.Reader, context parser.Context) parser.State {
	line, at := reader.PeekLine()
	line = bytes.TrimSpace(line)
	attributes, length := meterOf(context).readList(line, at.Start)
	isFormula := !bytes.ContainsAny(line[:length], `:.#"'`) // such as {x=1}
	if length < len(line) || isFormula {
		return parser.Close
	}
	list := node.(*attributeLine)
	list.attributes, list.written = append(list.attributes, attributes...), string(line)
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}

type inlineList struct {
	ast.BaseInline
	attributes []Attribute
}

func (*inlineList) Kind() ast.NodeKind { return kindFrame }
func (*inlineList) Dump([]byte, int)   {}

func (l *inlineList) markup(entering bool) string {
	if !entering {
		return ""
	}
	return listComment(ForInline, l.attributes)
}

// inlineAttributes reads a list that touches a link, an image or code.
type inlineAttributes struct{}

func (inlineAttributes) Trigger() []byte { return []byte{'{'} }

func (inlineAttributes) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	switch parent.LastChild().(type) {
	case *ast.Link, *ast.Image, *ast.AutoLink, *ast.CodeSpan:
		line, at := block.PeekLine()
		if attributes, length := meterOf(context).readList(line, at.Start); length > 0 {
			block.Advance(length)
			return &inlineList{attributes: attributes}
		}
	}
	return nil
}

// readList reads the list that starts a line, and returns its length, or 0.
func (m *meter) readList(line []byte, offset int) ([]Attribute, int) {
	if !bytes.HasPrefix(line, []byte("{")) {
		return nil, 0
	}
	line = line[:min(len(line), longestList)]
	m.spend(len(line), offset, searching)
	attributes, length := parseList(string(line))
	m.spend(nodeSteps*len(attributes), offset, building)
	return attributes, length
}
