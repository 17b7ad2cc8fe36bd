package kramdown

import (
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
)

// stepsPerByte is far more than any text needs that was written to be read.
const stepsPerByte = 200

// inlines spells out the marks of each block that CommonMark would read in another way than kramdown.
func (p *pass) inlines() {
	for _, block := range p.markdown.Prose(p.Text) {
		start, end := block[0].Start, block[len(block)-1].End
		words := p.Text[start:end]
		hasMarks := strings.ContainsAny(words, "*_`\\") || strings.Contains(words, "<<") || strings.Contains(words, ">>")
		if !hasMarks || p.raw.Has(start) {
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

func (p *pass) readBlock(block []markup.Span) *inline {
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
func (p *pass) withoutMargins(block []markup.Span) string {
	var text strings.Builder
	for _, l := range block {
		text.WriteString(strings.Repeat(" ", max(l.Start-block[0].Start-text.Len(), 0)))
		text.WriteString(p.Text[l.Start:l.End])
	}
	return text.String()
}

// look is the HTML of some words, but for the order of emphases that start or end together.
func (p *pass) look(words string) string {
	ordered := strings.NewReplacer("<em><strong>", "<strong><em>", "</strong></em>", "</em></strong>")
	return ordered.Replace(p.markdown.HTML("x " + words))
}

// numbers follows kramdown, where 1) starts no list, and in GitHub's dialect 7. starts one even within a paragraph.
func (p *pass) numbers() {
	for _, m := range p.find(") ", `(?m)^[ \t>]*\d+(\))[ \t]`) {
		p.Replace(m.span(1).Start, m.span(1).Start, `\`)
	}
	if p.Classic || matches(p.Text, ". ", `\n[ \t>]*\d+\. `) == nil {
		return
	}
	for _, block := range p.markdown.Prose(p.Text) {
		for _, l := range block[1:] {
			words := p.Text[l.Start:l.End]
			rest := strings.TrimLeft(words, "0123456789")
			if rest != words && strings.HasPrefix(rest, ". ") && p.isMarkdown(l.Start) {
				margin := p.Text[strings.LastIndexByte(p.Text[:l.Start], '\n')+1 : l.Start]
				p.Replace(l.Start, l.Start, "\n"+margin)
			}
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

// strayTags keeps as text the end tags that end nothing.
func (p *pass) strayTags() {
	open := map[string]int{}
	for _, m := range matches(p.Text, "</", `<(/?)([a-zA-Z][\w-]*)[^<>]*>`) {
		name := strings.ToLower(m.group(2))
		switch {
		case p.code.Has(m.start):
		case m.group(1) == "":
			open[name]++
		case open[name] > 0 && name != "br":
			open[name]--
		case !isBlock(name) && !isUnshown(p.Text[:m.start]) && !strings.HasSuffix(p.Text[:m.start], `\`):
			p.Replace(m.start, m.start+1, "&lt;")
		}
	}
}

// isUnshown reports whether a text ends within a script, a style or a comment.
func isUnshown(text string) bool {
	isWithin := func(start, end string) bool { return strings.LastIndex(text, start) > strings.LastIndex(text, end) }
	return isWithin("<script", "</script") || isWithin("<style", "</style") || isWithin("<!--", "-->")
}

// loneTags keeps a paragraph Markdown whose first line is one tag, such as <br>. CommonMark would take it all for HTML.
func (p *pass) loneTags() {
	names := strings.Fields("a b big br em font i img small span strong u")
	for _, run := range p.paragraphs() {
		first, start := strings.TrimSpace(run[0].text), run[0].start
		inside, isTag := strings.CutPrefix(first, "<")
		name := strings.ToLower(inside[:strings.IndexAny(inside+" ", " />")])
		isLone := isTag && slices.Contains(names, name) && strings.Index(first, ">") == len(first)-1
		hasWords := slices.ContainsFunc(run[1:], func(l line) bool { return !strings.HasPrefix(l.content(), "<") })
		if isLone && hasWords && p.Text[start] == '<' && p.isMarkdown(start) {
			p.Replace(start, start, "<span></span>")
		}
	}
}
