package transform

import (
	"fmt"
	"strings"

	"golang.org/x/net/html"
)

// Value is something to put in a mock: fixed [Text] or [HTML], data from
// [Rules.Text] or [Rules.HTML], nodes from [Selection.Cut], [JSON], or an [Insert].
type Value interface {
	emit(*compiler)
}

// Text is fixed text. It is escaped.
type Text string

// HTML is trusted markup, written as it is. In an XML mock it must be XML.
type HTML string

// Text is the value that text takes from the data. It is escaped.
func (r *Rules[T]) Text(text func(T) string) Value {
	return hole{r.scope, func(s *state) string { return text(r.data(s)) }}
}

// HTML is the value that markup takes from the data. It is not escaped.
func (r *Rules[T]) HTML(markup func(T) HTML) Value {
	return markupHole{r.scope, func(s *state) { s.out = append(s.out, markup(r.data(s))...) }}
}

// Insert is the value that another template, such as one compiled from a
// [Mock.Snippet], renders for a part of the data.
func Insert[T, U any](r *Rules[T], snippet *Template[U], part func(T) U) Value {
	return markupHole{r.scope, func(s *state) {
		var err error
		s.out, err = snippet.Append(s.out, part(r.data(s)))
		if err != nil {
			s.err = err
		}
	}}
}

func (t Text) emit(c *compiler) {
	if !c.inRawText() {
		c.literal = c.textEscapes().append(c.literal, string(t))
		return
	}
	if strings.Contains(strings.ToLower(string(t)), "</"+c.parent.Data) && c.at.Type != html.TextNode {
		c.fail(fmt.Sprintf("the text would end its <%s>", c.parent.Data), "leave the end tag out")
	}
	c.write(string(t))
}

func (h HTML) emit(c *compiler) { c.write(string(h)) }

type hole struct {
	scope scope
	text  func(*state) string
}

func (h hole) emit(c *compiler) {
	c.refuseDataInCode()
	h.emitEscaped(c, c.textEscapes())
}

func (h hole) emitEscaped(c *compiler, e escapes) {
	c.read(h.scope)
	c.step(func(s *state) { s.out = e.append(s.out, h.text(s)) })
}

type markupHole struct {
	scope scope
	write step
}

func (h markupHole) emit(c *compiler) {
	c.refuseDataInCode()
	c.read(h.scope)
	c.step(h.write)
}

// children is an element's content as it was drawn.
type children struct{ of *html.Node }

func (v children) emit(c *compiler) {
	if v.of.FirstChild != nil {
		c.siblings(span{v.of.FirstChild, v.of.LastChild})
	}
}

func isChildren(v Value) bool {
	_, ok := v.(children)
	return ok
}

type moved []span

func (v moved) emit(c *compiler) {
	for _, run := range v {
		c.span(run)
	}
}
