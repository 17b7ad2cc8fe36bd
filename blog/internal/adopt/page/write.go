package page

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// Source is the page as it is now.
func (p *Page) Source() []byte { return p.write().out.Bytes() }

// Lines tells where each node starts in Source.
func (p *Page) Lines() map[*html.Node]int { return p.write().lines }

type writer struct {
	*Page
	out   bytes.Buffer
	line  int
	lines map[*html.Node]int
}

func (p *Page) write() *writer {
	w := &writer{Page: p, line: 1, lines: map[*html.Node]int{}}
	w.node(p.Root)
	return w
}

func (w *writer) add(text string) {
	w.out.WriteString(text)
	w.line += strings.Count(text, "\n")
}

func (w *writer) tokens(tokens []*token) {
	for _, t := range tokens {
		if t.element == nil {
			w.add(t.raw)
		} else {
			w.add(respell(t.raw, t.attributes, t.element.Attr))
		}
	}
}

func (w *writer) node(n *html.Node) {
	s := w.spellings[n]
	if s == nil {
		s = &spelling{isNew: true}
	}
	w.tokens(s.stray)
	w.lines[n] = w.line
	switch isElement := n.Type == html.ElementNode; {
	case isElement && (s.isNew || s.isImplied && len(n.Attr) > 0):
		w.add(respell("<"+n.Data+">", nil, n.Attr))
	case n.Type == html.CommentNode && s.isNew:
		w.add("<!--" + n.Data + "-->")
	case n.Type != html.TextNode || !s.isNew && n.Data == s.data:
		w.tokens(s.open)
	case n.Parent != nil && dom.IsUnseen(n.Parent) && !dom.Is(n.Parent, "template"):
		w.add(n.Data)
	default:
		w.add(strings.NewReplacer("&", "&amp;", "<", "&lt;").Replace(n.Data))
	}
	for child := range n.ChildNodes() {
		w.node(child)
	}
	w.tokens(s.close)
	isVoid := dom.Is(n, "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr")
	if s.isNew && n.Type == html.ElementNode && !isVoid {
		w.add("</" + n.Data + ">")
	}
}

const tagNameEnd = " \t\r\n\f/>"

// respell changes in a start tag only the attributes that differ.
func respell(tag string, before, after []html.Attribute) string {
	if slices.Equal(before, after) {
		return tag
	}
	was, is := &html.Node{Attr: before}, &html.Node{Attr: after}
	attribute := regexp.MustCompile(`^([\s/]*)([^\s/>][^\s/>=]*)(?:(\s*=\s*)("[^"]*"|'[^']*'|[^\s>]*))?`)
	end := strings.IndexAny(tag, tagNameEnd)
	out, rest := tag[:end], tag[end:]
	for found := attribute.FindStringSubmatch(rest); found != nil; found = attribute.FindStringSubmatch(rest) {
		rest = rest[len(found[0]):]
		switch name := strings.TrimPrefix(strings.ToLower(found[2]), "xlink:"); {
		case !dom.HasAttr(was, name) || dom.HasAttr(is, name) && dom.Attr(was, name) == dom.Attr(is, name):
			out += found[0]
		case dom.HasAttr(is, name):
			value := quote(dom.Attr(is, name), strings.HasPrefix(found[4], "'"))
			out += found[1] + found[2] + cmp.Or(found[3], "=") + value
		}
	}
	for _, a := range after {
		if !dom.HasAttr(was, a.Key) {
			out += " " + a.Key + "=" + quote(a.Val, false)
		}
	}
	return out + rest
}

func quote(value string, single bool) string {
	if html.UnescapeString(value) != value {
		value = strings.ReplaceAll(value, "&", "&amp;")
	}
	if single {
		return "'" + strings.ReplaceAll(value, "'", "&#39;") + "'"
	}
	return `"` + strings.ReplaceAll(value, `"`, "&quot;") + `"`
}

// copyFor spells a clone. One that was not plainly opened and closed is written anew.
func (s *spelling) copyFor(n, twin *html.Node) *spelling {
	c := &spelling{data: s.data, line: s.line, isNew: true}
	switch {
	case s.isNew || len(s.open) != 1:
	case n.Type != html.ElementNode:
		c.open, c.isNew = s.open, false
	case len(s.close) > 0 || n.FirstChild == nil:
		tag := *s.open[0]
		tag.element = twin
		c.open, c.close, c.isNew = []*token{&tag}, s.close[max(len(s.close)-1, 0):], false
	}
	return c
}

// split cuts a text in two, with its entities spelled as they were, and returns the second part.
func (p *Page) split(text *html.Node, at int) *html.Node {
	whole, s := text.Data, p.spellings[text]
	second := dom.TextNode(whole[at:])
	text.Data = whole[:at]
	text.Parent.InsertBefore(second, text.NextSibling)
	if s == nil || s.data != whole || len(s.open) != 1 {
		return second
	}
	decode := func(raw string) string { return html.UnescapeString(strings.ReplaceAll(raw, "\r\n", "\n")) }
	raw := s.open[0].raw
	for cut := min(at, len(raw)); cut <= len(raw); cut++ {
		if decode(raw[:cut]) == text.Data && decode(raw[cut:]) == second.Data {
			line := s.line + strings.Count(raw[:cut], "\n")
			p.spellings[second] = &spelling{open: []*token{{raw: raw[cut:]}}, data: second.Data, line: line}
			s.open, s.data = []*token{{raw: raw[:cut]}}, text.Data
			break
		}
	}
	return second
}
