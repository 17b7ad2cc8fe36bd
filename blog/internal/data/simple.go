package data

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// simpleYAML reads the headers that most posts have, with only lines of
// "key: words" and "key: [words, words]", in a tenth of the time. It gives up
// on anything else, and a fuzz test holds it to the same result as fullYAML's.
func simpleYAML(text string, firstLine int) (Value, bool) {
	root := Value{Kind: Map, Line: firstLine, Items: make([]Value, 0, min(strings.Count(text, "\n"), 16))}
	values := 0
	for line := range strings.Lines(text) {
		key, written, found := strings.Cut(strings.TrimSuffix(line, "\n"), ": ")
		v := Value{Key: key, Line: firstLine + len(root.Items), Kind: Scalar, Text: written}
		if !found || len(key) > 100 || !isPlain(key, ":") {
			return root, false
		}
		if list, ok := strings.CutPrefix(written, "["); ok && strings.HasSuffix(list, "]") {
			v.Kind, v.Text = List, ""
			for item := range strings.SplitSeq(list[:len(list)-1], ",") {
				item = strings.Trim(item, " ")
				if !isPlain(item, ":?[]{}") {
					return root, false
				}
				v.Items = append(v.Items, Value{Line: v.Line, Kind: Scalar, Text: item})
			}
		} else if !isPlain(written, "") {
			return root, false
		}
		root.Items = append(root.Items, v)
		values += 1 + 2*len(v.Items)
	}
	return root, len(root.Items) > 0 && values <= maxValues
}

// isPlain reports whether YAML takes text as it stands.
func isPlain(text, alsoSpecial string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	if !unicode.IsLetter(first) && !unicode.IsDigit(first) || strings.HasSuffix(text, " ") ||
		strings.HasSuffix(text, ":") || strings.Contains(text, ": ") {
		return false
	}
	return !strings.ContainsAny(text, alsoSpecial) &&
		!strings.ContainsFunc(text, func(r rune) bool { return r == '#' || r == utf8.RuneError || !unicode.IsPrint(r) })
}
