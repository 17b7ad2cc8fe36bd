package body

import (
	"unicode"
	"unicode/utf8"
)

const (
	wordsPerMinute      = 200
	ideographsPerMinute = 400
	lettersPerWord      = 4 // in Thai and its like, where only a dictionary tells words apart
)

// tally counts the words of a text that comes in pieces. Punctuation alone is not one.
type tally struct {
	spaced     int // words that spaces part
	ideographs int // Chinese and Japanese characters, each of which counts as a word
	unspaced   int // letters of other scripts with no spaces
	inWord     int
}

func (t *tally) add(text string) {
	count, inWord := 0, t.inWord
	for _, r := range text {
		var kind int
		switch {
		case r < utf8.RuneSelf:
			kind = int(asciiKinds[r])
		case r == 'ー' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana):
			t.ideographs++
		case unicode.In(r, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar, unicode.Tibetan):
			t.unspaced++
		case unicode.IsLetter(r):
			kind = startsWord | continuesWord
		case !unicode.IsSpace(r):
			kind = continuesWord
		}
		// Arithmetic, since branching at every word's edge took three times as long.
		count += kind & startsWord &^ inWord
		inWord = (inWord | kind) & (kind >> 1)
	}
	t.spaced += count
	t.inWord = inWord
}

func (t *tally) endWord() { t.inWord = 0 }

func (t *tally) words() int {
	return t.spaced + t.ideographs + (t.unspaced+lettersPerWord-1)/lettersPerWord
}

func (t *tally) minutes() int {
	effort := t.words() - t.ideographs + t.ideographs*wordsPerMinute/ideographsPerMinute
	return max((effort+wordsPerMinute-1)/wordsPerMinute, 1)
}

const startsWord, continuesWord = 1, 2

var asciiKinds = func() (kinds [utf8.RuneSelf]uint8) {
	for r := '!'; r < utf8.RuneSelf; r++ {
		kinds[r] = continuesWord
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			kinds[r] |= startsWord
		}
	}
	return kinds
}()
