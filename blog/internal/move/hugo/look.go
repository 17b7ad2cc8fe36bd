package hugo

import (
	"cmp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/move/markup"
)

// keepLook edits what madness would show otherwise than Hugo did. It is
// given the passage's masked text, and returns where the omitted HTML is.
func (t passage) keepLook(text string) (omitted []markup.Span) {
	t.reportEmoji(text)
	t.reportExtras(text)
	t.reportFormulas(text)
	has := func(sign string) bool { return strings.Contains(text, sign) }
	if !t.hasHardWraps() && !slices.ContainsFunc([]string{"<", ">>", "![", "[!", "```", "~~~"}, has) {
		return nil
	}
	document, err := t.r.converter.Tree([]byte(text))
	if err != nil {
		return nil
	}
	// The visitor returns no error.
	_ = ast.Walk(document, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch n := n.(type) {
		case *ast.CodeSpan:
			return ast.WalkSkipChildren, nil
		case *ast.Image:
			markup.KeepTooltip(t.Editor, n)
			return ast.WalkSkipChildren, nil
		case *ast.FencedCodeBlock, *ast.Blockquote:
			t.reportHooked(n, text)
		case *ast.Text:
			t.keepBreak(n, text)
			t.angleQuotes(text, markup.Span{Start: n.Segment.Start, End: n.Segment.Stop})
		case *ast.RawHTML, *ast.HTMLBlock:
			span := htmlSpan(n, text)
			switch {
			case t.hasAngleQuotes(span.Start) && n.Type() == ast.TypeInline &&
				strings.HasSuffix(text[:span.Start], "<"):
				t.angleQuotes(text, span) // Hugo saw no tag in <<this>>
			case t.omitsHTML && !isComment(text[span.Start:span.End]):
				t.omit(n, span)
				omitted = append(omitted, span)
			case !t.omitsHTML:
				t.closeFrame(text, span)
			}
		}
		return ast.WalkContinue, nil
	})
	return omitted
}

// hasAngleQuotes is false after what may open a formula that is passed through, in the same paragraph.
func (t passage) hasAngleQuotes(at int) bool {
	if !t.page.lang.is("markup", "goldmark", "extensions", "passthrough", "enable") {
		return t.r.blog.Settings.SmartQuotes
	}
	before := t.Text[max(strings.LastIndex(t.Text[:at], "\n\n"), 0):at]
	return t.r.blog.Settings.SmartQuotes && !strings.ContainsAny(before, `$\`)
}

// angleQuotes writes the signs that Hugo's typographer makes of the << and >> that start in a span.
func (t passage) angleQuotes(text string, span markup.Span) {
	for i := span.Start; i < span.End; i++ {
		var key, sign string
		switch text[i:min(i+2, len(text))] {
		case "<<":
			key, sign = "leftAngleQuote", "«"
		case ">>":
			key, sign = "rightAngleQuote", "»"
		}
		if key != "" && t.hasAngleQuotes(i) && !strings.HasSuffix(text[:i], `\`) {
			own := t.page.lang.get("markup", "goldmark", "extensions", "typographer", key)
			t.Replace(i, i+2, cmp.Or(own.Text, sign))
			i++
		}
	}
}

// keepBreak ends a line with two spaces, where Hugo made a break of every newline.
func (t passage) keepBreak(words *ast.Text, text string) {
	end := strings.IndexByte(text[words.Segment.Stop:], '\n')
	if words.SoftLineBreak() && end >= 0 && t.hasHardWraps() {
		t.Replace(words.Segment.Stop+end, words.Segment.Stop+end, "  ")
	}
}

func (t passage) hasHardWraps() bool {
	return t.page.lang.is("markup", "goldmark", "renderer", "hardWraps")
}

// reportHooked points at what madness draws, and Hugo did only if the theme had a render hook for it.
func (t passage) reportHooked(n ast.Node, text string) {
	const remedy = "compare it with the old site"
	switch n := n.(type) {
	case *ast.FencedCodeBlock:
		if n.Info != nil && markdown.ReadFence(text[n.Info.Segment.Start:n.Info.Segment.Stop]).Title != "" {
			t.r.log.Add(t.At(n.Info.Segment.Start).Note(
				"this code's title shows, which Hugo left to the theme", remedy))
		}
	case *ast.Blockquote:
		at := max(n.Pos(), 0)
		kind, isMarked := strings.CutPrefix(strings.TrimLeft(text[at:], "> \t"), "[!")
		if isMarked && !strings.HasPrefix(kind, "[") {
			t.r.log.Add(t.At(at).Note("this quotation is drawn as a callout, which Hugo left to the theme", remedy))
		}
	}
}
