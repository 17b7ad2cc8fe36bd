package transform

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"
)

// escapes is a place that text can land in. Each is one bit, so that a single
// table tells which bytes need care there.
type escapes uint8

const (
	htmlText escapes = 1 << iota
	htmlAttribute
	xmlText
	xmlAttribute
	wholeURL
	queryParameter
)

var needsCare = func() (table [256]escapes) {
	for i := range table {
		b := byte(i)
		among := func(set string) bool { return strings.IndexByte(set, b) >= 0 }
		mark := func(e escapes, when bool) {
			if when {
				table[i] |= e
			}
		}
		unreserved := 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' || '0' <= b && b <= '9' || among("-._~")
		mark(htmlText|htmlAttribute|xmlText|xmlAttribute, among("&<>\r\x00"))
		mark(htmlAttribute|xmlAttribute, b == '"')
		mark(xmlText|xmlAttribute, b >= utf8.RuneSelf || b < ' ' && !among("\t\n"))
		mark(xmlAttribute, among("\t\n"))
		mark(wholeURL, !unreserved && !among("!#$%'()*+,/:;=?@[]"))
		mark(queryParameter, !unreserved)
	}
	return table
}()

func (e escapes) append(out []byte, text string) []byte {
	out = slices.Grow(out, len(text)+len(text)/4) // a long text would else be copied at each step up
	done := 0
	for i := 0; i < len(text); i++ {
		// Most text needs no care, and feeds escape whole posts.
		rest := text[i:]
		for len(rest) > 4 && (needsCare[rest[0]]|needsCare[rest[1]]|needsCare[rest[2]]|needsCare[rest[3]])&e == 0 {
			rest = rest[4:]
			i += 4
		}
		b := text[i]
		if needsCare[b]&e == 0 {
			continue
		}
		out = append(out, text[done:i]...)
		switch {
		case e == queryParameter || e == wholeURL && b != '&':
			const hex = "0123456789ABCDEF"
			out = append(out, '%', hex[b>>4], hex[b&15])
		case b >= utf8.RuneSelf:
			r, size := utf8.DecodeRuneInString(text[i:])
			if size > 1 && r != 0xFFFE && r != 0xFFFF {
				out = append(out, text[i:i+size]...)
			}
			i += size - 1
		default:
			out = append(out, entity(b)...)
		}
		done = i + 1
	}
	return append(out, text[done:]...)
}

// entity is empty for the control characters, which markup cannot hold.
func entity(b byte) string {
	switch b {
	case '&':
		return "&amp;"
	case '<':
		return "&lt;"
	case '>':
		return "&gt;"
	case '"':
		return "&quot;"
	case '\t':
		return "&#9;"
	case '\n':
		return "&#10;"
	case '\r':
		return "&#13;"
	}
	return ""
}

func isURLAttribute(name string) bool {
	switch name {
	case "href", "src", "action", "formaction", "poster", "cite", "data", "background", "xlink:href":
		return true
	}
	return false
}

// runsCode reports whether a browser would run an escaped URL. White space
// from data cannot hide a scheme, since it has been percent-encoded.
func runsCode(url []byte) bool {
	url = bytes.TrimLeft(url, " \t\n")
	startsWith := func(prefix string) bool {
		return len(url) >= len(prefix) && url[0]|0x20 == prefix[0] &&
			strings.EqualFold(string(url[:len(prefix)]), prefix)
	}
	return startsWith("javascript:") || startsWith("vbscript:") || startsWith("data:") && !startsWith("data:image/")
}
