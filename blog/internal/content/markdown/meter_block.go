package markdown

import (
	"bytes"
	"fmt"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// meteredBlock makes a block parser pay for its nodes, and for each line that passes through one.
type meteredBlock struct{ parser.BlockParser }

func (p meteredBlock) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	_, at := reader.Position()
	node, state := p.BlockParser.Open(parent, reader, context)
	if node != nil {
		meterOf(context).spend(nodeSteps+at.Len(), at.Start, building)
	}
	return node, state
}

func (p meteredBlock) Continue(node ast.Node, reader text.Reader, context parser.Context) parser.State {
	const lineSteps = 60
	_, at := reader.Position()
	if node.Parent().Kind() != ast.KindDocument {
		meterOf(context).spend(lineSteps+len(context.OpenedBlocks())+at.Len(), at.Start, nesting)
	}
	return p.BlockParser.Continue(node, reader, context)
}

// meteredParagraphs pays ahead for the definitions and the table that a paragraph may turn out to be.
type meteredParagraphs struct{}

func (meteredParagraphs) Transform(paragraph *ast.Paragraph, _ text.Reader, context parser.Context) {
	m, lines := meterOf(context), paragraph.Lines()
	if lines.Len() < 2 {
		return
	}
	first := lines.At(0)
	if bytes.HasPrefix(bytes.TrimSpace(first.Value(m.source)), []byte("[")) {
		m.spend(lines.Len()*lines.Len()/2, first.Start, searching)
	}
	m.spend(nodeSteps/2*lines.Len(), first.Start, building)
	columns := 0
	for i := 1; i < lines.Len(); i++ {
		at := lines.At(i)
		line := m.source[at.Start:at.Stop]
		if columns > 0 {
			m.row(line, columns, at.Start)
		}
		if rule := len(bytes.TrimLeft(line, "|-: \t\r\n\f\v")) == 0; rule && countCells(line) > columns {
			columns = countCells(line)
			above := lines.At(i - 1)
			m.row(above.Value(m.source), columns, above.Start)
		}
	}
}

// maxMissingCells bounds the cells that short rows leave out, each of which is filled in.
const maxMissingCells = 50_000

type tableCounts struct{ missingCells, escapedPipes, backticks int }

func (m *meter) row(line []byte, columns, offset int) {
	t, cells := &m.tables, countCells(line)
	t.missingCells += max(columns-cells, 0)
	if t.missingCells > maxMissingCells {
		m.refuse(offset, fmt.Sprintf("the rows of tables leave out more cells than the limit of %d", maxMissingCells),
			"end the table with a blank line, or give it fewer columns")
	}
	m.spend(nodeSteps*max(columns, cells), offset, building)
	// Each piece of code beside a \| is compared with every \| in the text.
	if pipes := bytes.Count(line, []byte(`\|`)); pipes > 0 {
		before := t.escapedPipes * t.backticks
		t.escapedPipes += pipes
		t.backticks += bytes.Count(line, []byte("`"))
		m.spend(t.escapedPipes*t.backticks-before+nodeSteps*pipes, offset, unpiping)
	}
}

func countCells(line []byte) int {
	inner := bytes.TrimSuffix(bytes.TrimPrefix(bytes.TrimSpace(line), []byte("|")), []byte("|"))
	return 1 + bytes.Count(inner, []byte("|")) - bytes.Count(inner, []byte(`\|`))
}
