package dom

import (
	"bytes"
	"sync"

	"golang.org/x/net/html"
)

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// Inner writes n's children as HTML. Bodies are kept to the end of a build, so
// the result is copied out of a shared buffer and has no slack.
func Inner(n *html.Node) string {
	out := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(out)
	out.Reset()
	writeChildren(out, n)
	return out.String()
}

// Outer writes n as HTML.
func Outer(n *html.Node) string { return Inner(Append(Element("div"), Clone(n))) }

// writeChildren writes the bulk of prose and code in a third of the time, and leaves the rest to html.Render.
// A test holds it to the same bytes.
func writeChildren(out *bytes.Buffer, parent *html.Node) {
	for n := parent.FirstChild; n != nil; n = n.NextSibling {
		switch {
		case n.Type == html.TextNode:
			writeEscaped(out, n.Data)
		case isOrdinary(n):
			out.WriteByte('<')
			out.WriteString(n.Data)
			for _, a := range n.Attr {
				out.WriteByte(' ')
				out.WriteString(a.Key)
				out.WriteString(`="`)
				writeEscaped(out, a.Val)
				out.WriteByte('"')
			}
			out.WriteByte('>')
			writeChildren(out, n)
			out.WriteString("</")
			out.WriteString(n.Data)
			out.WriteByte('>')
		default:
			_ = html.Render(out, n) // only a void element with children can fail, and parsing makes none
		}
	}
}

// isOrdinary reports whether n is an element that HTML has no rule of its own for writing.
func isOrdinary(n *html.Node) bool {
	if n.Type != html.ElementNode || n.Namespace != "" {
		return false
	}
	switch n.Data {
	case "p", "a", "em", "strong", "code", "span", "ul", "ol", "li", "h2", "h3", "h4", "blockquote", "div":
		return true
	case "pre":
		return n.FirstChild == nil || n.FirstChild.Type != html.TextNode
	}
	return false
}

var entities = [256]string{'&': "&amp;", '\'': "&#39;", '<': "&lt;", '>': "&gt;", '"': "&#34;", '\r': "&#13;"}

func writeEscaped(out *bytes.Buffer, text string) {
	const escaped uint64 = 1<<'&' | 1<<'\'' | 1<<'<' | 1<<'>' | 1<<'"' | 1<<'\r'
	done := 0
	for i := range len(text) {
		if escaped>>text[i]&1 != 0 {
			out.WriteString(text[done:i])
			out.WriteString(entities[text[i]])
			done = i + 1
		}
	}
	out.WriteString(text[done:])
}
