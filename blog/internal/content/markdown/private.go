package markdown

import (
	"regexp"
	"strings"

	"madness/blog/internal/fault"
)

const privateMark = "%%"

var htmlCode = regexp.MustCompile(`(?is)<(?:pre|code|script|style)[\s>].*?</(?:pre|code|script|style)>`)

// withoutPrivate cuts each %%note%% out of source before it is read, so that
// not even a footnote or a reference that one defines can show.
func (c *Converter) withoutPrivate(source string) (string, error) {
	if !strings.Contains(source, privateMark) {
		return source, nil
	}
	prose := htmlCode.ReplaceAllStringFunc(c.WithoutCode(source), func(code string) string {
		return strings.Repeat(" ", len(code))
	})
	var kept []byte
	done := 0
	for {
		start := indexUnescaped(prose[done:], privateMark)
		if start < 0 {
			return string(kept) + source[done:], nil
		}
		start += done
		length := strings.Index(prose[start+len(privateMark):], privateMark)
		if length < 0 { // any guess could publish a note
			problem := "a private note starts with %% and never ends"
			return "", fault.Place{Line: lineAt([]byte(source), start)}.Error(
				problem, `end it with %% outside code, or write \%\% to show the signs`)
		}
		kept = append(kept, source[done:start]...)
		done = start + length + 2*len(privateMark)
		kept, done = dropEmptiedLine(kept, source, done)
	}
}

// dropEmptiedLine keeps a note on a line of its own from ending a paragraph, a list or a table.
func dropEmptiedLine(kept []byte, source string, done int) ([]byte, int) {
	rest, endsLine := strings.CutPrefix(strings.TrimLeft(source[done:], " \t"), "\n")
	if !endsLine {
		return kept, done
	}
	start := len(kept)
	for start > 0 && isOneOf(kept[start-1], " \t>") {
		start--
	}
	if start == 0 || kept[start-1] == '\n' {
		return kept[:start], len(source) - len(rest)
	}
	// Two spaces would make a line break.
	for len(kept) > start && kept[len(kept)-1] == ' ' && source[done] == '\n' {
		kept = kept[:len(kept)-1]
	}
	return kept, done
}
