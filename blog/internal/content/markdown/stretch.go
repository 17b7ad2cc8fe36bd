package markdown

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"

	"madness/blog/internal/fault"
)

// stretchSize is how much of a text is parsed at once, since its tree can take fifty times its bytes.
const stretchSize = 512 << 10

// reading parses a text one stretch after another. Most texts are one stretch.
type reading struct {
	engine     goldmark.Markdown
	size       int
	steps      int // left for all stretches
	references []parser.Reference
}

func newReading(engine goldmark.Markdown, source string, size int) *reading {
	if len(source) > size && (strings.Contains(source, "[^") || strings.Contains(source, "pygmentize")) {
		size = len(source) // footnotes and the original's code reach over any distance
	}
	return &reading{engine: engine, size: size}
}

func (r *reading) html(source []byte) (string, error) {
	var out strings.Builder
	out.Grow(len(source) + len(source)/4)
	knewNone := r.references == nil
	err := r.each(source, func(document ast.Node, start int) error {
		return r.engine.Renderer().Render(unbuffered{&out}, source[start:], document)
	})
	if err == nil && len(source) > r.size && knewNone && r.references != nil {
		return r.html(source) // a link may have come before its definition
	}
	return out.String(), err
}

// each visits the tree of each stretch, whose offsets count from start.
func (r *reading) each(source []byte, visit func(document ast.Node, start int) error) error {
	r.steps = freeSteps + 2*stepsPerByte*len(source)
	for done, size := 0, r.size; done < len(source); {
		document, taken, err := r.stretch(source[done:], size)
		if err == nil {
			err = visit(document, done)
		}
		if err != nil {
			f := fault.From("", err)
			f.Line += lineAt(source, done) - 1
			return f
		}
		done += taken
		if taken > 0 {
			size = r.size
		} else {
			size *= 8
		}
	}
	return nil
}

// stretch parses the start of rest. It takes nothing if no block surely ends within size bytes.
func (r *reading) stretch(rest []byte, size int) (document ast.Node, taken int, err error) {
	source := rest
	if len(rest) > size {
		source = rest[:bytes.LastIndex(rest[:size], []byte("\n\n"))+1]
	}
	context := meteredContext(source)
	for _, reference := range r.references {
		context.AddReference(reference)
	}
	m := meterOf(context)
	allowed := min(m.steps, r.steps)
	m.steps = allowed - nodeSteps*len(r.references)
	document, err = parse(r.engine, source, context)
	if err != nil {
		return nil, 0, err
	}
	r.steps -= allowed - m.steps
	taken = len(source)
	if len(source) < len(rest) {
		taken = dropUnsure(document, source)
	}
	if found := context.References(); len(found) > 0 {
		r.references = found
	}
	return document, taken, nil
}

// dropUnsure removes the last blocks, which what follows source could still change, and returns where they start.
func dropUnsure(document ast.Node, source []byte) (start int) {
	for document.HasChildren() {
		last := document.LastChild()
		document.RemoveChild(document, last)
		start = max(last.Pos(), 0)
		isAlone := last.Kind() == ast.KindParagraph && bytes.HasSuffix(source[:start], []byte("\n\n"))
		if isAlone && start < len(source)-2*maxFormula {
			return start
		}
	}
	return 0
}
