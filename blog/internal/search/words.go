package search

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// This file and the first part of engine.js are one rule in two languages. A test holds them together.

// longestWord is where a word is cut off, in characters.
const longestWord = 32

// fold takes away case and accents.
func fold(text string) string {
	var out strings.Builder
	out.Grow(len(text))
	for i := 0; i < len(text); {
		if b := text[i]; b < utf8.RuneSelf {
			if 'A' <= b && b <= 'Z' {
				b += 'a' - 'A'
			}
			out.WriteByte(b)
			i++
			continue
		}
		start := i
		for i < len(text) && text[i] >= utf8.RuneSelf {
			i++
		}
		out.WriteString(foldBeyondASCII(text[start:i]))
	}
	return out.String()
}

func foldBeyondASCII(text string) string {
	plain := make([]byte, 0, len(text))
	for _, r := range norm.NFKD.String(text) {
		r = unicode.ToLower(r)
		if spelling := respell(r); spelling != "" {
			plain = append(plain, spelling...)
		} else if !isAccent(r) {
			plain = utf8.AppendRune(plain, r)
		}
	}
	return norm.NFC.String(string(plain))
}

// isAccent also covers the vowel points of Hebrew and Arabic, and what is invisible within a word.
func isAccent(r rune) bool {
	return 0x300 <= r && r <= 0x36f || 0x591 <= r && r <= 0x5bd || 0x64b <= r && r <= 0x65f ||
		0xfe00 <= r && r <= 0xfe0f || r == 0xad || r == 0x200d
}

// respell is for the letters that Unicode does not take apart.
func respell(r rune) string {
	switch r {
	case 'ß':
		return "ss"
	case 'æ':
		return "ae"
	case 'œ':
		return "oe"
	case 'ø':
		return "o"
	case 'đ':
		return "d"
	case 'ł':
		return "l"
	case 'ı':
		return "i"
	case 'ς':
		return "σ"
	}
	return ""
}

// isUnspaced is true of Thai, Lao, Burmese, Khmer, Japanese, Chinese and Korean, where spaces do not part the words.
func isUnspaced(r rune) bool {
	return r >= 0xe00 && (r <= 0xeff || 0x1000 <= r && r <= 0x109f || 0x1780 <= r && r <= 0x17ff ||
		0x3005 <= r && r <= 0x9fff || 0xac00 <= r && r <= 0xd7ff || 0x20000 <= r && r <= 0x3ffff)
}

// sort is what a character is to a word.
type sort int

const (
	gap sort = iota
	spaced
	unspaced
)

// sortAt tells the sort and the size of the character at i. A dot between digits, as in 1.2, is in the word.
func sortAt(text string, i int) (sort, int) {
	b := text[i]
	switch {
	case 'a' <= b && b <= 'z' || isDigit(b):
		return spaced, 1
	case b == '.' && i > 0 && i+1 < len(text) && isDigit(text[i-1]) && isDigit(text[i+1]):
		return spaced, 1
	case b < utf8.RuneSelf:
		return gap, 1
	}
	r, size := utf8.DecodeRuneInString(text[i:])
	switch {
	case !unicode.In(r, unicode.L, unicode.N, unicode.M):
		return gap, size
	case isUnspaced(r):
		return unspaced, size
	}
	return spaced, size
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// cut visits the words of a text, folded. In a script without spaces, each two neighbours are a word.
func cut(text string, visit func(word string)) {
	text = fold(text)
	for end := 0; end < len(text); {
		start := end
		run, size := sortAt(text, start)
		for end += size; run != gap && end < len(text); end += size {
			var next sort
			next, size = sortAt(text, end)
			if next != run {
				break
			}
		}
		switch run {
		case spaced:
			visit(first(longestWord, text[start:end]))
		case unspaced:
			cutPairs(text[start:end], visit)
		}
	}
}

func cutPairs(run string, visit func(word string)) {
	for i := range run {
		pair := first(2, run[i:])
		visit(pair)
		if i+len(pair) == len(run) {
			return
		}
	}
}

// first returns a text's first characters.
func first(count int, text string) string {
	if len(text) <= count {
		return text
	}
	for i := range text {
		if count == 0 {
			return text[:i]
		}
		count--
	}
	return text
}
