package kramdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
)

// stepsPerByte is far more than any text needs that was written to be read.
const stepsPerByte = 200

// inlines spells out the marks of each block that CommonMark would read in another way than kramdown.
func (p *pass) inlines() {
	for _, block := range p.prose() {
		start, end := markup.Extent(block)
		words := p.Text[start:end]
		hasMarks := strings.ContainsAny(words, "*_`~\\")
		hasAngles := strings.Contains(words, "<<") || strings.Contains(words, ">>")
		if !hasMarks && !hasAngles || p.raw.Has(start) {
			continue
		}
		r := p.readBlock(block)
		switch {
		case r.steps <= 0:
			p.result.Unread = append(p.result.Unread, words)
		case r.changes != nil && p.look(r.text) != p.look(r.spell(r.changes)):
			p.apply(start, r.changes)
		}
	}
}

func (p *pass) readBlock(block ast.Node) *inline {
	r := &inline{text: p.withoutMargins(block), whole: p.Text}
	r.steps = stepsPerByte * len(r.text)
	r.read(0, len(r.text), "")
	return r
}

// spell returns the block's words with some changes.
func (r *inline) spell(changes []change) string {
	spelled := markup.Edit(r.text, fault.Place{})
	for _, c := range changes {
		spelled.Replace(c.start, c.end, c.with)
	}
	return spelled.String()
}

// apply makes the changes to a block that starts at an offset.
func (p *pass) apply(start int, changes []change) {
	for _, c := range changes {
		p.Replace(start+c.start, start+c.end, c.with)
	}
}

// withoutMargins is a block's text, with spaces in place of the marks of the quotations that it is in.
func (p *pass) withoutMargins(block ast.Node) string {
	var text strings.Builder
	start, _ := markup.Extent(block)
	for _, l := range linesOf(block) {
		text.WriteString(strings.Repeat(" ", max(l.Start-start-text.Len(), 0)))
		text.WriteString(p.Text[l.Start:l.Stop])
	}
	return text.String()
}

func linesOf(block ast.Node) []text.Segment { return block.Lines().Sliced(0, block.Lines().Len()) }

// look is the HTML of some words, but for the order of emphases that start or end together.
func (p *pass) look(words string) string {
	ordered := strings.NewReplacer("<em><strong>", "<strong><em>", "</strong></em>", "</em></strong>")
	return ordered.Replace(p.markdown.HTML("x " + words))
}

// numbers follows kramdown, where 1) starts no list, and in GitHub's dialect 7. starts one even within a paragraph.
func (p *pass) numbers() {
	hasItems := false
	for l := range lines(p.Text) {
		rest := strings.TrimLeft(l.text[len(l.margin()):], "0123456789")
		mark := l.end - len(rest)
		switch {
		case mark == l.start+len(l.margin()) || !p.isProse(l):
		case strings.HasPrefix(rest, ") "), strings.HasPrefix(rest, ")\t"):
			p.Replace(mark, mark, `\`)
		case strings.HasPrefix(rest, ". "):
			hasItems = true
		}
	}
	if p.Classic || !hasItems {
		return
	}
	for _, block := range p.prose() {
		for _, l := range linesOf(block)[1:] {
			words := p.Text[l.Start:l.Stop]
			rest := strings.TrimLeft(words, "0123456789")
			if rest != words && strings.HasPrefix(rest, ". ") && p.isMarkdown(l.Start) {
				margin := p.Text[strings.LastIndexByte(p.Text[:l.Start], '\n')+1 : l.Start]
				p.Replace(l.Start, l.Start, "\n"+margin)
			}
		}
	}
}

// underlines keeps a paragraph of several lines from becoming a heading by the dashes below it.
func (p *pass) underlines() {
	if !strings.Contains(p.Text, "\n--") && !strings.Contains(p.Text, "\n==") {
		return
	}
	for _, block := range p.prose() {
		start, end := markup.Extent(block)
		if block.Kind() == ast.KindHeading && block.Lines().Len() > 1 && !p.raw.Has(start) {
			below := end + strings.IndexAny(p.Text[end:], "-=")
			p.Replace(below, below, "<span></span>")
		}
	}
}

// spaces keeps the one that a line's end showed as within Chinese and Japanese.
func (p *pass) spaces() {
	for _, block := range p.prose() {
		start, _ := markup.Extent(block)
		if !p.raw.Has(start) {
			markup.KeepSpaces(p.Editor, block)
		}
	}
}

// braces keeps as text the {.class} after a heading, since kramdown's lists of attributes have a colon.
func (p *pass) braces() {
	for _, m := range p.find("{.", `(?m)^(?:#.*(\{)\.[^}\n]*\}[ \t#]*|.*(\{)\.[^}\n]*\}[ \t]*\n[=-]+[ \t]*)$`) {
		brace := max(m.span(1).Start, m.span(2).Start)
		p.Replace(brace, brace+1, "<span>{</span>")
	}
}
