package hugo

import (
	"cmp"
	"strings"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/move/markup"
)

// keepLook edits what madness would show otherwise than Hugo did. It is
// given the passage's masked text, and returns where the omitted HTML is.
func (t passage) keepLook(text string) (omitted []markup.Span) {
	t.reportEmoji(text)
	if !strings.Contains(text, "<") && !strings.Contains(text, ">>") && !strings.Contains(text, "![") {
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
		case *ast.CodeSpan, *ast.Image:
			return ast.WalkSkipChildren, nil
		case *ast.Paragraph:
			t.keepTooltip(n, text)
		case *ast.Text:
			t.angleQuotes(text, markup.Span{Start: n.Segment.Start, End: n.Segment.Stop})
		case *ast.RawHTML, *ast.HTMLBlock:
			span := htmlSpan(n, text)
			switch {
			case t.hasAngleQuotes() && n.Type() == ast.TypeInline && strings.HasSuffix(text[:span.Start], "<"):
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

// keepTooltip wraps a picture that is alone in its paragraph, lest its title become a caption.
func (t passage) keepTooltip(paragraph *ast.Paragraph, text string) {
	only := ast.Node(paragraph)
	for only.ChildCount() == 1 && (only == paragraph || only.Kind() == ast.KindLink) {
		only = only.FirstChild()
	}
	lines := paragraph.Lines()
	if image, isImage := only.(*ast.Image); !isImage || len(image.Title) == 0 || lines.Len() == 0 {
		return
	}
	start := lines.At(0).Start
	end := len(strings.TrimRight(text[:lines.At(lines.Len()-1).Stop], " \t\n"))
	t.Replace(start, start, "<span>")
	t.Replace(end, end, "</span>")
}

// hasAngleQuotes is false where formulas are passed through, since << may be in one.
func (t passage) hasAngleQuotes() bool {
	return t.r.blog.Settings.SmartQuotes && !t.page.lang.is("markup", "goldmark", "extensions", "passthrough", "enable")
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
		if key != "" && t.hasAngleQuotes() && !strings.HasSuffix(text[:i], `\`) {
			t.Replace(i, i+2, cmp.Or(t.page.lang.get("markup", "goldmark", "extensions", "typographer", key).Text, sign))
			i++
		}
	}
}

// reportEmoji points at names that GitHub's list lacks, since Hugo had a longer one before 0.120.
func (t passage) reportEmoji(text string) {
	if !t.page.lang.is("enableEmoji") || !t.r.emojiName.MatchString(text) {
		return
	}
	code := t.r.markdown.Code(text)
	for _, at := range t.r.emojiName.FindAllStringIndex(text, -1) {
		name := text[at[0]:at[1]]
		opensWord := at[0] == 0 || strings.ContainsRune(" \t\n(*_", rune(text[at[0]-1]))
		if opensWord && strings.ToUpper(name) != name && !code.Has(at[0]) && t.r.emoji(name) == name {
			t.r.log.Add(t.At(at[0]).Warning("the emoji "+name+" is unknown, so it stays as text", "type the emoji itself"))
		}
	}
}
