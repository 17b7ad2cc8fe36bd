package search

import (
	"math/bits"
	"sync"
	"unicode/utf8"

	"madness/blog/internal/cache"
	"madness/blog/internal/digest"
	"madness/blog/internal/parallel"
)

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

// wordsOfAll returns the words of the document in each slot.
func wordsOfAll(slots []*entry, shelf *cache.Shelf) []string {
	tallies := sync.Pool{New: func() any { return &tally{places: map[string]int{}} }}
	list := func(e *entry) string {
		t := tallies.Get().(*tally)
		defer tallies.Put(t)
		return t.words(e)
	}
	all := make([]string, len(slots))
	parallel.Each(len(slots), func(i int) {
		switch e := slots[i]; {
		case e == nil:
		case shelf == nil:
			all[i] = list(e)
		default:
			words, found := shelf.Get(e.key())
			if !found {
				words = list(e)
				shelf.Put(e.key(), words)
			}
			all[i] = words
		}
	})
	return all
}

// words lists those of a document, each with its mark, for a [digest.Reader].
func (t *tally) words(e *entry) string {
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

	var list digest.Mix
	for _, u := range t.uses {
		list.Text(u.word).Number(u.mark(len(content.Text), titleWords))
	}
	return string(list.Bytes())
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
