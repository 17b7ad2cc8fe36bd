package search

import (
	"fmt"
	"io"
	"math/bits"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// stretchSize bounds what a result costs to load, however long its document is.
const stretchSize = 6 << 10

// mostStretches bounds the files for a source that is mostly markup or data.
const mostStretches = 256

// entry is a document in an index.
type entry struct {
	content   func() Content
	stretches int
}

func newEntry(doc Doc) *entry {
	return &entry{sync.OnceValue(doc.Read), min(1+doc.Size/stretchSize, mostStretches)}
}

func (e *entry) pieces(stem string) []Piece {
	pieces := make([]Piece, e.stretches)
	for i := range pieces {
		pieces[i] = Piece{fmt.Sprintf("%s-%d.json", stem, i), func(w io.Writer) error {
			shown := e.content()
			shown.Text = strings.TrimSpace(e.stretch(i))
			return encode(w, shown)
		}}
	}
	return pieces
}

func (e *entry) stretch(i int) string {
	text := e.content().Text
	start := gapAfter(text, i*stretchSize)
	if i == e.stretches-1 {
		return text[start:]
	}
	return text[start:gapAfter(text, (i+1)*stretchSize)]
}

// gapAfter finds a place where cutting a text cuts no word.
func gapAfter(text string, at int) int {
	if at == 0 {
		return 0
	}
	at = min(at, len(text))
	length := strings.IndexFunc(text[at:], func(r rune) bool { return unicode.IsSpace(r) || r == '。' || r == '，' })
	if length < 0 {
		return len(text)
	}
	return at + length
}

// use is how a document uses a word.
type use struct {
	word           string
	count          int32
	stretch        int16 // the first that has it
	inTitle, inTag bool
}

// headingWorth is how many more uses a word in a heading counts for.
const headingWorth = 3

// tally counts the words of one document after another.
type tally struct {
	places map[string]int
	uses   []use
}

func (t *tally) of(word string, stretch int) *use {
	place, known := t.places[word]
	if !known {
		place = len(t.uses)
		t.places[word] = place
		t.uses = append(t.uses, use{word: word, stretch: int16(stretch)})
	}
	return &t.uses[place]
}

// postings lists the words of a document, each with its mark.
func (t *tally) postings(e *entry, number int) []posting {
	clear(t.places)
	t.uses = t.uses[:0]
	content := e.content()
	for i := range e.stretches {
		cut(e.stretch(i), func(word string) { t.of(word, i).count++ })
	}
	for _, heading := range content.Headings {
		cut(heading, func(word string) { t.of(word, 0).count += headingWorth })
	}
	for _, tag := range content.Tags {
		cut(tag.Name, func(word string) { t.of(word, 0).inTag = true })
	}
	titleWords := 0
	cut(content.Title, func(word string) {
		if u := t.of(word, 0); !u.inTitle {
			u.inTitle = true
			titleWords++
		}
	})
	t.addFragments()

	postings := make([]posting, len(t.uses))
	for i, u := range t.uses {
		postings[i] = posting{u.word, int32(number), int32(u.mark(len(content.Text), titleWords))}
	}
	return postings
}

// addFragments serves the queries that are too short to name a word's shard: "k*" and "ka*" stand for the words
// that start so. In a script without spaces, each character is a word too.
func (t *tally) addFragments() {
	for _, whole := range t.uses {
		r, size := utf8.DecodeRuneInString(whole.word)
		one, two := whole.word[:size], first(2, whole.word)
		switch {
		case two == one:
		case isUnspaced(r):
			t.addFragment(one, whole)
			t.addFragment(two[size:], whole)
		case two == whole.word:
			t.addFragment(one+"*", whole)
		default:
			t.addFragment(one+"*", whole)
			t.addFragment(two+"*", whole)
		}
	}
}

func (t *tally) addFragment(fragment string, whole use) {
	u := t.of(fragment, int(whole.stretch))
	u.count = max(u.count, whole.count)
	u.inTitle = u.inTitle || whole.inTitle
	u.inTag = u.inTag || whole.inTag
}

// mark packs a use into a number: four bits of strength, five for the title's words if it is one, then the stretch.
func (u use) mark(textSize, titleWords int) int {
	// The length counts only roughly, or any edit would change the marks of all the document's words.
	length := 2 + bits.Len(uint(textSize>>10))/2*2
	strength := 1 + 8*int(u.count)*3/(int(u.count)*3+length)
	if u.inTag {
		strength += 6
	}
	if !u.inTitle {
		titleWords = 0
	}
	return strength | min(titleWords, 31)<<4 | int(u.stretch)<<9
}
