package fragment

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
)

// Format is what a fragment is written in.
type Format string

// The formats that are for no one service.
const (
	HTML     Format = "html"
	Markdown Format = "markdown"
	Text     Format = "text"
	EML      Format = "eml"
)

type format struct {
	name  Format
	plain bool // it has no styles to set things apart with
	write func(*renderer, []piece) string
}

func formats() []format {
	return []format{
		{name: HTML, write: (*renderer).writeHTML},
		{name: Markdown, plain: true, write: each((*renderer).writeMarkdown)},
		{name: Text, plain: true, write: each((*renderer).writeText)},
		{name: "devto", plain: true, write: each((*renderer).writeDevto)},
		{name: "hashnode", plain: true, write: each((*renderer).writeHashnode)},
		{name: "mastodon", plain: true, write: each((*renderer).writeMastodon)},
		{name: "bluesky", plain: true, write: each((*renderer).writeBluesky)},
		{name: EML, write: (*renderer).writeMessage},
	}
}

// Formats names every format.
func Formats() (names []string) {
	for _, f := range formats() {
		names = append(names, string(f.name))
	}
	return names
}

// format is HTML unless the options name another.
func (r *renderer) format() format {
	all := formats()
	return all[max(0, slices.IndexFunc(all, func(f format) bool { return f.name == r.Format }))]
}

// each writes posts one after another.
func each(write func(*renderer, piece) string) func(*renderer, []piece) string {
	return func(r *renderer, pieces []piece) string {
		var written []string
		for _, p := range pieces {
			written = append(written, strings.TrimSpace(write(r, p))+"\n")
		}
		return strings.Join(written, "\n")
	}
}

// body is the body of a whole document, or else all of the piece.
func (p piece) body() *html.Node {
	if body := dom.First(dom.Below(p.root), dom.Tagged("body")); body != nil {
		return body
	}
	return p.root
}

func (r *renderer) url(doc *content.Doc) string { return r.plan.Site.Settings.Base.Absolute(doc.Path) }

func (r *renderer) writeHTML(pieces []piece) string {
	if len(pieces) > 1 && pieces[0].body() != pieces[0].root { // one document holds them all
		for _, p := range pieces[1:] {
			dom.Append(pieces[0].body(), dom.Children(p.body())...)
		}
		pieces = pieces[:1]
	}
	written := each(func(_ *renderer, p piece) string { return dom.Inner(p.root) })(r, pieces)
	if r.isLetter() && len(written) > clippedSize {
		r.warnOfClipping(len(written), pieces[0].doc)
	}
	return written
}

func (r *renderer) writeText(p piece) string {
	if r.destination != nil { // its mock says what stands around the post
		return toText(p.body())
	}
	return p.doc.Title + "\n" + r.url(p.doc) + "\n\n" + toText(p.body())
}
