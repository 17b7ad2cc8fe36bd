package hexo

import (
	"strings"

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

var masked = lazy("`[^`]*`|<[^<>]*>")

// keepMasked escapes emphasis that ends between angle brackets, where marked does not look for an end.
func keepMasked(editor *markup.Editor, block ast.Node) {
	start, end := markup.Extent(block)
	if !strings.Contains(editor.Text[start:end], "<") {
		return
	}
	var hidden markup.Code
	for _, found := range masked().FindAllStringIndex(editor.Text[start:end], -1) {
		if editor.Text[start+found[0]] == '<' {
			hidden = append(hidden, markup.Span{Start: start + found[0], End: start + found[1]})
		}
	}
	for n := block.FirstChild(); n != nil; n = n.NextSibling() {
		emphasis, isEmphasis := n.(*ast.Emphasis)
		first, startsInText := n.FirstChild().(*ast.Text)
		last, endsInText := n.LastChild().(*ast.Text)
		if !isEmphasis || !startsInText || !endsInText || !hidden.Has(last.Segment.Stop) {
			continue
		}
		for i := range emphasis.Level {
			for _, at := range []int{first.Segment.Start - 1 - i, last.Segment.Stop + i} {
				editor.Replace(at, at+1, `\`+editor.Text[at:at+1])
			}
		}
	}
}

var bareDeclaration = lazy(`^<![a-zA-Z]+>$`)

// keepBareDeclaration shows a <!DOCTYPE> among words, which marked took for HTML only with a space in it.
func keepBareDeclaration(editor *markup.Editor, html *ast.RawHTML) {
	tag := html.Segments.At(0)
	if bareDeclaration().MatchString(editor.Text[tag.Start:tag.Stop]) {
		editor.Replace(tag.Start, tag.Start+1, "&lt;")
	}
}

// hasLoneBacktick reports whether the words of a link have one, which made it no link for marked.
func hasLoneBacktick(link *ast.Link, text string) bool {
	for n := link.FirstChild(); n != nil; n = n.NextSibling() {
		if words, isText := n.(*ast.Text); isText {
			typed := text[words.Segment.Start:words.Segment.Stop]
			if strings.Count(typed, "`") > strings.Count(typed, "\\`") {
				return true
			}
		}
	}
	return false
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
	start, end := markup.Extent(paragraph)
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
