package hexo

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	extension "github.com/yuin/goldmark/extension/ast"

	"madness/blog/internal/move/markup"
)

// mendBlocks makes paragraphs end where marked ended them. One that grows may meet the next line to mend.
func (r *reader) mendBlocks(e *entry, text string) string {
	joinsAtTabs := !r.packages.isAt("hexo-renderer-marked", "0.", "1.", "2.", "3.", "4.", "5.", "6.")
	isJoined := false
	for range maxMends {
		editor := markup.Edit(text, e.place(""))
		r.markdown.Walk(text, func(n ast.Node) {
			if n.Kind() == ast.KindHeading {
				keepUnderline(editor, n)
			}
			if joinsAtTabs && n.Kind() == ast.KindParagraph && joinAtTabs(editor, n) {
				isJoined = true
			}
		})
		mended := editor.String()
		if mended == text {
			break
		}
		text = mended
	}
	if isJoined {
		r.log.Add(e.place("").Note("marked 15 shows indented code after a line of tabs as prose, and so does this",
			"empty the lines that hold only &#9; to make it code"))
	}
	return text
}

var tabbedLine = lazy(`^[ \t]*\n( *\t[ \t]*)\n[ \t]+\S`)

// joinAtTabs continues a paragraph into the indented lines below, if only a line of tabs parts them.
func joinAtTabs(editor *markup.Editor, paragraph ast.Node) bool {
	next, lines := paragraph.NextSibling(), paragraph.Lines()
	if paragraph.Parent().Kind() != ast.KindDocument || lines.Len() == 0 {
		return false
	}
	if next == nil || next.Kind() != ast.KindCodeBlock {
		return false
	}
	end := lines.At(lines.Len() - 1).Stop
	found := tabbedLine().FindStringSubmatchIndex(editor.Text[end:])
	if found == nil {
		return false
	}
	editor.Replace(end+found[2], end+found[3], "&#9;")
	return true
}

var (
	indentedLine = lazy(`\n(?: {4}| {0,3}\t)`)
	underline    = lazy(`^[ \t]*\n {0,3}(=+|-+)[ \t]*(?:\n|$)`)
)

// keepUnderline knows that marked makes no heading of lines of which one is indented, as in a formula.
func keepUnderline(editor *markup.Editor, heading ast.Node) {
	lines := heading.Lines()
	if lines.Len() < 2 || heading.Parent().Kind() != ast.KindDocument {
		return
	}
	start, end := lines.At(0).Start, lines.At(lines.Len()-1).Stop
	found := underline().FindStringSubmatchIndex(editor.Text[end:])
	if found == nil || !indentedLine().MatchString(editor.Text[start:end]) {
		return
	}
	at := end + found[2]
	mark := "    " // deep enough to be no underline, and unlike an escape harmless in a formula
	if strings.HasPrefix(editor.Text[at:], "---") {
		mark = "\n" // a rule
	}
	editor.Replace(at, at+1, mark+editor.Text[at:at+1])
}

var loneMarker = lazy(`^(?:\d+)?([-*+.)]) (?:\n|$)`)

// keepLoneMarker knows that marked starts no list with a marker that only one space follows.
func keepLoneMarker(editor *markup.Editor, list *ast.List) {
	if list.ChildCount() > 1 || list.FirstChild().HasChildren() || list.Pos() < 0 {
		return
	}
	if found := loneMarker().FindStringSubmatchIndex(editor.Text[list.Pos():]); found != nil {
		at := list.Pos() + found[2]
		editor.Replace(at, at+1, `\`+editor.Text[at:at+1])
	}
}

var slashesAndPipe = lazy(`\\+\|`)

// partCells ends a cell at a pipe whose backslash is itself escaped.
func partCells(editor *markup.Editor, cell *extension.TableCell) {
	for _, line := range cell.Lines().Sliced(0, cell.Lines().Len()) {
		words := editor.Text[line.Start:min(line.Stop+1, len(editor.Text))]
		for _, found := range slashesAndPipe().FindAllStringIndex(words, -1) {
			if slashes := found[1] - found[0] - 1; slashes%2 == 0 {
				editor.Replace(line.Start+found[1]-1, line.Start+found[1], " |")
			}
		}
	}
}

var footnoteMark = lazy(`\[\^[^\]\n]+\]`)

// keepFootnoteMarks makes plain brackets of footnotes, unless the blog has a plugin that ran them.
func (r *reader) keepFootnoteMarks(e *entry, text string) string {
	if !strings.Contains(text, "[^") ||
		r.packages.has("footnote", "hexo-reference", "markdown-it", "pandoc", "kramed") {
		return text
	}
	var labels []string
	r.markdown.Walk(text, func(n ast.Node) {
		if note, isNote := n.(*extension.Footnote); isNote {
			labels = append(labels, "[^"+string(note.Ref)+"]")
		}
	})
	if labels == nil {
		return text
	}
	editor, code := markup.Edit(text, e.place("")), r.markdown.Code(text)
	for _, found := range footnoteMark().FindAllStringIndex(text, -1) {
		if !code.Has(found[0]) && slices.Contains(labels, text[found[0]:found[1]]) {
			editor.Replace(found[0], found[0]+2, `[\^`)
		}
	}
	r.log.Add(e.place("").Note("marked has no footnotes, so these stay as it showed them",
		`write [^ for [\^ to make them footnotes`))
	return editor.String()
}
