package markdown

import (
	"bytes"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// beforeTables is a priority just ahead of goldmark's tables.
const beforeTables = 199

// wholeCells keeps the pipes in formulas and wikilinks from dividing a table's
// cells, by hiding them while the table is read. A row that fits as it is, such
// as |5$|6$|, is left alone.
type wholeCells struct{ Options }

func (w wholeCells) Extend(m goldmark.Markdown) {
	m.Parser().AddOptions(parser.WithParagraphTransformers(util.Prioritized(w, beforeTables)))
}

func (w wholeCells) Transform(paragraph *ast.Paragraph, reader text.Reader, context parser.Context) {
	source, lines := reader.Source(), paragraph.Lines()
	var hidden []int
	columns := 0
	for i := range lines.Len() {
		if columns == 0 && i+1 < lines.Len() {
			next := lines.At(i + 1)
			if rule := next.Value(source); len(bytes.TrimLeft(rule, "|-: \t\r\n")) == 0 {
				columns = countCells(rule)
			}
		}
		if columns == 0 {
			continue
		}
		at := lines.At(i)
		row := source[at.Start:at.Stop]
		if extra := countCells(row) - columns; extra > 0 {
			if pipes := w.innerPipes(row, at.Start, meterOf(context)); len(pipes) <= extra {
				hidden = append(hidden, pipes...)
			}
		}
	}
	if len(hidden) == 0 {
		return
	}
	for _, at := range hidden {
		source[at] = '!'
	}
	extension.NewTableParagraphTransformer().Transform(paragraph, reader, context)
	for _, at := range hidden {
		source[at] = '|'
	}
}

// innerPipes lists the offsets of those that belong to a formula or a wikilink.
func (w wholeCells) innerPipes(row []byte, offset int, m *meter) (pipes []int) {
	end := 0 // of the latest of them
	for i := 0; i < len(row); i++ {
		if i >= end && w.Wikilinks {
			end = i + wikilinkLength(row[i:])
		}
		if i >= end && w.Math {
			end = i + formulaLength(row[i:], offset, m)
		}
		if row[i] == '\\' {
			i++
		} else if row[i] == '|' && i < end {
			pipes = append(pipes, offset+i)
		}
	}
	return pipes
}

// formulaLength is 0 unless line starts with a whole formula.
func formulaLength(line []byte, offset int, m *meter) int {
	opener, closer := delimiters(line)
	if opener == "" {
		return 0
	}
	rest := line[len(opener):min(len(line), maxFormula)]
	end := indexUnescaped(rest, closer)
	m.spend(searchSteps(rest, end), offset, unclosed)
	if end < 0 || opener == "$" && !isDollarMath(rest[:end], rest[end+1:]) {
		return 0
	}
	return len(opener) + end + len(closer)
}
