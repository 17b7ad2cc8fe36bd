package hexo

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/move/markup"
)

// keepQuotes curls quotes as marked did, which looks only at the character before each.
func (r *reader) keepQuotes(e *entry, editor *markup.Editor, block ast.Node) {
	signs := []rune(r.text("", "marked", "quotes"))
	if len(signs) != len(`""''`) {
		signs = []rune("“”‘’")
	}
	r.markdown.PinQuotes(editor, block, func(quotes []markup.Quote) {
		formulas := r.formulasIn(e, editor.Text, block)
		ends := endsOfMarks(editor.Text, block)
		afterOpenSingle := -1
		for i, q := range quotes {
			before, _ := utf8.DecodeLastRuneInString(editor.Text[:q.At])
			isSingle := editor.Text[q.At] == '\''
			opens := q.IsFirst || ends[q.At] || unicode.IsSpace(before) || strings.ContainsRune("-—/([{", before)
			pair := signs[:2]
			if isSingle {
				pair, opens = signs[2:], opens || before == '"'
			} else {
				opens = opens || before == '‘' || q.At == afterOpenSingle
			}
			if isSingle && opens {
				afterOpenSingle = q.At + 1
			}
			switch {
			case formulas.Has(q.At):
			case opens:
				quotes[i].Curled = string(pair[0])
			default:
				quotes[i].Curled = string(pair[1])
			}
		}
	})
}

var bareURL = lazy(`\]\([^)]*\)|(?:https?://|www\.)[^\s<]*[^\s<?!.,:;*_'"~)]`)

// endsOfMarks finds where marked starts afresh and madness does not: after an
// escape, a bare URL, or the tildes that strike out.
func endsOfMarks(text string, block ast.Node) map[int]bool {
	start, end := markup.Extent(block)
	ends := map[int]bool{}
	for _, found := range struck().FindAllStringSubmatchIndex(text[start:end], -1) {
		words := text[start+found[0] : start+found[1]]
		ends[start+found[1]] = words[0] == '~' || words == `\$` || escape().MatchString(words)
		if inner := max(found[3], found[5]); inner > 0 {
			ends[start+inner] = true
		}
	}
	for _, found := range bareURL().FindAllStringIndex(text[start:end], -1) {
		ends[start+found[1]] = true // also that of a link, whose URL is not bare
	}
	return ends
}
