package source

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var declaration = regexp.MustCompile(`(?i)<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w:.-]+)`)

// Decode returns raw as UTF-8 with plain newlines and no byte-order mark. If
// it had to guess at Windows-1252, guessedAt is the first line that needed it.
func Decode(raw []byte) (text string, guessedAt int) {
	if known := markedEncoding(raw); known != nil {
		// These decoders replace what they cannot read, and never fail.
		raw, _ = known.NewDecoder().Bytes(raw)
	}
	text = string(raw)
	for strings.HasPrefix(text, "\uFEFF") {
		text = text[len("\uFEFF"):]
	}
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	if utf8.ValidString(text) {
		return text, 0
	}
	return fromWindows1252(text)
}

// markedEncoding is the encoding other than UTF-8 that raw shows or declares.
func markedEncoding(raw []byte) encoding.Encoding {
	start := raw[:min(len(raw), 1024)]
	zeros := [2]int{}
	for i, b := range start[:min(len(start), 32)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostlyZeros := func(side int) bool { return zeros[side]*4 > min(len(start), 32) && zeros[side] > zeros[1-side]*4 }
	switch {
	case bytes.HasPrefix(raw, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(raw, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(raw, []byte("\xFF\xFE")), mostlyZeros(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(raw, []byte("\xFE\xFF")), mostlyZeros(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(raw):
		return nil
	}
	found := declaration.FindSubmatch(start)
	if found != nil && !bytes.HasPrefix(bytes.ToLower(found[1]), []byte("utf")) {
		if declared, err := htmlindex.Get(string(found[1])); err == nil {
			return declared
		}
	}
	return nil
}

// countUTF8 counts the characters beyond ASCII and the bytes that form none, and finds the first of those.
func countUTF8(text string) (good, bad, firstLine int) {
	for i, r := range text {
		switch {
		case r == utf8.RuneError && !strings.HasPrefix(text[i:], "\uFFFD"):
			bad++
			if bad == 1 {
				firstLine = 1 + strings.Count(text[:i], "\n")
			}
		case r >= utf8.RuneSelf:
			good++
		}
	}
	return good, bad, firstLine
}

// fromWindows1252 decodes text. Where most of it is good UTF-8, with a few
// characters pasted in, only those are decoded.
func fromWindows1252(text string) (decoded string, firstLine int) {
	good, bad, firstLine := countUTF8(text)
	var out strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if size == 1 || good < bad {
			r, size = charmap.Windows1252.DecodeByte(text[0]), 1
		}
		out.WriteRune(r)
		text = text[size:]
	}
	return out.String(), firstLine
}
