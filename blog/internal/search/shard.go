package search

import (
	"io"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/digest"
	"madness/blog/internal/parallel"
)

// postings says which documents have a word: for each, the step from the last one's number, and the mark.
type postings struct {
	word string
	text []byte
	last int
}

// shard is the postings of some words.
type shard []*postings

// shardOf goes by a word's first three characters, so all that complete it are with it.
func shardOf(word string, shards int) int {
	hash := uint32(0)
	for _, r := range first(3, word) {
		hash = (hash ^ uint32(r)) * 0x9e3779b1
		hash ^= hash >> 15
	}
	return int(hash % uint32(shards))
}

// invert turns the words of each document into the documents of each word. The cores share out the words.
func invert(docs []string, count int) []shard {
	shares := make([]map[string]*postings, runtime.GOMAXPROCS(0))
	parallel.Each(len(shares), func(i int) {
		shares[i] = gather(docs, func(word string) bool { return int(word[0]+word[len(word)/2])%len(shares) == i })
	})
	shards := make([]shard, count)
	for _, share := range shares {
		for word, p := range share {
			i := shardOf(word, count)
			shards[i] = append(shards[i], p)
		}
	}
	return shards
}

func gather(docs []string, isWanted func(word string) bool) map[string]*postings {
	byWord := map[string]*postings{}
	for number, words := range docs {
		for r := digest.NewReader(words); r.Rest() != ""; {
			word, mark := r.Text(), r.Number()
			if !isWanted(word) {
				continue
			}
			p := byWord[word]
			if p == nil {
				p = &postings{word: strings.Clone(word)}
				byWord[p.word] = p
			}
			p.text = strconv.AppendInt(append(p.text, ','), int64(number-p.last), 10)
			p.text = strconv.AppendInt(append(p.text, ','), int64(mark), 10)
			p.last = number
		}
	}
	return byWord
}

func (s shard) write(w io.Writer) error {
	out := []byte{'{'}
	byWord := func(a, b *postings) int { return strings.Compare(a.word, b.word) }
	for i, p := range slices.SortedFunc(slices.Values(s), byWord) {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, `"`+p.word+`":[`...) // a word has nothing to escape
		out = append(out, p.text[1:]...)
		out = append(out, ']')
	}
	_, err := w.Write(append(out, "}\n"...))
	return err
}
