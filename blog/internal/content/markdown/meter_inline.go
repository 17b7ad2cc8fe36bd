package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// metered makes an inline parser pay for what it reads and builds.
type metered struct {
	parser.InlineParser
	// lookahead, if set, counts the steps of a search that does not move the reader.
	lookahead func(line []byte) int
}

func (p metered) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	m := meterOf(context)
	line, at := block.PeekLine()
	if p.lookahead != nil {
		m.spend(p.lookahead(line), at.Start, searching)
	}
	m.reader = meteredReader{block, m, at.Start, parent.Lines().Len()}
	node := p.InlineParser.Parse(parent, &m.reader, context)
	if node != nil {
		m.spend(nodeSteps, at.Start, building)
	}
	if delimiter, ok := node.(*parser.Delimiter); ok {
		delimiter.Processor = meteredMatch{delimiter.Processor, m}
	}
	return node
}

func (p metered) CloseBlock(parent ast.Node, block text.Reader, context parser.Context) {
	if closer, ok := p.InlineParser.(parser.CloseBlocker); ok {
		closer.CloseBlock(parent, block, context)
	}
}

// meteredReader counts what a parser reads, which it may read again after giving up.
type meteredReader struct {
	text.Reader
	meter        *meter
	start, lines int
}

func (r *meteredReader) Advance(n int) {
	r.meter.spend(2*n, r.start, searching)
	r.Reader.Advance(n)
}

func (r *meteredReader) AdvanceLine() {
	const lineSteps = 100
	_, at := r.Position()
	r.meter.spend(lineSteps+at.Len(), r.start, searching)
	r.Reader.AdvanceLine()
}

// Value searches the paragraph's lines from the last one back.
func (r *meteredReader) Value(segment text.Segment) []byte {
	line, _ := r.Position()
	searched := r.lines
	if segment.Start < r.start { // a link's text, which ends here
		searched -= line
	}
	r.meter.spend(2*segment.Len()+searched, r.start, searching)
	return r.Reader.Value(segment)
}

// meteredMatch counts the marks that are passed in the search for an opening one.
type meteredMatch struct {
	parser.DelimiterProcessor
	meter *meter
}

func (p meteredMatch) CanOpenCloser(opener, closer *parser.Delimiter) bool {
	const markSteps = 16
	passed := 1
	for mark := opener.NextDelimiter; mark != nil && mark != closer && !mark.CanOpen; mark = mark.NextDelimiter {
		passed++
	}
	p.meter.spend(markSteps*passed, closer.Segment.Start, matching)
	return p.DelimiterProcessor.CanOpenCloser(opener, closer)
}

// meteredLinks adds the walks over a paragraph's nodes that closing a bracket takes.
type meteredLinks struct{ metered }

func (p meteredLinks) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	const walkSteps = 8
	m := meterOf(context)
	line, at := block.PeekLine()
	if line[0] == ']' && len(m.brackets) > 0 {
		opened := m.brackets[len(m.brackets)-1]
		m.brackets = m.brackets[:len(m.brackets)-1]
		walked := at.Start - opened
		if first := context.FirstDelimiter(); first != nil && first.Segment.Start > opened {
			walked += parent.ChildCount()
		}
		m.spend(walkSteps*walked, at.Start, searching)
	}
	node := p.metered.Parse(parent, block, context)
	switch link := node.(type) {
	case nil:
	case *ast.Link:
		m.repeat(link.Reference, len(link.Destination)+len(link.Title), at.Start)
	case *ast.Image:
		m.repeat(link.Reference, len(link.Destination)+len(link.Title), at.Start)
	default:
		m.brackets = append(m.brackets, at.Start)
	}
	return node
}

func (p meteredLinks) CloseBlock(parent ast.Node, block text.Reader, context parser.Context) {
	m := meterOf(context)
	m.brackets = m.brackets[:0]
	p.metered.CloseBlock(parent, block, context)
}

func (m *meter) repeat(reference *ast.ReferenceLink, size, offset int) {
	if reference != nil {
		m.spend(repeatedSteps*size, offset, repeating)
	}
}

// angledAddress is the search for the end of a link's <address>.
func angledAddress(line []byte) int {
	rest, isLink := bytes.CutPrefix(line, []byte("]("))
	if !isLink || !bytes.HasPrefix(util.TrimLeftSpace(rest), []byte("<")) {
		return 0
	}
	end := 1
	for end < len(rest) && rest[end] != '>' {
		if rest[end] == '\\' {
			end++
		}
		end++
	}
	return 3 * end
}

func tildes(line []byte) int { return 2 * (len(line) - len(bytes.TrimLeft(line, "~"))) }
