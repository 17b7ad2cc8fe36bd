// Package photo makes smaller copies of JPEG and PNG files.
package photo

import (
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"madness/blog/internal/digest"
	"madness/blog/internal/source"
)

// MaxMegapixels is the size of the largest image that is decoded.
const MaxMegapixels = 100

// Is reports whether a name is that of a JPEG or a PNG.
func Is(name string) bool {
	return slices.Contains([]string{".jpg", ".jpeg", ".png"}, strings.ToLower(path.Ext(name)))
}

// CopyName is where a file's copy in one width is published.
func CopyName(name string, width int) string {
	extension := path.Ext(name)
	return fmt.Sprintf("%s.%dw%s", strings.TrimSuffix(name, extension), width, extension)
}

// Offer says which copies a photograph has.
type Offer struct {
	Width, Height int   // its own, upright
	Widths        []int // ascending
	Problem       string
}

// IsTooLarge reports whether the photograph is refused.
func (o Offer) IsTooLarge() bool { return float64(o.Width)*float64(o.Height) > MaxMegapixels*1e6 }

// Photo is one file. It is safe for concurrent use.
type Photo struct {
	file   source.File
	widths []int
	digest func(digest.Memory) digest.Sum
	studio *Studio

	inspect sync.Once
	header  header
	offer   Offer
	making  sync.Mutex
}

// Offer decodes the photograph only if nothing else tells which copies are smaller than it.
func (p *Photo) Offer() Offer {
	p.inspect.Do(func() {
		h, err := readHeader(p.file)
		p.header, p.offer = h, Offer{Width: h.width, Height: h.height}
		if err != nil || h.isLeftAlone || h.height == 0 || p.offer.IsTooLarge() {
			return // whoever asks for its size reports a broken header
		}
		p.widths = slices.DeleteFunc(slices.Clone(p.widths), func(width int) bool { return width >= h.width })
		if len(p.widths) == 0 || h.endsWell && h.surelyShrinks(slices.Max(p.widths)) {
			p.offer.Widths = p.widths
			return
		}
		note := p.recallOrTry()
		p.offer.Problem = strings.TrimPrefix(note[0], tried)
		for _, text := range note[1:] {
			width, _ := strconv.Atoi(text) // try wrote it
			p.offer.Widths = append(p.offer.Widths, width)
		}
	})
	return p.offer
}

// tried starts the note on a photograph. Any problem follows, and then the widths.
const tried = "tried:"

func (p *Photo) recallOrTry() []string {
	memory := p.studio.memory
	if memory == nil {
		return p.try()
	}
	key := new(digest.Mix).Text(tried).Add(p.Digest(memory)).Sum()
	note := memory.Recall(key)
	if len(note) == 0 {
		note = p.try()
		memory.Remember(key, note)
	}
	return note
}

func (p *Photo) try() []string {
	copies, err := p.copies()
	if err != nil {
		return []string{tried + err.Error()}
	}
	note := []string{tried}
	for _, width := range p.widths {
		if len(copies[width]) < p.header.bytes {
			note = append(note, strconv.Itoa(width))
		}
	}
	return note
}

// Digest covers all that the copies are made from, or is unknown.
func (p *Photo) Digest(memory digest.Memory) digest.Sum {
	content := p.digest(memory)
	if !content.Known() {
		return content
	}
	return new(digest.Mix).Add(content).Add(p.studio.version).Number(p.widths...).Sum()
}

// Copy returns the bytes of the copy in one of the offered widths.
func (p *Photo) Copy(width int) ([]byte, error) {
	copies, err := p.copies()
	return copies[width], err
}

func (p *Photo) copies() (map[int][]byte, error) {
	p.making.Lock()
	defer p.making.Unlock()
	if copies := p.studio.recent(p); copies != nil {
		return copies, nil
	}
	defer p.studio.reserve(p.header.width * p.header.height)()
	copies, err := resize(p.file, p.header, p.widths)
	if err == nil {
		p.studio.keep(p, copies)
	}
	return copies, err
}
