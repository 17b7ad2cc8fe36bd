package search

import (
	"io"
	"maps"
	"slices"
	"strconv"
	"sync"

	"madness/blog/internal/parallel"
)

// posting says that a document has a word.
type posting struct {
	word      string
	doc, mark int32
}

// shard is the postings of some words, in the order of the documents.
type shard []posting

// shardOf goes by a word's first three characters, so all that complete it are with it.
func shardOf(word string, shards int) int {
	hash := uint32(0)
	for _, r := range first(3, word) {
		hash = (hash ^ uint32(r)) * 0x9e3779b1
		hash ^= hash >> 15
	}
	return int(hash % uint32(shards))
}

// invert reads all documents.
func invert(slots []*entry, count int) []shard {
	tallies := sync.Pool{New: func() any { return &tally{places: map[string]int{}} }}
	byDoc := make([][]posting, len(slots))
	parallel.Each(len(slots), func(number int) {
		if slots[number] != nil {
			t := tallies.Get().(*tally)
			byDoc[number] = t.postings(slots[number], number)
			tallies.Put(t)
		}
	})
	// Counting first spares the copying of growing lists.
	lengths := make([]int, count)
	for _, postings := range byDoc {
		for _, p := range postings {
			lengths[shardOf(p.word, count)]++
		}
	}
	shards := make([]shard, count)
	for i, length := range lengths {
		shards[i] = make(shard, 0, length)
	}
	for _, postings := range byDoc {
		for _, p := range postings {
			i := shardOf(p.word, count)
			shards[i] = append(shards[i], p)
		}
	}
	return shards
}

// write gives each word a list: for each document, the step from the last one's number, and the mark.
func (s shard) write(w io.Writer) error {
	type list struct {
		text []byte
		last int32
	}
	lists := map[string]*list{}
	for _, p := range s {
		l := lists[p.word]
		if l == nil {
			l = new(list)
			lists[p.word] = l
		}
		l.text = strconv.AppendInt(append(l.text, ','), int64(p.doc-l.last), 10)
		l.text = strconv.AppendInt(append(l.text, ','), int64(p.mark), 10)
		l.last = p.doc
	}
	out := append(make([]byte, 0, 8*len(s)), '{')
	for i, word := range slices.Sorted(maps.Keys(lists)) {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, `"`+word+`":[`...) // a word has nothing to escape
		out = append(out, lists[word].text[1:]...)
		out = append(out, ']')
	}
	_, err := w.Write(append(out, "}\n"...))
	return err
}
