package kramdown

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A change spells out one mark, so that CommonMark cannot read it in another way.
type change struct {
	start, end int
	with       string
}

// inline reads the words of one block as kramdown does: from the left, trying each mark as it comes.
type inline struct {
	text    string
	whole   string   // the text that the block is in
	open    []string // the emphases around the place
	changes []change
	quotes  []change // how each quotation mark turns
	steps   int      // left for trying, since marks that never close cost their square
}

func (r *inline) change(start, end int, with string) int {
	r.changes = append(r.changes, change{start, end, with})
	return end
}

// literal makes text of the marks in a stretch.
func (r *inline) literal(start, end int) int {
	for i := start; i < end; i++ {
		if strings.IndexByte("\\*_`", r.text[i]) >= 0 {
			r.change(i, i, `\`)
		}
	}
	return end
}

// read goes on to the mark that closes an emphasis, and returns where that is, or -1.
func (r *inline) read(start, end int, closer string) int {
	for at := start; at < end && r.steps > 0; r.steps-- {
		if closer != "" && at > start && r.closes(at, end, closer) {
			return at
		}
		at = r.step(at, end)
	}
	return -1
}

func (r *inline) closes(at, end int, mark string) bool {
	rest, found := strings.CutPrefix(r.text[at:end], mark)
	if !found || isSpace(r.text[at-1]) {
		return false
	}
	isDouble := len(mark) == 1 && strings.HasPrefix(rest, mark) && !strings.HasPrefix(rest, mark+mark)
	next, _ := utf8.DecodeRuneInString(rest)
	return !isDouble && (mark[0] == '*' || !isWordly(next))
}

func isSpace(b byte) bool { return b == ' ' || b == '\t' || b == '\n' }

// step reads one thing, and returns where the next starts.
func (r *inline) step(at, end int) int {
	rest := r.text[at:end]
	switch rest[0] {
	case '*', '_':
		return r.emphasis(at, end)
	case '`':
		return r.code(at, end)
	case '~':
		return r.tilde(at, end)
	case '<':
		if next := r.tag(at, end); next > at+1 {
			return next
		}
	case '[':
		return r.link(at, end)
	case '\\':
		if len(rest) > 1 && strings.IndexByte("%&,/;?@^", rest[1]) >= 0 {
			return r.literal(at, at+1) // only CommonMark takes these for escapes
		}
		if strings.HasPrefix(rest, `\<<`) || strings.HasPrefix(rest, `\>>`) {
			return at + 3
		}
		return min(at+2, end)
	}
	for _, pair := range [][2]string{{"$$", "$$"}, {"{:", "}"}, {"{#", "}"}} {
		if inside, found := strings.CutPrefix(rest, pair[0]); found && strings.Contains(inside, pair[1]) {
			return at + 2 + strings.Index(inside, pair[1]) + len(pair[1])
		}
	}
	return r.sign(at, end)
}

func (r *inline) emphasis(at, end int) int {
	mark, name := r.text[at:at+1], "em"
	if strings.HasPrefix(r.text[at+1:end], mark) {
		mark, name = mark+mark, "strong"
	}
	after := at + len(mark)
	before, _ := utf8.DecodeLastRuneInString(strings.TrimSuffix(r.text[:at], "-"))
	isInWord := mark[0] == '_' && unicode.IsLetter(before)
	if after == end || isSpace(r.text[after]) || slices.Contains(r.open, name) || isInWord {
		return r.literal(at, after)
	}
	if next := r.try(at, end, mark, name); next >= 0 {
		return next
	}
	if name == "strong" && !slices.Contains(r.open, "em") {
		if next := r.try(at, end, mark[:1], "em"); next >= 0 {
			return next
		}
	}
	return r.literal(at, after)
}

// try returns the end of an emphasis, or -1 if it has none.
func (r *inline) try(at, end int, mark, name string) int {
	kept, turned := len(r.changes), len(r.quotes)
	r.open = append(r.open, name)
	closer := r.read(r.change(at, at+len(mark), "<"+name+">"), end, mark)
	r.open = r.open[:len(r.open)-1]
	if closer < 0 {
		r.changes, r.quotes = r.changes[:kept], r.quotes[:turned]
		return -1
	}
	return r.change(closer, closer+len(mark), "</"+name+">")
}

// tilde strikes out between pairs, whatever stands beside them. One alone is text.
func (r *inline) tilde(at, end int) int {
	after, isPair := strings.CutPrefix(r.text[at:end], "~~")
	if !isPair {
		return r.change(at, at, `\`) + 1
	}
	struck, _, isClosed := strings.Cut(after, "~~")
	if !isClosed || struck == "" || strings.Trim(struck, " \t\n~") != struck || strings.Contains(struck, "`") {
		return at + 2
	}
	closer := at + 2 + len(struck)
	r.read(r.change(at, at+2, "<del>"), closer, "")
	return r.change(closer, closer+2, "</del>")
}

func (r *inline) code(at, end int) int {
	after := end - len(strings.TrimLeft(r.text[at:end], "`"))
	isAlone := after == at+1 && (at == 0 || isSpace(r.text[at-1])) && after < end && isSpace(r.text[after])
	length := strings.Index(r.text[after:end], r.text[at:after])
	if isAlone || length < 0 {
		return r.literal(at, after)
	}
	r.trim(after, after+length, after-at)
	return after + length + after - at
}

// trim follows kramdown, which drops a space at either end of code, but only between several backticks.
// CommonMark drops one from each end, if both have one.
func (r *inline) trim(start, end, backticks int) {
	code := r.text[start:end]
	opens, closes := strings.HasPrefix(code, " "), strings.HasSuffix(code, " ")
	switch {
	case strings.Contains(code, "`") || strings.TrimSpace(code) == "":
	case backticks == 1 && opens && closes:
		r.change(start, end, " "+code+" ")
	case backticks > 1 && opens != closes:
		r.change(start, end, strings.TrimSuffix(strings.TrimPrefix(code, " "), " "))
	}
}

// tag passes over a tag or an address. Of the elements for code it also takes the content, which is not Markdown.
func (r *inline) tag(at, end int) int {
	written, rest, found := strings.Cut(r.text[at+1:end], ">")
	name, attributes, _ := strings.Cut(strings.ReplaceAll(written, "\n", " "), " ")
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(name, "/!-"))
	isTag := unicode.IsLetter(first) && (attributes == "" || strings.ContainsAny(attributes, "=/")) || name == "!--"
	if !found || !isTag {
		return at + 1
	}
	after := end - len(rest)
	length := strings.Index(rest, "</"+name+">")
	isCode := slices.Contains([]string{"code", "kbd", "samp", "var"}, name)
	if length >= 0 && isCode && !strings.Contains(rest[:length], "</") {
		return r.literal(after, after+length)
	}
	return after
}

// link reads a link's words by themselves, and passes over its address.
func (r *inline) link(at, end int) int {
	words := r.matching(at, end, '[', ']')
	next := -1
	switch {
	case words < 0:
	case r.text[at+1] == '^':
		return words
	case strings.HasPrefix(r.text[words:end], "("):
		next = r.matching(words, end, '(', ')')
	case strings.HasPrefix(r.text[words:end], "[") && !strings.HasPrefix(r.text[words:end], "[]"):
		next = r.matching(words, end, '[', ']')
	case strings.Contains(r.whole, r.text[at:words]+":"):
		return words // they are also its name
	}
	if next < 0 {
		return at + 1
	}
	if !strings.HasSuffix(r.text[:at], "!") {
		r.read(at+1, words-1, "")
	}
	return next
}

// matching returns the place after the bracket that closes the one at a place, or -1.
func (r *inline) matching(at, end int, opener, closer byte) int {
	for depth := 0; at < end; at++ {
		r.steps--
		switch r.text[at] {
		case '\\':
			at++
		case opener:
			depth++
		case closer:
			depth--
			if depth == 0 {
				return at + 1
			}
		}
	}
	return -1
}
