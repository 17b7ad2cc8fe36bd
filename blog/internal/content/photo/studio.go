package photo

import (
	"slices"
	"sync"

	"madness/blog/internal/digest"
	"madness/blog/internal/source"
)

// maxKept bounds the bytes of the copies that wait to be written or served.
const maxKept = 128 << 20

// Studio bounds the memory that a site's photographs take, however many there are.
type Studio struct {
	version digest.Sum
	memory  digest.Memory

	queue      sync.Mutex
	megapixels chan struct{} // one for each that is being worked on

	lock      sync.Mutex
	kept      []batch // the oldest first
	keptBytes int
}

// batch is the copies of one photograph, by width.
type batch struct {
	of     *Photo
	copies map[int][]byte
	bytes  int
}

// NewStudio takes the digest of the program, since another may make other bytes.
func NewStudio(version digest.Sum) *Studio {
	return &Studio{version: version, megapixels: make(chan struct{}, MaxMegapixels)}
}

// Recall lets the studio use what earlier builds found. It must come before any work.
func (s *Studio) Recall(memory digest.Memory) { s.memory = memory }

// Photo reads nothing yet. content sums up the file's bytes.
func (s *Studio) Photo(file source.File, widths []int, content func(digest.Memory) digest.Sum) *Photo {
	return &Photo{file: file, widths: widths, digest: content, studio: s}
}

// reserve waits until there is room for some pixels.
func (s *Studio) reserve(pixels int) (release func()) {
	count := min(pixels/1e6+1, MaxMegapixels)
	s.queue.Lock()
	defer s.queue.Unlock()
	for range count {
		s.megapixels <- struct{}{}
	}
	return func() {
		for range count {
			<-s.megapixels
		}
	}
}

func (s *Studio) recent(p *Photo) map[int][]byte {
	s.lock.Lock()
	defer s.lock.Unlock()
	if i := slices.IndexFunc(s.kept, func(b batch) bool { return b.of == p }); i >= 0 {
		return s.kept[i].copies
	}
	return nil
}

func (s *Studio) keep(p *Photo, copies map[int][]byte) {
	fresh := batch{of: p, copies: copies}
	for _, content := range copies {
		fresh.bytes += cap(content)
	}
	s.lock.Lock()
	defer s.lock.Unlock()
	s.kept, s.keptBytes = append(s.kept, fresh), s.keptBytes+fresh.bytes
	for s.keptBytes > maxKept && len(s.kept) > 1 {
		s.keptBytes -= s.kept[0].bytes
		s.kept = slices.Delete(s.kept, 0, 1)
	}
}
