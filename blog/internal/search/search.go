// Package search makes a site's search index, and has the script that reads it.
//
// The index is in pieces, whose names follow from the sizes of the sources, so that they can be listed without
// rendering anything. A piece of words says which documents have each word. A piece of text has what a result
// shows, with one stretch of the document to take an excerpt from. docs/search.md has the format.
package search

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"math/bits"
	"sync"

	"madness/blog/internal/cache"
	"madness/blog/internal/digest"
)

// Folder is where all of search is published, and ScriptPath the script in it.
const (
	Folder     = "/search/"
	ScriptPath = Folder + "madness.js"
)

//go:embed engine.js
var engine string

//go:embed draw.js
var draw string

//go:embed box.js
var box string

// Script is what the browser runs.
func Script() string { return "(() => {\n" + engine + draw + box + "})();\n" }

// Doc is a post or a page, as far as it is known without rendering it.
type Doc struct {
	Path string
	Size int // of its source
	Read func() Content

	// Key covers what Read gives. It is asked only if the index has a shelf, and may change with reading.
	Key func() digest.Sum
}

// Content is what is searched and shown of a document.
type Content struct {
	URL    string `json:"url"`
	Title  string `json:"title"`
	Date   string `json:"date"`
	Tags   []Tag  `json:"tags"`
	Image  string `json:"image"`
	Author string `json:"author"`

	Text     string   `json:"text"`
	Headings []string `json:"-"`
}

// Tag is a tag with the link to its archive.
type Tag struct {
	Name string `json:"name"`
	URL  string `json:"url"`
}

// Piece is one file of the index. It is safe for concurrent use.
type Piece struct {
	Path  string
	Write func(io.Writer) error
}

// Index is the pieces for some documents. It reads a document when a piece first needs it.
type Index struct {
	Sizes Piece     // is made from nothing but the numbers in its Key
	Key   string    // of Sizes
	Words []Piece   // each made from all documents
	Texts [][]Piece // for each document, made from it and its own path
}

// sizes is what the script must know to name a piece.
type sizes struct {
	Docs   int `json:"docs"`
	Slots  int `json:"slots"`
	Shards int `json:"shards"`
}

// sourcePerShard is the most bytes of source for each piece of words.
const sourcePerShard = 32 << 10

// New lays out an index. Give it the oldest document first, so that a new one takes no other's number.
// The shelf, which may be nil, spares it the reading of a document whose words an earlier build has listed.
func New(docs []Doc, shelf *cache.Shelf) *Index {
	total := 0
	for _, doc := range docs {
		total += doc.Size
	}
	s := sizes{Docs: len(docs), Slots: powerAbove(2 * len(docs)), Shards: powerAbove(total / sourcePerShard)}
	index := &Index{
		Key: fmt.Sprint(s), Sizes: Piece{Folder + "sizes.json", func(w io.Writer) error { return encode(w, s) }},
	}

	slots := make([]*entry, s.Slots)
	for _, doc := range docs {
		e := newEntry(doc)
		number := freeSlot(slots, doc.Path)
		slots[number] = e
		index.Texts = append(index.Texts, e.pieces(fmt.Sprintf("%stext/%d-%d", Folder, s.Slots, number)))
	}
	shards := sync.OnceValue(func() []shard { return invert(wordsOfAll(slots, shelf), s.Shards) })
	for i := range s.Shards {
		path := fmt.Sprintf("%swords/%d-%d-%d.json", Folder, s.Slots, s.Shards, i)
		index.Words = append(index.Words, Piece{path, func(w io.Writer) error { return shards()[i].write(w) }})
	}
	return index
}

// powerAbove moves in doublings, so that a growing site is seldom laid out anew.
func powerAbove(n int) int { return 1 << bits.Len(uint(n)) }

// freeSlot numbers a document by its path, so that it keeps its number as others come and go.
func freeSlot(slots []*entry, path string) int {
	sum := digest.Of(path)
	number := (int(sum[0])<<16 | int(sum[1])<<8 | int(sum[2])) % len(slots)
	for slots[number] != nil {
		number = (number + 1) % len(slots)
	}
	return number
}

func encode(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
