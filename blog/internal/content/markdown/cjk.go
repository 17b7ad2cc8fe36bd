package markdown

import (
	"bytes"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// isUnspaced reports whether r is a letter or a mark of Chinese or Japanese.
func isUnspaced(r rune) bool {
	const firstRadical = 0x2E80
	return r >= firstRadical && (unicode.In(r, unicode.Han, unicode.Bopomofo) ||
		0x3001 <= r && r <= 0x30FF || // punctuation and kana
		0xFF01 <= r && r <= 0xFF9F) // full and half widths
}

func isCJK(r rune) bool { return isUnspaced(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Hangul, r) }

// flanked corrects which marks of emphasis may open and close. CommonMark wants
// a space beside punctuation, which CJK does not write. A lone tilde that
// touches a word on its outer side means "to" or "about".
type flanked struct {
	parser.InlineParser
	plainCJK bool
}

func (p flanked) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	before := block.PrecendingCharacter()
	line, _ := block.PeekLine()
	node := p.InlineParser.Parse(parent, block, context)
	mark, ok := node.(*parser.Delimiter)
	if !ok || mark.Char == '_' {
		return node
	}
	after := ' '
	if mark.Length < len(line) {
		after, _ = utf8.DecodeRune(line[mark.Length:])
	}
	switch {
	case mark.Char == '~' && mark.Length == 1:
		mark.CanOpen = mark.CanOpen && after != '/' &&
			(unicode.IsSpace(before) || bytes.ContainsRune([]byte(`([*_">`), before))
		mark.CanClose = mark.CanClose && after != '/' && !unicode.In(after, unicode.L, unicode.N)
	case !p.plainCJK && (isCJK(before) || isCJK(after)):
		// An opening bracket cannot end what is stressed, nor a closing one start it.
		mark.CanOpen = mark.CanOpen || !unicode.In(after, unicode.White_Space, unicode.Pe, unicode.Pf)
		mark.CanClose = mark.CanClose || !unicode.In(before, unicode.White_Space, unicode.Ps, unicode.Pi)
	}
	return node
}

// joinedLines drops a line break between Chinese or Japanese characters, which a browser would show as a space.
type joinedLines struct{ isOff bool }

func (j joinedLines) Transform(document *ast.Document, reader text.Reader, _ parser.Context) {
	source := reader.Source()
	firstBytes := []byte("\xE3\xE4\xE5\xE6\xE7\xE8\xE9\xEF")
	if j.isOff || !slices.ContainsFunc(firstBytes, func(b byte) bool { return bytes.IndexByte(source, b) >= 0 }) {
		return
	}
	var last rune
	var broken *ast.Text // ends the line above
	// The visitor returns no error.
	_ = ast.Walk(document, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		words, isText := n.(*ast.Text)
		if !isText && (n.Type() != ast.TypeInline || !n.HasChildren()) {
			last, broken = 0, nil
		}
		if !isText || !entering {
			return ast.WalkContinue, nil
		}
		if value := words.Segment.Value(source); len(value) > 0 {
			first, _ := utf8.DecodeRune(value)
			if broken != nil && joins(last, first) {
				broken.SetSoftLineBreak(false)
			}
			last, _ = utf8.DecodeLastRune(value)
			broken = nil
		}
		if words.SoftLineBreak() {
			broken = words
		}
		return ast.WalkContinue, nil
	})
}

// joins allows on one side the marks that Chinese shares with other scripts.
func joins(last, first rune) bool {
	shared := func(r rune) bool { return bytes.ContainsRune([]byte("“”‘’…—"), r) }
	return isUnspaced(last) && (isUnspaced(first) || shared(first)) || shared(last) && isUnspaced(first)
}
