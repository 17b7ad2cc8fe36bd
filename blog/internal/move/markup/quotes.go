package markup

import (
	"html"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/fault"
)

// Quote is a straight quotation mark or an apostrophe.
type Quote struct {
	At      int
	IsFirst bool   // no words come before it, since the last tag, link, code, emphasis or line break
	Curled  string // what the old generator showed; empty leaves it to madness
}

// Flanks tells by the characters beside a quote whether it can open a pair, and close one.
func (q Quote) Flanks(text string) (canOpen, canClose bool) {
	before, _ := utf8.DecodeLastRuneInString(text[:q.At])
	after, _ := utf8.DecodeRuneInString(text[q.At+1:])
	isSpace := func(r rune) bool { return unicode.IsSpace(r) || r == utf8.RuneError } // or the text's edge
	isEdge := func(r rune) bool { return isSpace(r) || unicode.In(r, unicode.P, unicode.S) }
	return isEdge(before) && !isSpace(after), isEdge(after) && !isSpace(before)
}

// PinQuotes writes out the curled quotes of a block, if madness would curl any in another way.
// curl fills in Curled. It is not asked about an apostrophe within a word, on which all agree.
func (m *Markdown) PinQuotes(e *Editor, block ast.Node, curl func([]Quote)) {
	start, end := Extent(block)
	if !strings.ContainsAny(e.Text[start:end], `"'`) {
		return
	}
	quotes := quotesIn(block, e.Text)
	if len(quotes) == 0 {
		return
	}
	curl(quotes)
	trial := Edit(e.Text[start:end], fault.Place{})
	pin(trial, quotes, start)
	if html.UnescapeString(m.Typeset(trial.Text)) != html.UnescapeString(m.Typeset(trial.String())) {
		pin(e, quotes, 0)
	}
}

func pin(e *Editor, quotes []Quote, offset int) {
	for _, q := range quotes {
		if q.Curled != "" {
			e.Replace(q.At-offset, q.At-offset+1, q.Curled)
		}
	}
}

func quotesIn(block ast.Node, source string) (quotes []Quote) {
	isLetter := func(at int) bool {
		return at >= 0 && at < len(source) && source[at] < utf8.RuneSelf && unicode.IsLetter(rune(source[at]))
	}
	firsts, inCode := map[int]bool{}, map[int]bool{}
	isInCode := false
	eachText(block, func(words *ast.Text) {
		before, followsWords := words.PreviousSibling().(*ast.Text)
		firsts[words.Segment.Start] = !followsWords || before.Segment.Stop < words.Segment.Start
		isInCode = opensCode(words.PreviousSibling(), source, isInCode)
		for at := words.Segment.Start; isInCode && at < words.Segment.Stop; at++ {
			inCode[at] = true
		}
	})
	for _, at := range shown(block, source, `"'`) {
		if !inCode[at] && (source[at] == '"' || !isLetter(at-1) || !isLetter(at+1)) {
			quotes = append(quotes, Quote{At: at, IsFirst: firsts[at]})
		}
	}
	return quotes
}

// opensCode tells whether code that is written as HTML is open after a run of tags that ends in n.
func opensCode(n ast.Node, source string, wasOpen bool) bool {
	for ; n != nil && n.Kind() == ast.KindRawHTML; n = n.PreviousSibling() {
		line := n.(*ast.RawHTML).Segments.At(0)
		tag := strings.ToLower(source[line.Start:line.Stop])
		for _, name := range []string{"code", "kbd", "pre", "script"} {
			if strings.HasPrefix(strings.TrimLeft(tag, "</"), name) {
				return tag[1] != '/'
			}
		}
	}
	return wasOpen
}
