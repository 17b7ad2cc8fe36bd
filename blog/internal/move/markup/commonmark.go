package markup

import (
	"slices"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// HoldsWords reports whether a node is a paragraph, a heading, an item's text or a cell.
func HoldsWords(n ast.Node) bool {
	isLeaf := n.Type() == ast.TypeBlock && n.HasChildren() && n.FirstChild().Type() == ast.TypeInline
	return isLeaf && n.Lines().Len() > 0
}

// Extent is where the words of a block start and end.
func Extent(block ast.Node) (start, end int) {
	lines := block.Lines()
	return lines.At(0).Start, lines.At(lines.Len() - 1).Stop
}

// eachText visits the words below a node, but not those of code or of pictures.
func eachText(n ast.Node, visit func(*ast.Text)) {
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		switch child := child.(type) {
		case *ast.Text:
			visit(child)
		case *ast.CodeSpan, *ast.Image:
		default:
			eachText(child, visit)
		}
	}
}

// shown finds where the words below a node have one of some marks, unescaped.
func shown(n ast.Node, source, marks string) (offsets []int) {
	eachText(n, func(words *ast.Text) {
		for at := words.Segment.Start; at < words.Segment.Stop; at++ {
			if strings.IndexByte(marks, source[at]) >= 0 && !isEscaped(source, at) {
				offsets = append(offsets, at)
			}
		}
	})
	return offsets
}

func isEscaped(source string, at int) bool {
	return (at-len(strings.TrimRight(source[:at], `\`)))%2 == 1
}

// isEastAsian reports whether madness may read the marks beside a character by the rules of such a script.
func isEastAsian(r rune) bool {
	const firstRadical = 0x2E80
	return r >= firstRadical && !unicode.IsSymbol(r)
}

// KeepStars escapes the stars of a block that CommonMark shows, and that beside Chinese,
// Japanese or Korean are emphasis in madness. It reports whether the two differed.
func KeepStars(e *Editor, block ast.Node) bool {
	start, end := Extent(block)
	source := e.Text[start:end]
	if !strings.Contains(source, "*") || !strings.ContainsFunc(source, isEastAsian) {
		return false
	}
	strict := parser.NewParser(
		parser.WithBlockParsers(util.Prioritized(parser.NewParagraphParser(), 0)),
		parser.WithInlineParsers(parser.DefaultInlineParsers()...))
	stars := shown(strict.Parse(text.NewReader([]byte(source))), source, "*")
	if len(stars) == len(shown(block, e.Text, "*")) {
		return false
	}
	for _, at := range stars {
		e.Replace(start+at, start+at+1, `\*`)
	}
	return true
}

// KeepPlain keeps a node from meaning more than it does in CommonMark: a picture's title from
// becoming a caption, and the <?> of a generic type from vanishing.
func KeepPlain(e *Editor, n ast.Node) {
	switch n := n.(type) {
	case *ast.Image:
		KeepTooltip(e, n)
	case *ast.RawHTML:
		if tag := n.Segments.At(0); e.Text[tag.Start:tag.Stop] == "<?>" {
			e.Replace(tag.Start, tag.Start+1, "&lt;")
		}
	}
}

// KeepTooltip wraps a picture that is alone in its paragraph, lest its title become a caption.
func KeepTooltip(e *Editor, image *ast.Image) {
	var alone ast.Node = image
	if image.Parent().Kind() == ast.KindLink && image.Parent().ChildCount() == 1 {
		alone = image.Parent()
	}
	paragraph := alone.Parent()
	if len(image.Title) == 0 || paragraph.Kind() != ast.KindParagraph || paragraph.ChildCount() > 1 {
		return
	}
	start, end := Extent(paragraph)
	e.Replace(start, start+1, "<span>"+e.Text[start:start+1])
	e.Replace(end-1, end, e.Text[end-1:end]+"</span>")
}

// KeepSpaces keeps the space that a line's end shows as, which madness drops within Chinese and Japanese.
func KeepSpaces(e *Editor, block ast.Node) {
	start, end := Extent(block)
	if block.Lines().Len() < 2 || !strings.ContainsFunc(e.Text[start:end], isEastAsian) {
		return
	}
	var broken []int // the ends of words after which a line break stays
	eachText(block, func(words *ast.Text) {
		if words.SoftLineBreak() || words.HardLineBreak() {
			broken = append(broken, words.Segment.Stop)
		}
	})
	slices.Sort(broken)
	eachText(block, func(words *ast.Text) {
		at := words.Segment.Stop
		_, isKept := slices.BinarySearch(broken, at)
		rest := strings.TrimPrefix(e.Text[at:end], " ")
		if !isKept && len(rest) > 1 && rest[0] == '\n' && (words.Segment.Len() > 0 || e.Text[at-1] < unicode.MaxASCII) {
			e.Replace(at, end-len(rest)+1, "&#32;\n")
		}
	})
}
