package markdown

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"
)

// textWriter copies text that needs no escaping in one go. goldmark's own
// writer looks at every byte twice, which is a tenth of the time of Markdown.
type textWriter struct{ html.Writer }

func (t textWriter) Write(w util.BufWriter, text []byte) {
	for _, special := range []byte("&<>\"\\\x00") {
		if bytes.IndexByte(text, special) >= 0 {
			t.Writer.Write(w, text)
			return
		}
	}
	_, _ = w.Write(text) // a builder cannot fail
}

// unbuffered keeps goldmark from putting a buffer of its own before a builder.
type unbuffered struct{ *strings.Builder }

func (unbuffered) Available() int { return 0 }
func (unbuffered) Buffered() int  { return 0 }
func (unbuffered) Flush() error   { return nil }
