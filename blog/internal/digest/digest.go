// Package digest sums up what something was made from, to tell when it changes.
package digest

import (
	"encoding/binary"
	"encoding/hex"
	"io"
	"sync"
	"time"

	"github.com/zeebo/xxh3"
)

// Sum is a digest. The zero Sum means "not known", and matches nothing.
type Sum [16]byte

// Known reports whether s stands for anything.
func (s Sum) Known() bool { return s != Sum{} }

func (s Sum) String() string { return hex.EncodeToString(s[:]) }

// Parse reads what String wrote, and gives the zero Sum for other text.
func Parse(text string) (s Sum) {
	if len(text) != 2*len(s) {
		return Sum{}
	}
	if _, err := hex.Decode(s[:], []byte(text)); err != nil {
		return Sum{}
	}
	return s
}

// Of sums one text.
func Of(text string) Sum { return xxh3.HashString128(text).Bytes() }

// Mix gathers the parts of a digest. Parts never run into one another.
type Mix struct{ parts []byte }

// Text adds texts.
func (m *Mix) Text(texts ...string) *Mix {
	for _, text := range texts {
		m.parts = append(binary.AppendUvarint(m.parts, uint64(len(text))), text...)
	}
	return m
}

// Number adds numbers.
func (m *Mix) Number(numbers ...int) *Mix {
	for _, number := range numbers {
		m.parts = binary.AppendVarint(m.parts, int64(number))
	}
	return m
}

// Flag adds truth values.
func (m *Mix) Flag(flags ...bool) *Mix {
	for _, flag := range flags {
		m.parts = append(m.parts, 0)
		if flag {
			m.parts[len(m.parts)-1] = 1
		}
	}
	return m
}

// Time adds a moment, with its zone.
func (m *Mix) Time(t time.Time) *Mix {
	zone, offset := t.Zone()
	return m.Text(zone).Number(int(t.Unix()), t.Nanosecond(), offset)
}

// Add adds another digest.
func (m *Mix) Add(s Sum) *Mix {
	m.parts = append(m.parts, s[:]...)
	return m
}

// Sum is the digest of all parts so far.
func (m *Mix) Sum() Sum { return xxh3.Hash128(m.parts).Bytes() }

var mixes = sync.Pool{New: func() any { return new(Mix) }}

// Mixed is the digest of what add adds. It needs no new memory, so add must not keep the Mix.
func Mixed(add func(*Mix)) Sum {
	m := mixes.Get().(*Mix)
	defer mixes.Put(m)
	m.parts = m.parts[:0]
	add(m)
	return m.Sum()
}

// Stream sums bytes as they are written. It agrees with [Of].
type Stream struct{ xxh3.Hasher }

// Sum is the digest of all bytes so far.
func (s *Stream) Sum() Sum { return s.Sum128().Bytes() }

// OfWritten sums what write writes.
func OfWritten(write func(io.Writer) error) (Sum, error) {
	var s Stream
	if err := write(&s.Hasher); err != nil {
		return Sum{}, err
	}
	return s.Sum(), nil
}

// Memory keeps notes from one build to the next, so that a digest can be
// worked out without doing the work again. Any note may be forgotten. It is
// safe for concurrent use.
type Memory interface {
	Recall(key Sum) []string
	Remember(key Sum, note []string)
}
