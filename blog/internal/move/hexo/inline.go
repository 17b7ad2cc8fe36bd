package hexo

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/move/markup"
)

// keepBreaks ends each line of a paragraph but the last with two spaces, unless it ends within code or a tag.
func keepBreaks(editor *markup.Editor, paragraph ast.Node) {
	inside := map[int]bool{} // the ends of such lines
	// The visitor returns no error.
	_ = ast.Walk(paragraph, func(n ast.Node, _ bool) (ast.WalkStatus, error) {
		if words, isText := n.(*ast.Text); isText && n.Parent().Kind() == ast.KindCodeSpan {
			inside[words.Segment.Stop] = true
		} else if tag, isTag := n.(*ast.RawHTML); isTag {
			for i := range tag.Segments.Len() {
				inside[tag.Segments.At(i).Stop] = true
			}
		}
		return ast.WalkContinue, nil
	})
	for i := range paragraph.Lines().Len() - 1 {
		segment := paragraph.Lines().At(i)
		line := strings.TrimSuffix(editor.Text[segment.Start:segment.Stop], "\n")
		if !inside[segment.Stop] && !strings.HasSuffix(line, "  ") && !strings.HasSuffix(line, `\`) {
			editor.Replace(segment.Start+len(line), segment.Start+len(line), "  ")
		}
	}
}

// keepStars escapes the stars between a letter and punctuation, which marked
// showed, and which beside Chinese or Japanese are emphasis in madness.
func keepStars(editor *markup.Editor, emphasis *ast.Emphasis) {
	first, startsInText := emphasis.FirstChild().(*ast.Text)
	last, endsInText := emphasis.LastChild().(*ast.Text)
	if !startsInText || !endsInText {
		return
	}
	stars := strings.Repeat("*", emphasis.Level)
	start, end := first.Segment.Start, last.Segment.Stop
	before, isOpened := strings.CutSuffix(editor.Text[:start], stars)
	after, isClosed := strings.CutPrefix(editor.Text[end:], stars)
	if !isOpened || !isClosed {
		return
	}
	outerLeft, _ := utf8.DecodeLastRuneInString(before)
	innerLeft, _ := utf8.DecodeRuneInString(editor.Text[start:])
	innerRight, _ := utf8.DecodeLastRuneInString(editor.Text[:end])
	outerRight, _ := utf8.DecodeRuneInString(after)
	isStuck := func(outer, inner rune) bool {
		return unicode.IsLetter(outer) && unicode.In(inner, unicode.P, unicode.S)
	}
	if isStuck(outerLeft, innerLeft) || isStuck(outerRight, innerRight) {
		escaped := strings.Repeat(`\*`, emphasis.Level)
		editor.Replace(len(before), start, escaped)
		editor.Replace(end, end+len(stars), escaped)
	}
}
