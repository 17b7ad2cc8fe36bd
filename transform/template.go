package transform

import (
	"io"
	"sync"
)

// Template is a compiled mock. It is safe for concurrent use.
type Template[T any] struct {
	top     *Rules[T]
	program program
	states  sync.Pool
}

func newTemplate[T any](top *Rules[T], whole program) *Template[T] {
	t := &Template[T]{top: top, program: whole}
	t.states.New = func() any {
		s := &state{}
		for _, newCell := range top.draft.cells {
			s.cells = append(s.cells, newCell())
		}
		return s
	}
	return t
}

// Append renders the data onto the end of out. Only a [Selection.Callback]
// can make it fail.
func (t *Template[T]) Append(out []byte, data T) ([]byte, error) {
	s := t.states.Get().(*state)
	own := s.out
	s.out = out
	t.render(s, data)
	out, s.out = s.out, own
	return out, t.release(s)
}

// Execute renders the data to w. A long list is written in pieces.
func (t *Template[T]) Execute(w io.Writer, data T) error {
	s := t.states.Get().(*state)
	s.writer = w
	t.render(s, data)
	s.flush()
	return t.release(s)
}

func (t *Template[T]) render(s *state, data T) {
	t.top.box(s).value = data
	t.program.run(s)
}

func (t *Template[T]) release(s *state) error {
	err := s.err
	s.err, s.writer = nil, nil
	for _, c := range s.cells {
		c.clear()
	}
	t.states.Put(s)
	return err
}

// program is fixed bytes and steps in turn.
type program []instruction

type instruction struct {
	literal string
	then    step
}

type step func(*state)

func (p program) run(s *state) {
	for i := range p {
		s.out = append(s.out, p[i].literal...)
		if then := p[i].then; then != nil {
			then(s)
		}
	}
}

// state is one render in progress.
type state struct {
	out    []byte
	writer io.Writer // nil while out must stay whole
	cells  []cell    // the data of each scope
	err    error
}

// cell is a box of whichever type its scope has. Boxes are reused, so that
// binding a value allocates nothing.
type cell interface{ clear() }

type box[T any] struct{ value T }

func (b *box[T]) clear() { *b = box[T]{} }

const flushSize = 256 << 10

func (s *state) flushIfFull() {
	if len(s.out) >= flushSize && s.writer != nil {
		s.flush()
	}
}

func (s *state) flush() {
	if s.err == nil {
		_, s.err = s.writer.Write(s.out)
	}
	s.out = s.out[:0]
}

// capture returns what p renders, instead of writing it.
func (s *state) capture(p program) string {
	writer, start := s.writer, len(s.out)
	s.writer = nil
	p.run(s)
	text := string(s.out[start:])
	s.writer, s.out = writer, s.out[:start]
	return text
}
