package cache

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"

	"madness/blog/internal/digest"
	"madness/blog/internal/parallel"
	"madness/blog/internal/source"
)

// Shelf holds values of one kind. It is in several files, so that one new
// value rewrites little. It is safe for concurrent use.
type Shelf struct {
	boxes  [32]box
	isUsed atomic.Bool
}

// box is one file: the digest of the rest, and then keys and values in turn.
type box struct {
	file string

	lock    sync.Mutex
	stored  map[digest.Sum]string // nil until it is read
	used    map[digest.Sum]string
	changed bool
}

func newShelf(dir string) *Shelf {
	s := new(Shelf)
	for i := range s.boxes {
		s.boxes[i].file = filepath.Join(dir, fmt.Sprint(i))
	}
	return s
}

// Get returns what an earlier build has put under a key.
func (s *Shelf) Get(key digest.Sum) (value string, found bool) {
	b := s.open(key)
	defer b.lock.Unlock()
	value, found = b.stored[key]
	if found {
		b.used[key] = value
	}
	return value, found
}

// Put keeps a value for the next build.
func (s *Shelf) Put(key digest.Sum, value string) {
	b := s.open(key)
	defer b.lock.Unlock()
	b.used[key], b.changed = value, true
}

// open returns the box for a key, locked.
func (s *Shelf) open(key digest.Sum) *box {
	b := &s.boxes[int(key[0])%len(s.boxes)]
	s.isUsed.Store(true)
	b.lock.Lock()
	b.load()
	return b
}

func (b *box) load() {
	if b.stored == nil {
		b.stored = read(b.file)
		b.used = make(map[digest.Sum]string, len(b.stored))
	}
}

func read(file string) map[digest.Sum]string {
	values := map[digest.Sum]string{}
	info, err := os.Stat(file)
	if err != nil || !info.Mode().IsRegular() {
		return values
	}
	r := digest.NewReader(source.Salvage(file, info.Size()))
	if r.Sum() != digest.Of(r.Rest()) {
		return values
	}
	for r.Rest() != "" {
		key := r.Sum()
		values[key] = r.Text()
	}
	return values
}

func (s *Shelf) save() {
	if !s.isUsed.Load() {
		return
	}
	parallel.Each(len(s.boxes), func(i int) {
		b := &s.boxes[i]
		b.load()
		if b.changed || len(b.used) < len(b.stored) {
			_ = b.write() // a build needs no cache
		}
	})
}

func (b *box) write() error {
	var all digest.Mix
	for key, value := range b.used {
		all.Add(key).Text(value)
	}
	if err := os.MkdirAll(filepath.Dir(b.file), 0o700); err != nil {
		return err
	}
	// A build that reads it meanwhile, or after a crash, finds that the digest does not fit.
	file, err := os.OpenFile(b.file, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	sum := all.Sum()
	_, headErr := file.Write(sum[:])
	_, err = file.Write(all.Bytes())
	return errors.Join(headErr, err, file.Close())
}
