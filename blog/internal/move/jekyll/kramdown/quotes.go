package kramdown

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"madness/blog/internal/move/markup"
)

// quotes types the quotation marks of each block where madness would turn one in another way than kramdown.
func (p *pass) quotes() {
	if !p.SmartQuotes {
		return
	}
	for _, block := range p.prose() {
		start, _ := markup.Extent(block)
		if p.raw.Has(start) {
			continue
		}
		p.markdown.PinQuotes(p.Editor, block, func(quotes []markup.Quote) {
			turned := map[int]string{}
			for _, c := range p.readBlock(block).quotes {
				turned[start+c.start] = c.with
			}
			for i, quote := range quotes {
				quotes[i].Curled = turned[quote.At]
			}
		})
	}
}

func isQuote(text string) bool { return text != "" && (text[0] == '"' || text[0] == '\'') }

// startsWord is true of ASCII only, as \w is in Ruby.
func startsWord(text string) bool {
	return text != "" && text[0] < utf8.RuneSelf && (isWordly(rune(text[0])) || text[0] == '_')
}

// sign reads a character of no other meaning, or one of those that kramdown sets as a typesetter would.
func (r *inline) sign(at, end int) int {
	rest := r.text[at:end]
	_, size := utf8.DecodeRuneInString(rest)
	if isQuote(rest) || isQuote(rest[size:]) {
		return r.quote(at, size)
	}
	if !strings.ContainsAny(rest[:1], "<>-.&") && !strings.HasPrefix(rest, " >>") {
		return at + size
	}
	for _, angle := range [][2]string{{"<< ", "«&nbsp;"}, {" >>", "&nbsp;»"}, {"<<", "«"}, {">>", "»"}} {
		isMargin := angle[0] == " >>" && strings.HasSuffix(strings.TrimRight(r.text[:at], " "), "\n")
		if strings.HasPrefix(rest, angle[0]) && !isMargin {
			return r.change(at, at+len(angle[0]), angle[1])
		}
	}
	for _, whole := range []string{"---", "--", "..."} {
		if strings.HasPrefix(rest, whole) {
			return at + len(whole)
		}
	}
	if rest[0] == '&' {
		name, _, isEnded := strings.Cut(rest[:min(len(rest), len("&thetasym;"))], ";")
		if isEnded && !strings.ContainsAny(name, " \"'") {
			return at + len(name) + 1
		}
	}
	return at + size
}

// quote turns the mark at a place, or the one after the character there, which has a size.
func (r *inline) quote(at, size int) int {
	text := r.text[at:]
	if isQuote(text) {
		after := strings.TrimLeft(text[1:], "*_")
		if stars := len(text) - 1 - len(after); stars > 1 || stars == 1 && after != "" && !isSpace(after[0]) {
			return r.turn(at, true)
		}
		if endsClause(text[1:]) {
			return r.turn(at, false)
		}
	}
	mark := at
	if isSpace(text[0]) {
		mark++
	}
	switch from := r.text[mark:]; {
	case (strings.HasPrefix(from, `"'`) || strings.HasPrefix(from, `'"`)) && startsWord(from[2:]):
		return r.turn(r.turn(mark, true), true)
	case len(from) > 3 && from[0] == '\'' && strings.Trim(from[1:3], "0123456789") == "" && from[3] == 's':
		return r.turn(mark, false)
	case isQuote(text[size:]):
		return r.turn(at+size, strings.ContainsAny(text[:size], " \t\n[{(-"))
	}
	after := strings.TrimPrefix(text[1:], "s")
	isEnd := after == "" || isSpace(after[0]) || after != text[1:] && !startsWord(after)
	return r.turn(at, !isEnd)
}

// endsClause reports whether a text starts with punctuation that is before no word, and is no ellipsis.
func endsClause(text string) bool {
	if text == "" || !strings.ContainsAny(text[:1], "!\"#$%'()*+,-./:;<=>?@[\\]^_`{|}~") {
		return false
	}
	next, _ := utf8.DecodeRuneInString(text[1:])
	return !strings.HasPrefix(text[1:], "..") && (text[0] == '_') == (isWordly(next) || unicode.Is(unicode.Pc, next))
}

func (r *inline) turn(at int, opens bool) int {
	forms := [2]string{"”", "“"}
	if r.text[at] == '\'' {
		forms = [2]string{"’", "‘"}
	}
	form := forms[0]
	if opens {
		form = forms[1]
	}
	r.quotes = append(r.quotes, change{at, at + 1, form})
	return at + 1
}
