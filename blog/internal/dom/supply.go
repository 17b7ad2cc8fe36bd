package dom

import (
	"sync"

	"golang.org/x/net/html"
)

// Supply hands out nodes that were allocated together. The zero value is ready.
type Supply struct{ spare []html.Node }

// batch is enough for an ordinary post.
type batch [192]html.Node

var batches = sync.Pool{New: func() any { return new(batch) }}

// Borrow has it start with nodes that were used before, and are still in the processor's cache.
// Nothing may keep any of them after giveBack.
func (s *Supply) Borrow() (giveBack func()) {
	borrowed := batches.Get().(*batch)
	s.spare = borrowed[:]
	return func() {
		clear(borrowed[:])
		batches.Put(borrowed)
	}
}

// Node returns a new node. likely is how many more may be asked for.
func (s *Supply) Node(kind html.NodeType, data string, likely int) *html.Node {
	if len(s.spare) == 0 {
		s.spare = make([]html.Node, min(32, likely+1))
	}
	n := &s.spare[0]
	s.spare = s.spare[1:]
	n.Type, n.Data = kind, data
	return n
}
