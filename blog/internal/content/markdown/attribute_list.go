package markdown

import (
	"html"
	"strings"
	"unicode"

	"madness/blog/internal/address"
)

// Attribute is one that an author gives an element. There may be several named class.
type Attribute struct{ Name, Value string }

func (a Attribute) isHarmless() bool {
	isHandler := strings.HasPrefix(a.Name, "on") || a.Name == "srcdoc"
	return isName(a.Name) && !isHandler && !address.RunsCode(a.Value)
}

// parseList reads the {: .class #id name="value"} that starts text. Its length
// is 0 if any part is something else, or would run a script: that stays text.
func parseList(text string) (attributes []Attribute, length int) {
	rest := strings.TrimPrefix(strings.TrimPrefix(text, "{"), ":")
	for {
		rest = strings.TrimLeft(rest, " \t,")
		if strings.HasPrefix(rest, "}") && attributes != nil {
			return attributes, len(text) - len(rest) + 1
		}
		var a Attribute
		a, rest = cutAttribute(rest)
		if !a.isHarmless() {
			return nil, 0
		}
		attributes = append(attributes, a)
	}
}

// cutAttribute returns one with no name if text starts with none.
func cutAttribute(text string) (a Attribute, rest string) {
	if strings.HasPrefix(text, ".") || strings.HasPrefix(text, "#") {
		name, rest := cutAtAny(text[1:], " \t,.#}")
		switch {
		case name == "" || strings.ContainsAny(name, `{"<>=\$`):
		case text[0] == '#':
			return Attribute{"id", name}, rest
		case !unicode.IsDigit(rune(name[0])):
			return Attribute{"class", name}, rest
		}
		return Attribute{}, rest
	}
	name, rest := cutAtAny(text, " \t=}")
	rest, hasValue := strings.CutPrefix(rest, "=")
	if !hasValue {
		return Attribute{}, rest
	}
	value, rest := cutValue(rest)
	return Attribute{strings.ToLower(name), html.UnescapeString(value)}, rest
}

// cutValue reads a word, or what is in quotes or square brackets.
func cutValue(text string) (value, rest string) {
	for _, marks := range []string{`""`, "''", "[]"} {
		if inside, opened := strings.CutPrefix(text, marks[:1]); opened {
			value, rest, _ = strings.Cut(inside, marks[1:])
			return value, rest
		}
	}
	return cutAtAny(text, " \t,}")
}

func cutAtAny(text, stops string) (before, rest string) {
	if i := strings.IndexAny(text, stops); i >= 0 {
		return text[:i], text[i:]
	}
	return text, ""
}

func escaped(text string) string { return html.EscapeString(text) }
