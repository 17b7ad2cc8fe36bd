package fragment

import (
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// maxEffort bounds the work of converting one post to Markdown. Its unit is a node.
const maxEffort = 80_000

// effort is the work of converting a block and reading it back.
func effort(block *html.Node) int {
	const setUp, bytesPerNode, bytesReadPerNode = 4, 64, 20_000
	total, size, marks := setUp, 0, 0
	for n := range dom.Tree(block) {
		total += 1 + len(n.Data)/bytesPerNode
		if n.Type == html.TextNode {
			size += len(n.Data)
			marks += countMarks(n.Data)
		}
		if dom.Is(n, "table") {
			total += min(gridSize(n), maxEffort)
		}
	}
	if dom.Is(block, "pre") { // in which nothing is escaped
		return total
	}
	// To tell whether a mark needs escaping, the converter may read the rest of the block.
	return total + marks*size/bytesReadPerNode
}

func countMarks(text string) (marks int) {
	for _, mark := range []byte("*_[]`#~<>-+=|.!)\\") {
		marks += strings.Count(text, string(mark))
	}
	return marks
}

// gridSize is at least the number of cells in a table once its spans and short rows are filled in.
func gridSize(table *html.Node) int {
	span := func(cell *html.Node, name string) int {
		number, _ := strconv.Atoi(dom.Attr(cell, name))
		return min(max(number, 1), maxEffort)
	}
	rows, columns, spanned := 0, 0, 0
	for i, row := range dom.All(dom.Below(table), dom.Tagged("tr")) {
		width := 0
		for _, cell := range dom.All(row.ChildNodes(), dom.Tagged("td", "th")) {
			width += span(cell, "colspan")
			rows = max(rows, i+span(cell, "rowspan"))
			if span(cell, "rowspan") > 1 {
				spanned += span(cell, "colspan")
			}
		}
		rows, columns = max(rows, i+1), max(columns, width)
	}
	return rows * min(columns+spanned, maxEffort)
}
