package plan

import (
	"io"
	"slices"
	"sync"
	"sync/atomic"

	"madness/blog/internal/asset"
	"madness/blog/internal/content/photo"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/parallel"
)

// album is the photographs among a site's assets.
type album struct {
	studio *photo.Studio
	photos sync.Map // by file

	survey sync.Once
	shown  map[string]bool // by path
}

// Photo returns the photograph at a path, or nil. One that a program converts has no copies.
func (c *catalog) Photo(path string) *photo.Photo {
	a, ok := c.assetAt(path)
	if !ok || a.Converter != nil || !photo.Is(a.File) {
		return nil
	}
	isTaken := func(width int) bool {
		_, taken := c.assetAt("/" + photo.CopyName(a.File, width))
		return taken
	}
	widths := slices.DeleteFunc(slices.Clone(c.plan.settings.Images.Widths), isTaken)
	known, _ := c.album.photos.LoadOrStore(a.File, c.album.studio.Photo(a.Source, widths, a.Digest))
	return known.(*photo.Photo)
}

// addCopies lists every copy that there could be, which reads no file. A build drops those that no page offers.
func (p *Plan) addCopies() {
	widths := p.settings.Images.Widths
	if len(widths) == 0 || p.View == nil {
		return
	}
	isOther := func(a placed) bool { return p.catalog.Photo("/"+a.File) == nil }
	photos := slices.DeleteFunc(slices.Clone(p.catalog.assets), isOther)
	// A photograph's first copy makes them all. In this order each core has one of its own, and few copies wait.
	const together = 32
	for some := range slices.Chunk(photos, together) {
		for _, width := range widths {
			for _, a := range some {
				p.addCopy(a, width)
			}
		}
	}
}

func (p *Plan) addCopy(a placed, width int) {
	file := photo.CopyName(a.File, width)
	if _, taken := p.catalog.assetAt("/" + file); taken {
		return
	}
	original, origin := p.catalog.Photo("/"+a.File), fault.Place{File: a.Source.Name}
	var failed atomic.Bool
	o := &Output{File: file, Part: a.part, Origin: origin}
	o.isNeeded = func(memory digest.Memory) bool {
		return p.shownPhotos(memory)["/"+a.File] && slices.Contains(original.Offer().Widths, width)
	}
	o.Fingerprint = func(memory digest.Memory) digest.Sum {
		if failed.Load() { // so that the next build warns too
			return digest.Sum{}
		}
		return original.Digest(memory)
	}
	o.Render = func(w io.Writer) error {
		if !slices.Contains(original.Offer().Widths, width) { // only a preview asks for such a one
			return a.Write(w, asset.Commands{})
		}
		content, err := original.Copy(width)
		if err != nil { // pages offer it already, and a browser may make more of the original
			failed.Store(true)
			p.Log.Add(origin.Warning("cannot read the image: "+err.Error(), "save it again; it is published as it is"))
			return a.Write(w, asset.Commands{})
		}
		_, err = w.Write(content)
		return err
	}
	p.add(o)
}

func (p *Plan) shownPhotos(memory digest.Memory) map[string]bool {
	album := &p.catalog.album
	album.survey.Do(func() {
		album.studio.Recall(memory)
		docs := p.Site.Docs()
		paths := make([][]string, len(docs))
		parallel.Each(len(docs), func(i int) { paths[i] = docs[i].Photos(memory, p.shared) })
		album.shown = map[string]bool{}
		for _, path := range slices.Concat(paths...) {
			album.shown[path] = true
		}
	})
	return album.shown
}

func (p *Plan) dropUnneeded(memory digest.Memory) {
	for _, o := range p.Outputs {
		if o.isNeeded != nil && !o.isNeeded(memory) {
			o.lost = true
			delete(p.byFile, o.folded)
		}
	}
	p.dropLost()
}
