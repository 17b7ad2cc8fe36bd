package outline

import (
	"cmp"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
)

// attribute makes an attribute the place for a value.
func (s *scope) attribute(n *html.Node, name string, value Mark) *Mark {
	value.Attribute, value.Sample = name, cmp.Or(value.Sample, dom.Attr(n, name))
	return s.mark(n, value)
}

// text makes n's sample text the place for a value, and its title attribute too.
func (s *scope) text(n *html.Node, value Mark) *Mark {
	if name := TextAttribute(n); name != "" {
		return s.attribute(n, name, value)
	}
	place := TextPlace(n)
	m := s.mark(place, value)
	m.Sample = place.Data
	for holder := place.Parent; holder != n.Parent; holder = holder.Parent {
		s.retitle(holder, value)
	}
	return m
}

func (s *scope) retitle(n *html.Node, value Mark) {
	if dom.HasAttr(n, "title") {
		s.attribute(n, "title", value)
	}
}

// number makes the digits in n's sample the place for a value.
func (s *scope) number(n *html.Node, value Mark) *Mark {
	for _, sample := range inside(n, dom.IsWords) {
		start, end, write := example.Number(sample.Data)
		if write == nil {
			continue
		}
		place := isolate(sample, start, end)
		value.WriteNumber, value.Sample = write, place.Data
		place.Data = "" // so that another hook on n takes the next number
		return s.mark(place, value)
	}
	value.WriteNumber = strconv.Itoa
	return s.text(n, value)
}

// echo follows the attributes that repeat n's sample, such as aria-label="Read A title".
func (s *scope) echo(n *html.Node, value Mark) {
	sample := dom.Text(n)
	if len(sample) <= 2 {
		return
	}
	for _, other := range s.find(func(other *html.Node) bool { return len(other.Attr) > 0 }) {
		for _, name := range []string{"title", "aria-label", "alt"} {
			before, after, found := strings.Cut(dom.Attr(other, name), sample)
			if found {
				m := s.attribute(other, name, value)
				m.Before, m.After = before, after
			}
		}
	}
}
