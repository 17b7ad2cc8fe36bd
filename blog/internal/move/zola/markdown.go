package zola

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	extension "github.com/yuin/goldmark/extension/ast"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
)

// keepLook respells what madness reads otherwise than Zola's Markdown does.
func (r *reader) keepLook(p *page, text string) string {
	e := markup.Edit(text, fault.Place{})
	hasStars, cited := false, map[string]bool{}
	r.markdown.Walk(text, func(n ast.Node) {
		markup.KeepPlain(e, n)
		if note, isNote := n.(*extension.Footnote); isNote {
			cited[string(note.Ref)] = true
		}
		if !markup.HoldsWords(n) {
			return
		}
		hasStars = markup.KeepStars(e, n) || hasStars
		markup.KeepSpaces(e, n)
		if r.blog.Settings.SmartQuotes {
			r.markdown.PinQuotes(e, n, func(quotes []markup.Quote) { curl(text, quotes) })
		}
	})
	if hasStars {
		r.log.Add(fault.Place{File: p.Source}.Note("Zola paired the stars beside punctuation here in another way",
			`check them: those that it showed are now \*`))
	}
	r.reportLook(p, cited)
	return e.String()
}

// reportLook names what is better left as Markdown, although it now shows in another way.
func (r *reader) reportLook(p *page, cited map[string]bool) {
	if !strings.Contains(p.Text, "[^") && !strings.Contains(p.Text, "[!") {
		return
	}
	e := markup.Edit(p.Text, fault.Place{File: p.Source, Line: p.textLine})
	code := r.markdown.Code(p.Text)
	isFirst := true
	for _, at := range r.footnote.FindAllStringSubmatchIndex(p.Text, -1) {
		switch label := p.Text[at[2]:at[3]]; {
		case code.Has(at[2]):
		case !cited[label]:
			r.log.Add(e.At(at[2]).Warning("nothing cites the footnote "+label+", so it does not show",
				"cite it, or make it a paragraph"))
		case isFirst:
			isFirst = false
			r.log.Add(e.At(at[2]).Note("the footnotes are now a list at the end, with new anchors and links back",
				"see that they read well"))
		}
	}
	for _, at := range r.alert.FindAllStringIndex(p.Text, -1) {
		if !code.Has(at[1] - 1) {
			r.log.Add(e.At(at[0]).Note("this quotation is now a callout, with a title", `write \[! to keep it plain`))
		}
	}
}

// curl pairs the quotes of a block. A single one that nothing closes is an apostrophe.
func curl(text string, quotes []markup.Quote) {
	openSingle, isDoubleOpen := -1, false
	for i, q := range quotes {
		canOpen, canClose := q.Flanks(text)
		switch isSingle := text[q.At] == '\''; {
		case isSingle && canClose && openSingle >= 0:
			quotes[openSingle].Curled, quotes[i].Curled = "‘", "’"
			openSingle = -1
		case isSingle:
			quotes[i].Curled = "’"
			if canOpen && !strings.HasSuffix(text[:q.At], "]") && !strings.HasSuffix(text[:q.At], ")") {
				openSingle = i
			}
		case canClose && isDoubleOpen:
			quotes[i].Curled, isDoubleOpen = "”", false
		default:
			quotes[i].Curled, isDoubleOpen = "“", isDoubleOpen || canOpen
		}
	}
}
