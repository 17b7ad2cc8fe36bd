package body

import (
	"madness/blog/internal/content/photo"
	"madness/blog/internal/content/picture"
	"madness/blog/internal/source"
	"strings"
)

// Site is what a body may know of the rest of its site.
type Site interface {
	// PathOf tells where a source file is published.
	PathOf(name string) (string, bool)
	// Named returns the sources that a wikilink may mean by a name: two, if there are several.
	Named(name string) []string
	// Has reports whether a post, a page or an asset is at a path.
	Has(path string) bool
	// Spelling returns the path of a post, a page or an asset, which may differ from this one in its Unicode form.
	Spelling(path string) (string, bool)
	// FileAt returns the source of the asset at a path.
	FileAt(path string) (source.File, bool)
	// Converts reports whether a program makes that asset, which may then differ from its source in any way.
	Converts(path string) bool
	// Photo returns the photograph at a path, or nil.
	Photo(path string) *photo.Photo
}

// Question is one thing that a body asked about its site: a letter for its
// kind, then its subject. The same text with the same answers gives the same
// body, which is how a rebuild knows that it can skip one.
type Question string

const (
	askPathOf    = "s"
	askNamed     = "w"
	askSpelling  = "u"
	askHas       = "p"
	askImageSize = "i"
	askCopies    = "c"
)

// Answer is the reply to a question.
type Answer struct {
	Found         bool
	Path          string
	Width, Height int
	Widths        []int // of a photograph's copies
	Problem       string
}

// Answer replies to a question, the same way each time.
func (r *Renderer) Answer(q Question) Answer {
	if known, ok := r.answers.Load(q); ok {
		return known.(Answer)
	}
	var a Answer
	switch kind, subject := string(q[:min(len(q), 1)]), string(q[min(len(q), 1):]); kind {
	case askPathOf:
		a.Path, a.Found = r.Site.PathOf(subject)
	case askNamed:
		sources := r.Site.Named(subject)
		if len(sources) > 0 {
			a.Path, a.Found = r.Site.PathOf(sources[0])
		}
		if len(sources) > 1 {
			a.Problem = "leads to " + sources[0] + ", but may also mean " + sources[1]
		}
	case askSpelling:
		a.Path, a.Found = r.Site.Spelling(subject)
	case askHas:
		a.Found = r.Site.Has(subject)
	case askCopies:
		if original := r.Site.Photo(subject); original != nil {
			file, _ := r.Site.FileAt(subject)
			offer := original.Offer()
			a = Answer{
				Path: file.Name, Width: offer.Width, Height: offer.Height, Widths: offer.Widths, Problem: offer.Problem,
			}
		}
	case askImageSize:
		if file, ok := r.Site.FileAt(subject); ok && !r.Site.Converts(subject) {
			var err error
			a.Width, a.Height, err = picture.Size(file)
			if err != nil {
				a = Answer{Path: file.Name, Problem: err.Error()}
			}
		}
	}
	known, _ := r.answers.LoadOrStore(q, a)
	return known.(Answer)
}

func (d *Draft) ask(kind, subject string) Answer {
	q := Question(kind + subject)
	d.body.Questions = append(d.body.Questions, q)
	return d.renderer.Answer(q)
}

// Linked returns the names of the source files that the body's links were looked up as.
func (b *Body) Linked(site Site) (names []string) {
	for _, q := range b.Questions {
		if name, ok := strings.CutPrefix(string(q), askPathOf); ok {
			names = append(names, name)
		} else if name, ok := strings.CutPrefix(string(q), askNamed); ok {
			sources := site.Named(name)
			names = append(names, sources[:min(len(sources), 1)]...)
		}
	}
	return names
}
