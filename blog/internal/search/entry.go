package search

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"unicode"

	"madness/blog/internal/digest"
)

// stretchSize bounds what a result costs to load, however long its document is.
const stretchSize = 6 << 10

// mostStretches bounds the files for a source that is mostly markup or data.
const mostStretches = 256

// entry is a document in an index.
type entry struct {
	content   func() Content
	key       func() digest.Sum
	stretches int
}

func newEntry(doc Doc) *entry {
	return &entry{sync.OnceValue(doc.Read), doc.Key, min(1+doc.Size/stretchSize, mostStretches)}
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
