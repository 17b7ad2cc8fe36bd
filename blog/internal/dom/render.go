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
	for child := n.FirstChild; child != nil; child = child.NextSibling {
		// Only a void element with children can fail, and parsing makes none.
		_ = html.Render(out, child)
	}
	return out.String()
}

// Outer writes n as HTML.
func Outer(n *html.Node) string { return Inner(Append(Element("div"), Clone(n))) }
