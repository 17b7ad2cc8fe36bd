package markup

import (
	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/content/markdown"
)

// Prose finds the words of each paragraph, heading, item and cell: its lines, without their margins.
func (m *Markdown) Prose(text string) [][]Span {
	var all [][]Span
	m.Walk(text, func(n ast.Node) {
		if n.Type() != ast.TypeBlock || n.IsRaw() || !n.HasChildren() || n.FirstChild().Type() != ast.TypeInline {
			return
		}
		var lines []Span
		for i := range n.Lines().Len() {
			lines = append(lines, Span{n.Lines().At(i).Start, n.Lines().At(i).Stop})
		}
		if lines != nil {
			all = append(all, lines)
		}
	})
	return all
}

// HTML is what madness makes of a text. It is empty for one beyond the limits.
func (m *Markdown) HTML(text string) string {
	rendered, err := m.converter.HTML(text, markdown.Options{})
	if err != nil {
		return ""
	}
	return rendered
}

// Typeset is HTML with smart quotes.
func (m *Markdown) Typeset(text string) string {
	rendered, err := m.converter.HTML(text, markdown.Options{SmartQuotes: true})
	if err != nil {
		return ""
	}
	return rendered
}
