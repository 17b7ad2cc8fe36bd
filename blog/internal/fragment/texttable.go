package fragment

import (
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// widestColumn is as far as cells are padded. A longer one pushes only its own row aside.
const widestColumn = 100

// cell is one line of a table's cell.
type cell struct{ text, align string }

// table lines its columns up, by the room that text takes in a fixed-width font.
func (t *texter) table(n *html.Node) string {
	var written []string
	var lines [][]cell
	headLines, inHead := 0, true
	regular := gridSize(n) <= maxEffort // else its grid would be out of all proportion
	heldUntil := map[int]int{}          // by column, the first row that no cell from above reaches into
	for i, row := range outermost(n, "caption", "tr") {
		if dom.Is(row, "caption") {
			written = append(written, t.block(row))
			continue
		}
		cells := outermost(row, "td", "th")
		if regular {
			cells = spread(cells, i, heldUntil)
		}
		lines = append(lines, t.row(cells)...)
		inHead = inHead &&
			!slices.ContainsFunc(cells, func(n *html.Node) bool { return dom.Is(n, "td") && n.FirstChild != nil })
		if inHead {
			headLines = len(lines)
		}
	}
	var widths []int
	if regular {
		widths = columnWidths(lines)
	}
	for i, line := range lines {
		if i > 0 && i == headLines && regular {
			written = append(written, ruleUnder(widths))
		}
		written = append(written, padded(line, widths))
	}
	return strings.Join(written, "\n")
}

// spread gives each cell its column, with empty ones where another spans.
func spread(cells []*html.Node, row int, heldUntil map[int]int) (columns []*html.Node) {
	for _, n := range cells {
		for heldUntil[len(columns)] > row {
			columns = append(columns, dom.Element("td"))
		}
		across, _ := strconv.Atoi(dom.Attr(n, "colspan")) // what is no number spans nothing
		down, _ := strconv.Atoi(dom.Attr(n, "rowspan"))
		for range max(across, 1) {
			heldUntil[len(columns)] = row + down
			columns = append(columns, n)
			n = dom.Element("td")
		}
	}
	return columns
}

// row takes as many lines as its tallest cell.
func (t *texter) row(cells []*html.Node) (lines [][]cell) {
	for column, n := range cells {
		align := dom.Attr(n, "align")
		if found := alignment.FindStringSubmatch(dom.Attr(n, "style")); found != nil {
			align = found[1]
		}
		text := strings.Join(t.blocks(n), "\n")
		if column*strings.Count(text, "\n") > maxEffort {
			text = tidy(text)
		}
		for i, line := range strings.Split(text, "\n") {
			if i == len(lines) {
				lines = append(lines, nil)
			}
			lines[i] = append(lines[i], make([]cell, column-len(lines[i]))...)
			lines[i] = append(lines[i], cell{strings.ReplaceAll(line, "\t", "    "), align})
		}
	}
	return lines
}

func columnWidths(lines [][]cell) (widths []int) {
	for _, line := range lines {
		for i, c := range line {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], min(uniseg.StringWidth(c.text), widestColumn))
		}
	}
	return widths
}

func ruleUnder(widths []int) string {
	dashes := make([]string, len(widths))
	for i, width := range widths {
		dashes[i] = strings.Repeat("-", width)
	}
	return strings.Join(dashes, "-+-")
}

func padded(line []cell, widths []int) string {
	texts := make([]string, len(line))
	for i, c := range line {
		spare, before := 0, 0
		if i < len(widths) {
			spare = max(widths[i]-uniseg.StringWidth(c.text), 0)
		}
		switch c.align {
		case "right":
			before = spare
		case "center":
			before = spare / 2
		}
		texts[i] = strings.Repeat(" ", before) + c.text + strings.Repeat(" ", spare-before)
	}
	return strings.TrimRight(strings.Join(texts, " | "), " ")
}
