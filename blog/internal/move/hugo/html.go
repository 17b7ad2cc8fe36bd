package hugo

import (
	"strings"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/move/markup"
)

const (
	omissionStart = "<!-- omitted: "
	omissionEnd   = " -->"
	// inlineGuard keeps a comment that opens a line from making HTML of the rest of it.
	inlineGuard = "<span></span>"
)

// htmlSpan is where a tag or a block of HTML is, without the space around it.
func htmlSpan(n ast.Node, text string) markup.Span {
	var span markup.Span
	switch n := n.(type) {
	case *ast.RawHTML:
		span = markup.Span{Start: n.Segments.At(0).Start, End: n.Segments.At(n.Segments.Len() - 1).Stop}
	case *ast.HTMLBlock:
		span = markup.Span{Start: n.Lines().At(0).Start, End: n.Lines().At(n.Lines().Len() - 1).Stop}
		if n.HasClosure() {
			span.End = n.ClosureLine.Stop
		}
	}
	span.Start = span.End - len(trimSpace(text[span.Start:span.End]))
	span.End = span.Start + len(strings.TrimSpace(text[span.Start:span.End]))
	return span
}

func isComment(html string) bool {
	_, after, _ := strings.Cut(html, "-->")
	return strings.HasPrefix(html, "<!--") && after == ""
}

// omit makes a comment of HTML, so that the author still has it.
func (t passage) omit(n ast.Node, span markup.Span) {
	unclosed := strings.NewReplacer("-->", "--&gt;", "--!>", "--!&gt;").Replace(t.Text[span.Start:span.End])
	comment := omissionStart + unclosed + omissionEnd
	if n.Type() == ast.TypeInline && opensLine(n) {
		comment = inlineGuard + comment
	}
	t.Replace(span.Start, span.End, comment)
	t.r.log.Add(t.At(span.Start).Note(
		"this HTML is now a comment, since Hugo omits it unless markup.goldmark.renderer.unsafe is set",
		"take the comment's marks away, if it should show"))
}

// closeFrame ends an iframe that has no end tag. Browsers showed it, but madness would make text of it.
func (t passage) closeFrame(text string, span markup.Span) {
	html := text[span.Start:span.End]
	_, rest, isFrame := strings.Cut(html, "<iframe")
	_, rest, isWhole := strings.Cut(rest, ">")
	if isFrame && isWhole && !isComment(html) && !strings.Contains(strings.ToLower(text[span.Start:]), "</iframe") {
		end := span.End - len(rest)
		t.Replace(end, end, "</iframe>")
		t.r.log.Add(t.At(end).Note("this iframe had no end tag, so it got one", ""))
	}
}

func opensLine(n ast.Node) bool {
	before, isText := n.PreviousSibling().(*ast.Text)
	return n.PreviousSibling() == nil || isText && (before.SoftLineBreak() || before.HardLineBreak())
}

// asTyped takes the marks of omissions out of a heading.
func asTyped(heading string) string {
	if !strings.Contains(heading, omissionStart) {
		return heading
	}
	return strings.NewReplacer(inlineGuard+omissionStart, "", omissionStart, "", omissionEnd, "").Replace(heading)
}
