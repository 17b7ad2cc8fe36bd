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
func keepStars(editor *markup.Editor, emphasis *ast.Emphasis) bool {
	first, startsInText := emphasis.FirstChild().(*ast.Text)
	last, endsInText := emphasis.LastChild().(*ast.Text)
	if !startsInText || !endsInText {
		return false
	}
	stars := strings.Repeat("*", emphasis.Level)
	start, end := first.Segment.Start, last.Segment.Stop
	before, isOpened := strings.CutSuffix(editor.Text[:start], stars)
	after, isClosed := strings.CutPrefix(editor.Text[end:], stars)
	if !isOpened || !isClosed {
		return false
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
		return true
	}
	return false
}

// hasMoreStars reports whether the block around some emphasis has stars besides those of it.
func hasMoreStars(text string, emphasis *ast.Emphasis) bool {
	block := emphasis.Parent()
	for block.Type() == ast.TypeInline {
		block = block.Parent()
	}
	if block.Lines().Len() == 0 {
		return false
	}
	start, end := extent(block)
	return strings.Count(text[start:end], "*") > 2*emphasis.Level
}

// keepTooltip keeps the title of a picture that is alone in its paragraph from becoming a caption.
func keepTooltip(editor *markup.Editor, image *ast.Image) {
	var alone ast.Node = image
	if image.Parent().Kind() == ast.KindLink && image.Parent().ChildCount() == 1 {
		alone = image.Parent()
	}
	paragraph := alone.Parent()
	if len(image.Title) == 0 || paragraph.Kind() != ast.KindParagraph || paragraph.ChildCount() > 1 {
		return
	}
	start, end := extent(paragraph)
	editor.Replace(start, start+1, "<span>"+editor.Text[start:start+1])
	editor.Replace(end-1, end, editor.Text[end-1:end]+"</span>")
}

func extent(block ast.Node) (start, end int) {
	lines := block.Lines()
	return lines.At(0).Start, lines.At(lines.Len() - 1).Stop
}

var struck = lazy(`\\.|(~~)[^\s~](?:[^~]*[^\s~\\])?~~|(~)[^\s~](?:[^~]*[^\s~\\])?~`)

// strike writes in HTML what marked struck out and madness would not, for the punctuation beside the tildes.
func strike(editor *markup.Editor, paragraph ast.Node) {
	var plain markup.Code
	for n := paragraph.FirstChild(); n != nil; n = n.NextSibling() {
		if words, isText := n.(*ast.Text); isText {
			plain = append(plain, markup.Span{Start: words.Segment.Start, End: words.Segment.Stop})
		}
	}
	if len(plain) == 0 {
		return
	}
	start, end := extent(paragraph)
	if !strings.Contains(editor.Text[start:end], "~") {
		return
	}
	for _, found := range struck().FindAllStringSubmatchIndex(editor.Text[start:end], -1) {
		tildes := max(found[3]-found[2], found[5]-found[4])
		from, to := start+found[0], start+found[1]
		if tildes > 0 && plain.Has(from) && plain.Has(to-1) {
			editor.Replace(from, from+tildes, "<del>")
			editor.Replace(to-tildes, to, "</del>")
		}
	}
}
