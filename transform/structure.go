package transform

import (
	"slices"

	"golang.org/x/net/html"
)

// Content replaces the children with text.
func (s Selection[T]) Content(text func(T) string) Selection[T] {
	return s.Fill(s.rules.Text(text))
}

// HTMLContent replaces the children with trusted markup.
func (s Selection[T]) HTMLContent(markup func(T) HTML) Selection[T] {
	return s.Fill(s.rules.HTML(markup))
}

// Fill replaces the children with the values.
func (s Selection[T]) Fill(values ...Value) Selection[T] {
	return s.eachElement(func(e *edit) { e.content = values })
}

// Append adds the values after the last child.
func (s Selection[T]) Append(values ...Value) Selection[T] {
	return s.eachElement(func(e *edit) { e.content = slices.Concat(e.content, values) })
}

// Prepend adds the values before the first child.
func (s Selection[T]) Prepend(values ...Value) Selection[T] {
	return s.eachElement(func(e *edit) { e.content = slices.Concat(values, e.content) })
}

// Substitute replaces the nodes themselves with the values.
func (s Selection[T]) Substitute(values ...Value) Selection[T] {
	return s.eachSpan(func(e *edit) { e.substituted, e.substitute = true, values })
}

// Before adds the values just before the nodes.
func (s Selection[T]) Before(values ...Value) Selection[T] {
	return s.eachSpan(func(e *edit) { e.before = slices.Concat(e.before, values) })
}

// After adds the values just after the nodes.
func (s Selection[T]) After(values ...Value) Selection[T] {
	return s.eachSpan(func(e *edit) { e.after = slices.Concat(values, e.after) })
}

// Wrap puts each node or run inside a new element, around any earlier wrapper.
func (s Selection[T]) Wrap(tag string, attributes ...html.Attribute) Selection[T] {
	wrapper := &html.Node{Type: html.ElementNode, Data: tag, Attr: attributes}
	return s.eachSpan(func(e *edit) { e.wrappers = append(e.wrappers, wrapper) })
}

// Unwrap drops the elements' tags and keeps their content.
func (s Selection[T]) Unwrap() Selection[T] {
	return s.eachElement(func(e *edit) { e.unwrapped = true })
}

// Remove drops the nodes, whatever other rules ask of them.
func (s Selection[T]) Remove() Selection[T] {
	return s.eachSpan(func(e *edit) { e.removed = true })
}

// Cut takes the nodes from their place and returns them, with all rules for
// them, to be put elsewhere:
//
//	r.At("footer").Append(r.At("nav").Cut())
func (s Selection[T]) Cut() Value {
	s.eachSpan(func(e *edit) { e.cut = true })
	return moved(s.spans)
}
