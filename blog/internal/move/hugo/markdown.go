package hugo

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/move/markup"
)

// pinAnchors keeps Hugo's anchors, which it makes of a heading as it is typed.
func (r *reader) pinAnchors(text string, l *language) string {
	parser := []string{"markup", "goldmark", "parser"}
	style := cmp.Or(l.get(append(parser, "autoIDType")...).Text, l.get(append(parser, "autoHeadingIDType")...).Text)
	taken := map[string]bool{}
	return r.markdown.PinAnchors(text, func(heading markup.Heading) string {
		typed := strings.TrimSpace(heading.Source)
		if l.is("enableEmoji") {
			typed = r.emojiName.ReplaceAllStringFunc(typed, r.emoji)
		}
		name := cmp.Or(anchor(typed, style), "heading")
		id := name
		for n := 1; taken[id]; n++ {
			id = name + "-" + strconv.Itoa(n)
		}
		taken[id] = true
		return id
	})
}

func (r *reader) emoji(name string) string {
	rendered, err := r.converter.HTML(name, markdown.Options{Emoji: true})
	if err != nil || strings.Contains(rendered, ":") {
		return name
	}
	return "☺" // any will do, since anchors drop them
}

func anchor(text, style string) string {
	text = strings.ToLower(text)
	if style == "blackfriday" {
		return strings.Join(strings.FieldsFunc(text, func(c rune) bool { return !unicode.In(c, unicode.L, unicode.N) }), "-")
	}
	isASCII := style == "github-ascii"
	if isASCII {
		text = withoutAccents(text)
	}
	return strings.Map(func(c rune) rune {
		switch {
		case c == ' ', c == '-':
			return '-'
		case isASCII && c > unicode.MaxASCII, c != '_' && !unicode.In(c, unicode.L, unicode.Nd):
			return -1
		}
		return c
	}, text)
}

// reportHiddenHTML points at the first HTML in a text, which Hugo omits unless it is told otherwise.
func (r *reader) reportHiddenHTML(p *page) {
	if p.lang.is("markup", "goldmark", "renderer", "unsafe") || !strings.Contains(p.body, "<") ||
		strings.EqualFold(p.lang.get("markup", "defaultMarkdownHandler").Text, "blackfriday") {
		return
	}
	text := masked(p.body, calls(p.body))
	document, err := r.converter.Tree([]byte(text))
	if err != nil {
		return
	}
	// The visitor returns no error.
	_ = ast.Walk(document, func(n ast.Node, _ bool) (ast.WalkStatus, error) {
		start := htmlStart(n)
		if start < 0 || strings.HasPrefix(trimSpace(text[start:]), "<!--") {
			return ast.WalkContinue, nil
		}
		r.log.Add(p.at(p.bodyLine+strings.Count(p.body[:start], "\n")).Warning(
			"this text's HTML is now published; Hugo omits it unless markup.goldmark.renderer.unsafe is set",
			"delete it, if it should not show"))
		return ast.WalkStop, nil
	})
}

// htmlStart is the offset of a node that is raw HTML, and -1 for any other.
func htmlStart(n ast.Node) int {
	if inline, isRaw := n.(*ast.RawHTML); isRaw && inline.Segments.Len() > 0 {
		return inline.Segments.At(0).Start
	}
	if n.Kind() == ast.KindHTMLBlock && n.Lines().Len() > 0 {
		return n.Lines().At(0).Start
	}
	return -1
}

// reportDifferences points at Markdown whose words madness shows otherwise than Hugo did.
func (r *reader) reportDifferences(p *page) {
	if !strings.Contains(p.body, "![") && !strings.Contains(p.body, "<<") {
		return
	}
	text := masked(p.body, calls(p.body))
	document, err := r.converter.Tree([]byte(text))
	if err != nil {
		return
	}
	note := func(offset int, problem, remedy string) {
		r.log.Add(markup.Edit(p.body, p.at(p.bodyLine)).At(offset).Note(problem, remedy))
	}
	code := r.markdown.Code(text)
	// The visitor returns no error.
	_ = ast.Walk(document, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering || !ast.IsParagraph(n) || n.Lines().Len() == 0 {
			return ast.WalkContinue, nil
		}
		start, end := n.Lines().At(0).Start, n.Lines().At(n.Lines().Len()-1).Stop
		if image, isImage := n.FirstChild().(*ast.Image); isImage && n.ChildCount() == 1 && len(image.Title) > 0 {
			note(start, "this picture's title now shows as its caption", "delete the title, if it should not")
		}
		if i := strings.Index(text[start:end], "<<"); i >= 0 && !code.Has(start+i) && r.blog.Settings.SmartQuotes {
			note(start+i, "Hugo showed << and >> as « and », but they now stay as typed", "type those signs")
		}
		return ast.WalkContinue, nil
	})
}
