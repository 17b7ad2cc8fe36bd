package hexo

import (
	"path"
	"strings"

	"github.com/yuin/goldmark/ast"
	extension "github.com/yuin/goldmark/extension/ast"

	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

// convertMarked respells what marked reads and CommonMark does not.
func (r *reader) convertMarked(e *entry) string {
	text := e.Text
	if r.highlights() {
		text = r.mendFences(e, text)
	}
	text = r.convertContainers(e, text)
	text = r.keepFootnoteMarks(e, r.spaceHeadings(e, text))
	text = r.mendLines(e, r.mendBlocks(e, text))
	text = r.unescapeFormulas(e, text)
	if r.usesMarkdownIt() {
		return r.markdown.PinAnchors(text, r.markdownItAnchors())
	}
	if !r.flag(true, "marked", "headerIds") {
		return text
	}
	return r.markdown.PinAnchors(text, r.anchors())
}

var tightHeading = lazy(`(?m)^ {0,3}#{1,6}([\x{a0}\x{3000}]*)([^#\s])`)

// spaceHeadings knows that any white space may follow a heading's marks, and that early or pedantic marked needs none.
func (r *reader) spaceHeadings(e *entry, text string) string {
	needsNone := r.flag(false, "marked", "pedantic") || r.packages.isAt("hexo-renderer-marked", "0.1.", "0.2.") ||
		r.packages.has("kramed")
	matches := tightHeading().FindAllStringSubmatchIndex(text, -1)
	if matches == nil {
		return text
	}
	var prose markup.Code
	r.markdown.Walk(text, func(n ast.Node) {
		if n.Kind() == ast.KindParagraph || n.Kind() == ast.KindTextBlock {
			for _, line := range n.Lines().Sliced(0, n.Lines().Len()) {
				prose = append(prose, markup.Span{Start: line.Start, End: line.Stop})
			}
		}
	})
	prose = withMatches(prose, nil, nil)
	editor := markup.Edit(text, e.place(""))
	for _, found := range matches {
		if prose.Has(found[2]) && (needsNone || found[3] > found[2]) {
			editor.Replace(found[2], found[3], " ")
		}
	}
	return editor.String()
}

var inlineTarget = lazy(`\]\(\s*<?([^\s()<>]+)`)

// mendLines keeps line breaks, and the images that marked looks for from the root.
func (r *reader) mendLines(e *entry, text string) string {
	editor := markup.Edit(text, e.place(""))
	breaks := r.flag(!r.packages.has("pandoc"), "marked", "breaks") && r.flag(true, "markdown", "render", "breaks")
	moved := map[string]string{}
	hasStars, isEarly := false, r.hasEarlyMarked()
	r.markdown.Walk(text, func(n ast.Node) {
		markup.KeepPlain(editor, n)
		if markup.HoldsWords(n) {
			hasStars = !isEarly && markup.KeepStars(editor, n) || hasStars
			r.mendWords(e, editor, n)
		}
		switch n := n.(type) {
		case *ast.Paragraph, *ast.TextBlock:
			strike(editor, n)
			if breaks {
				keepBreaks(editor, n)
			} else if markup.HoldsWords(n) {
				markup.KeepSpaces(editor, n)
			}
		case *ast.RawHTML:
			keepBareDeclaration(editor, n)
		case *ast.List:
			keepLoneMarker(editor, n)
		case *ast.Link:
			if hasLoneBacktick(n, text) {
				r.log.Add(e.place("").Note("a link with a backtick in its words was text in marked",
					`write \[ for its [ to keep it so`))
			}
		case *extension.TaskCheckBox:
			if r.packages.isAt("hexo-renderer-marked", "0.1.", "0.2.") {
				r.log.Add(e.place("").Note("the [ ] and [x] in lists here are now boxes", `write \[ to keep them text`))
			}
		case *extension.FootnoteList:
			r.log.Add(e.place("").Note("the footnotes now have new marks and anchors", "see that they read well"))
		case *extension.TableCell:
			partCells(editor, n)
		case *ast.Image:
			if src := r.imageSource(e, string(n.Destination)); src != string(n.Destination) {
				moved[string(n.Destination)] = src
			}
		}
	})
	if hasStars {
		r.log.Add(e.place("").Note("marked paired the stars beside punctuation here in another way",
			`check them: those that it showed are now \*`))
	}
	if len(moved) > 0 {
		code := r.markdown.Code(text)
		for _, found := range inlineTarget().FindAllStringSubmatchIndex(text, -1) {
			if src := moved[text[found[2]:found[3]]]; src != "" && !code.Has(found[2]) {
				editor.Replace(found[2], found[3], src)
			}
		}
	}
	return editor.String()
}

func (r *reader) mendWords(e *entry, editor *markup.Editor, block ast.Node) {
	if r.usesMarkdownIt() && r.blog.Settings.SmartQuotes {
		r.markdown.PinQuotes(editor, block, func(quotes []markup.Quote) { pairQuotes(editor.Text, quotes) })
	}
	if r.packages.has("kramed", "pandoc", "markdown-it") {
		return
	}
	if !r.hasEarlyMarked() {
		keepMasked(editor, block)
	}
	if r.blog.Settings.SmartQuotes {
		r.keepQuotes(e, editor, block)
	}
}

// imageSource finds a relative image among the post's assets, with or without its folder's name,
// and then from the root.
func (r *reader) imageSource(e *entry, src string) string {
	if isElsewhere().MatchString(src) || strings.HasPrefix(src, "/") {
		return src
	}
	name := path.Clean(unescaped(src))
	besidePage := path.Join(path.Dir(e.Source), name)
	inFolder := strings.TrimPrefix(name, path.Base(withoutExtension(e.Source))+"/")
	fromRoot := path.Join("/", name)
	switch {
	case e.assets[name] == e.Address+name, e.IsPage && old.Exists(r.site, besidePage):
		return src
	case e.assets[name] != "":
		return r.urlFor(e.assets[name])
	case e.assets[inFolder] != "":
		return r.urlFor(e.assets[inFolder])
	case old.Exists(r.site, path.Join(r.sourceDir, fromRoot)):
		return r.urlFor(fromRoot)
	}
	return src
}
