package transform

import (
	"errors"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// Edit hands the selected nodes to goquery now, while compiling. Later
// selectors see the result.
func (s Selection[T]) Edit(change func(*goquery.Selection)) Selection[T] {
	change(new(goquery.Selection).AddNodes(s.Nodes()...))
	return s
}

// Callback hands each selected node or run to goquery on every render, as the
// rules before it leave it. It parses markup again, so it is far slower than
// the rest of the vocabulary, and what change inserts is its own to escape.
// It cannot take the html, head or body element itself.
func (s Selection[T]) Callback(change func(*goquery.Selection, T)) Selection[T] {
	rules := s.rules
	for _, run := range s.spans {
		rules.draft.addControl(run, func(c *compiler, body func()) {
			tag := run.first.DataAtom
			if run.first.Parent == nil || tag == atom.Html || tag == atom.Head || tag == atom.Body {
				c.fail("a callback cannot take a whole document, head or body", "select the elements inside it")
			}
			c.read(rules.scope)
			inner, parent, original := c.nested(body), c.parent, c.mock
			c.step(func(s *state) {
				part, err := original.reparse(parent, s.capture(inner))
				if err == nil && part.root.FirstChild != nil {
					change(part.Document().Contents(), rules.data(s))
					s.out, err = part.appendTo(s.out)
				}
				s.err = errors.Join(s.err, err)
			})
		})
	}
	return s
}

// reparse reads rendered markup as the content of parent, which may be nil.
func (m *Mock) reparse(parent *html.Node, markup string) (*Mock, error) {
	var err error
	part := newMock(m.name, m.xml)
	switch {
	case m.xml:
		return ParseXML(m.name, markup)
	case parent == nil:
		part.root, err = parseTree(markup, false)
	default:
		context := &html.Node{Type: html.ElementNode, Data: parent.Data, DataAtom: atom.Lookup([]byte(parent.Data)),
			Namespace: parent.Namespace}
		part.root, err = parseInside(context, markup)
	}
	return part, err
}

func (m *Mock) appendTo(out []byte) ([]byte, error) {
	unchanged, err := Compile(m, func(*Rules[struct{}]) {})
	if err != nil {
		return out, err
	}
	return unchanged.Append(out, struct{}{})
}
