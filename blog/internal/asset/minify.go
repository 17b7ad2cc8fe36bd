package asset

import (
	"bytes"
	"io"
	"path"
	"regexp"
	"strings"

	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/css"
	"github.com/tdewolff/minify/v2/html"
	"github.com/tdewolff/minify/v2/js"
	"github.com/tdewolff/minify/v2/svg"
)

// Minifier shrinks HTML, CSS, JavaScript and SVG. It is safe for concurrent use.
type Minifier struct{ engine *minify.M }

// NewMinifier returns one that changes nothing a reader can see.
func NewMinifier() Minifier {
	engine := minify.New()
	// A stylesheet can make any space between elements matter, so one always stays.
	pages := &html.Minifier{KeepWhitespace: true, KeepDocumentTags: true, KeepEndTags: true, KeepDefaultAttrVals: true, KeepSpecialComments: true, KeepQuotes: true}
	engine.AddFunc("text/html", unless(regexp.MustCompile(`style="[^"]*white-space:\s*(pre|break-spaces)`), pages.Minify))
	engine.AddFunc("text/css", css.Minify)
	engine.AddFunc("image/svg+xml", unless(regexp.MustCompile(`<(text|foreignObject)\b`), svg.Minify))
	engine.AddFuncRegexp(regexp.MustCompile(`^((application|text)/(x-)?javascript|module)$`), js.Minify)
	return Minifier{engine}
}

// unless leaves alone the markup in which a minifier would take meaningful spaces.
func unless(spacesMatter *regexp.Regexp, shrink minify.MinifierFunc) minify.MinifierFunc {
	return func(engine *minify.M, w io.Writer, r io.Reader, parameters map[string]string) error {
		markup, err := io.ReadAll(r)
		if err != nil {
			return err
		}
		if !spacesMatter.Match(markup) {
			return shrink(engine, w, bytes.NewBuffer(markup), parameters)
		}
		_, err = w.Write(markup)
		return err
	}
}

// Wrap returns a render that minifies, or nil if the file is of another type.
// What cannot be minified is written as it is, and told to failed.
func (m Minifier) Wrap(file string, render func(io.Writer) error, failed func(error)) func(io.Writer) error {
	mediaType := map[string]string{".html": "text/html", ".htm": "text/html", ".css": "text/css", ".js": "text/javascript", ".mjs": "text/javascript",
		".svg": "image/svg+xml"}[strings.ToLower(path.Ext(file))]
	if mediaType == "" {
		return nil
	}
	return func(w io.Writer) error {
		var plain, small bytes.Buffer
		if err := render(&plain); err != nil {
			return err
		}
		// The minifier works in place, so it gets a copy.
		if err := m.engine.Minify(mediaType, &small, bytes.NewBuffer(bytes.Clone(plain.Bytes()))); err != nil {
			failed(err)
			small = plain
		}
		_, err := small.WriteTo(w)
		return err
	}
}
