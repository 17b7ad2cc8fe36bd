package minify

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
)

// drawing takes out the comments and the white space between shapes. Inside
// text, styles and any element that it does not know, both stay.
func drawing(text string) (string, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Strict = false // a doctype may declare entities
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	var out strings.Builder
	kept := 0 // how many elements are open, from the outermost that keeps its text
	justOpened := false
	for {
		start := decoder.InputOffset()
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return out.String(), nil
		}
		if err != nil {
			return "", err
		}
		end := decoder.InputOffset()
		raw := text[start:end]
		switch token := token.(type) {
		case xml.StartElement:
			if token.Name.Local == "script" {
				return text, nil // it may count its nodes
			}
			if kept > 0 || !holdsOnlyShapes(token.Name) {
				kept++
			}
			raw = tag(raw)
		case xml.EndElement:
			kept = max(0, kept-1)
		case xml.Comment:
			if kept == 0 && isRemark(string(token)) {
				continue
			}
		case xml.CharData:
			couldBeAll := justOpened && strings.HasPrefix(text[end:], "</") // without it, :empty would match
			if kept == 0 && isBlank(raw) && !couldBeAll {
				continue
			}
		}
		out.WriteString(raw)
		_, justOpened = token.(xml.StartElement)
	}
}

func holdsOnlyShapes(name xml.Name) bool {
	return slices.Contains([]string{"svg", "g", "a", "defs", "symbol", "switch", "marker", "mask", "clipPath",
		"pattern", "filter", "linearGradient", "radialGradient", "font"}, name.Local)
}
