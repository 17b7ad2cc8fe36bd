package header

import (
	"strings"
	"unicode"
)

// Text that was pasted from a web page or a word processor has characters
// that nobody sees. They must not decide whether a draft is published.

func isInvisible(r rune) bool {
	if r < unicode.MaxASCII {
		return r < ' ' && !unicode.IsSpace(r)
	}
	return unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || isInvisible(r) }

// Visible is text as a reader sees it, without the space around it.
func Visible(text string) string { return strings.TrimSpace(evenSpaced(text)) }

func evenSpaced(text string) string {
	if isPlain(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t' || r == '\n':
			return r
		case unicode.IsSpace(r):
			return ' '
		case isInvisible(r):
			return -1
		}
		return r
	}, text)
}

// tidyKey evens out a line's key and the space around its colon or equals sign.
func tidyKey(line string) string {
	sign := strings.IndexAny(line[:min(len(line), maxKey)], ":=")
	if sign < 0 {
		return line
	}
	key := evenSpaced(line[:sign])
	if strings.ContainsAny(strings.TrimSpace(key), " \t") {
		return line
	}
	rest := line[sign+1:]
	value := strings.TrimLeftFunc(rest, func(r rune) bool { return r != '\n' && isBlank(r) })
	if len(value) < len(rest) {
		value = " " + value
	}
	return strings.TrimRight(key, " \t") + line[sign:sign+1] + value
}

// tidyKeys leaves alone the further lines of a value, which are the author's text.
func tidyKeys(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r != ' ' && r != '\n' && r != '\t' && isBlank(r) }) {
		return text
	}
	var tidy strings.Builder
	inValue := false
	for line := range strings.Lines(text) {
		isIndented := strings.HasPrefix(line, " ")
		if !isIndented || !inValue {
			line = tidyKey(line)
		}
		if !isIndented && Visible(line) != "" {
			inValue = !strings.HasSuffix(Visible(line), ":")
		}
		tidy.WriteString(line)
	}
	return tidy.String()
}

// isPlain reports whether text is all of the ASCII that shows, with tabs and newlines.
func isPlain(text string) bool {
	for _, b := range []byte(text) {
		if b > '~' || b < ' ' && b != '\t' && b != '\n' {
			return false
		}
	}
	return true
}
