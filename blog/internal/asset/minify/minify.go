// Package minify takes white space and comments out of HTML, CSS, JavaScript
// and SVG, in one pass. It rewrites no name and no value, and leaves alone
// whatever a stylesheet or a script could give a meaning to.
package minify

import (
	"bytes"
	"fmt"
	"io"
	"path"
	"strings"
	"unicode/utf8"
)

// blanks are white space in HTML and in CSS.
const blanks = " \t\n\r\f"

// A shrinker returns its text with less white space and fewer comments.
type shrinker func(text string) (string, error)

func shrinkerFor(file string) shrinker {
	name := strings.ToLower(path.Base(file))
	if strings.Contains(name, ".min.") {
		return nil // little to gain, and a source map or an integrity hash to lose
	}
	switch path.Ext(name) {
	case ".html", ".htm":
		return page
	case ".css":
		return stylesheet
	case ".js", ".mjs":
		return script
	case ".svg":
		return drawing
	}
	return nil
}

// Wrap returns a render that minifies, or nil if the file is not one to minify.
// What cannot be minified is written as it is, and told to failed.
func Wrap(file string, render func(io.Writer) error, failed func(error)) func(io.Writer) error {
	shrink := shrinkerFor(file)
	if shrink == nil {
		return nil
	}
	return func(w io.Writer) error {
		var plain bytes.Buffer
		err := render(&plain)
		if err != nil {
			return err
		}
		text := plain.String()
		if isUTF8(text) {
			text, err = shrink(text)
		}
		if err != nil {
			failed(err)
			text = plain.String()
		}
		_, err = io.WriteString(w, text)
		return err
	}
}

// isUTF8 is false too for UTF-16 and ISO 2022, in which a byte that looks like
// a quote or a space may be half of a letter.
func isUTF8(text string) bool {
	return utf8.ValidString(text) && !strings.ContainsAny(text, "\x00\x1b")
}

func isBlank(text string) bool { return strings.Trim(text, blanks) == "" }

// isNotice tells a comment that a licence may require to stay.
func isNotice(comment string) bool {
	return strings.HasPrefix(strings.TrimLeft(comment, "/*"), "!") ||
		strings.Contains(comment, "@license") || strings.Contains(comment, "@preserve")
}

func errorAt(text string, offset int, problem string) error {
	return fmt.Errorf("%s on line %d", problem, 1+strings.Count(text[:offset], "\n"))
}

// brackets holds the offsets in text of those that are open.
type brackets struct {
	text string
	open []int
}

// pass takes note of the character at an offset.
func (b *brackets) pass(offset int) error {
	switch c := b.text[offset]; c {
	case '(', '[', '{':
		b.open = append(b.open, offset)
	case ')', ']', '}':
		if b.innermost() != "([{"[strings.IndexByte(")]}", c)] {
			return errorAt(b.text, offset, "unexpected "+string(c))
		}
		b.open = b.open[:len(b.open)-1]
	}
	return nil
}

func (b *brackets) innermost() byte {
	if len(b.open) == 0 {
		return 0
	}
	return b.text[b.open[len(b.open)-1]]
}

func (b *brackets) end() error {
	if len(b.open) == 0 {
		return nil
	}
	return errorAt(b.text, b.open[len(b.open)-1], "unclosed "+string(b.innermost()))
}
