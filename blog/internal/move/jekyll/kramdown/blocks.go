package kramdown

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/move/markup"
)

// extensions converts {::comment}, {::nomarkdown} and {::options}.
func (p *pass) extensions() {
	for _, m := range p.find("{::", `(?s)\{::(comment|nomarkdown)\b[^}/]*\}(.*?)\{:/(?:comment|nomarkdown)?\}`) {
		switch body := m.group(2); {
		case m.group(1) == "comment":
			p.Replace(m.start, m.end, "")
		case strings.HasPrefix(strings.TrimSpace(body), "<"):
			p.Replace(m.start, m.end, strings.TrimSpace(body))
		default:
			p.Replace(m.start, m.end, escapeMarks(body))
		}
	}
	for _, m := range p.find("{::", `\{::(\w+)[^}]*/\}`) {
		p.Replace(m.start, m.end, "")
		switch {
		case strings.Contains(m.group(0), `parse_block_html="true"`):
			p.ParseHTML = true
		case m.group(1) == "options" && !strings.Contains(m.group(0), "parse_block_html"):
			p.result.Unread = append(p.result.Unread, m.group(0))
		}
	}
}

func escapeMarks(text string) string {
	return strings.NewReplacer(`\`, `\\`, "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "`", "\\`").Replace(text)
}

// openFence keeps as text a fence that is never closed, which in CommonMark would take all the rest.
func (p *pass) openFence() {
	if len(p.code) == 0 || p.code[len(p.code)-1].End < len(strings.TrimRight(p.Text, " \t\n")) {
		return
	}
	p.markdown.Walk(p.Text, func(n ast.Node) {
		isLast := n.Kind() == ast.KindFencedCodeBlock && n.Parent().Kind() == ast.KindDocument && n.NextSibling() == nil
		if !isLast || n.Lines().Len() == 0 {
			return
		}
		start, end := markup.Extent(n)
		if strings.TrimSpace(p.Text[end:]) != "" {
			return
		}
		above := p.Text[:strings.LastIndexByte(p.Text[:start], '\n')]
		fence := strings.TrimLeft(above[strings.LastIndexByte(above, '\n')+1:], " ")
		p.Replace(len(above)-len(fence), len(above)-len(fence), "<span></span>")
	})
}

// blockMarks converts the ^ that ends a block, and the classic dialect's headings with no space.
func (p *pass) blockMarks() {
	for l := range lines(p.Text) {
		title := strings.TrimLeft(l.text, "#")
		level := len(l.text) - len(title)
		switch {
		case !p.isProse(l):
		case strings.TrimRight(l.text, " ") == "^":
			p.Replace(l.start, l.end, "\n<!-- -->\n")
		case p.Classic && level > 0 && level <= 6 && title != "" && title[0] != ' ':
			p.Replace(l.start, l.end, l.text[:level]+" "+strings.TrimRight(title, "# "))
		}
	}
}

// paragraphs returns the runs of lines between blank ones.
func (p *pass) paragraphs() [][]line {
	all := [][]line{nil}
	for l := range lines(p.Text) {
		if l.content() == "" {
			all = append(all, nil)
		} else {
			all[len(all)-1] = append(all[len(all)-1], l)
		}
	}
	return slices.DeleteFunc(all, func(run []line) bool { return run == nil })
}

func isRule(l line) bool {
	text := l.content()
	return strings.Trim(text, "|+-=: \t") == "" && strings.ContainsAny(text, "-=") && strings.ContainsAny(text, "|+")
}

// cells counts those of a row. It is 0 for a line with no bar.
func (p *pass) cells(l line) int {
	start := l.start + len(l.margin())
	bars, count := 0, 1
	for i := range len(l.content()) {
		if p.Text[start+i] != '|' || p.code.Has(start+i) || strings.HasSuffix(p.Text[:start+i], `\`) {
			continue
		}
		bars++
		if i > 0 && i < len(l.content())-1 {
			count++
		}
	}
	return count * min(bars, 1)
}

// tables gives each the one header and the one rule that CommonMark asks for. kramdown also makes a
// table of any sentence with a bar in it, which nobody means, and so stays a sentence.
func (p *pass) tables() {
	for _, run := range p.paragraphs() {
		run = slices.DeleteFunc(run, func(l line) bool { return strings.HasPrefix(l.content(), "{:") })
		rows := slices.DeleteFunc(slices.Clone(run), isRule)
		if len(rows) == 0 || slices.ContainsFunc(rows, func(l line) bool { return p.cells(l) == 0 }) {
			if i := slices.IndexFunc(run, isRule); i > 0 && p.isProse(run[i]) && p.cells(run[i-1]) > 0 {
				p.differs(run[i-1].text, "whether this is a table")
			}
			continue
		}
		isMeant := len(rows) < len(run) || strings.Trim(rows[0].content(), "|") != rows[0].content() || p.isGrid(rows)
		switch {
		case !p.isProse(run[0]) || strings.HasPrefix(rows[0].content(), "#"):
		case isMeant:
			p.table(run, rows)
		case !strings.Contains(rows[0].text, "$$"):
			p.differs(rows[0].text, "whether this is a table")
		}
	}
}

// isGrid reports whether several lines have as many cells each, and are no list and no formula.
func (p *pass) isGrid(rows []line) bool {
	return len(rows) > 1 && !slices.ContainsFunc(rows, func(l line) bool {
		marker, _, _ := strings.Cut(l.content(), " ")
		isItem := len(strings.TrimLeft(marker, "0123456789")) == 1 && strings.ContainsAny(marker, "-*+.")
		return p.cells(l) != p.cells(rows[0]) || isItem || strings.Contains(l.text, "$")
	})
}

func (p *pass) table(run, rows []line) {
	width := 0
	for _, row := range rows {
		width = max(width, p.cells(row))
	}
	head := rows[0]
	under := slices.Index(run, head) + 1
	hasHead := under < len(run) && isRule(run[under])
	if !hasHead {
		empty := strings.Repeat("| ", width) + "|\n" + head.margin() + strings.Repeat("|---", width) + "|\n"
		p.Replace(head.start, head.end, head.margin()+empty+head.text)
	} else if missing := width - p.cells(head); missing > 0 {
		p.Replace(head.start, head.end, strings.TrimRight(head.text, "| ")+strings.Repeat(" |", missing+1))
	}
	for i, l := range run {
		switch {
		case !isRule(l):
		case !hasHead || i != under:
			p.Replace(l.start, min(l.end+1, len(p.Text)), "")
		case p.cells(l) != width || strings.ContainsAny(l.text, "+=") || strings.Contains(l.text, "- -"):
			p.Replace(l.start, l.end, l.margin()+rule(l.content(), width))
		}
	}
}

// rule writes the line under a header for a number of columns, with the same alignments.
func rule(written string, width int) string {
	written = strings.NewReplacer("=", "-", "+", "|", " ", "").Replace(written)
	columns := strings.FieldsFunc(written, func(r rune) bool { return r == '|' })
	columns = append(columns, slices.Repeat([]string{"---"}, width)...)
	return "|" + strings.Join(columns[:width], "|") + "|"
}
