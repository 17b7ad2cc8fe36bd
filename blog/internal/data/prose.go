package data

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/fault"
)

// IsProse reports whether a key holds a sentence, which people write without
// a thought for YAML's punctuation.
func IsProse(key string) bool {
	return slices.Contains([]string{"title", "subtitle", "description", "summary"}, strings.ToLower(key))
}

// ForgivingYAML takes the whole line as the value of a prose key where YAML
// would refuse it or see a structure in it.
func ForgivingYAML(text string, firstLine int) (v Value, warnings []fault.Fault, err error) {
	if len(text) > MaxSize {
		return v, nil, TooLarge(firstLine)
	}
	lines := strings.Split(text, "\n")
	const mostSentences = 100 // each may need a search of the whole text
	sentences := 0
	for i, line := range lines {
		key, value, _ := strings.Cut(line, ":")
		value = strings.TrimSpace(value)
		continued := i+1 < len(lines) && strings.HasPrefix(lines[i+1], " ")
		isProse := IsProse(strings.TrimRight(key, " "))
		if isProse {
			sentences++
		}
		switch {
		case len(value) > 1 && value[0] == '#' && value[1] != ' ' && strings.EqualFold(key, "tags"):
			problem := "YAML takes # for a comment, so there are no tags"
			warnings = append(warnings, fault.Place{Line: firstLine + i}.Warning(problem, "leave the # out"))
		case value == "" || continued || !isProse || sentences > mostSentences:
		case needsQuotes(value, text) || !strings.HasPrefix(line[len(key):], ": "):
			lines[i] = key + ": '" + strings.ReplaceAll(value, "'", "''") + "'"
		case value[0] == '#' || value[0] != '"' && value[0] != '\'' && strings.Contains(value, " #"):
			problem := fmt.Sprintf("YAML takes # for a comment, and cuts the %s there", strings.ToLower(key))
			warnings = append(warnings, fault.Place{Line: firstLine + i}.Warning(
				problem, fmt.Sprintf("put it in quotes: %s: %q", key, value)))
		}
	}
	v, err = YAML(strings.Join(lines, "\n"), firstLine)
	if err != nil && strings.Contains(text, "\t") {
		if spaced, still := YAML(withoutTabs(lines), firstLine); still == nil {
			return spaced, warnings, nil
		}
	}
	return v, warnings, err
}

// withoutTabs joins lines, indented with the spaces that YAML insists on.
func withoutTabs(lines []string) string {
	var out strings.Builder
	for _, line := range lines {
		rest := strings.TrimLeft(line, " \t")
		out.WriteString(strings.ReplaceAll(line[:len(line)-len(rest)], "\t", "  "))
		if item, ok := strings.CutPrefix(rest, "-\t"); ok {
			rest = "- " + item
		}
		out.WriteString(rest + "\n")
	}
	return out.String()
}

var elision = regexp.MustCompile(`(?i)^'(tis|twas|til|\d\d)`)

var wellQuoted = regexp.MustCompile(`^("([^"\\]|\\.)*"|'([^']|'')*')(\s+#.*)?$`)

// needsQuotes leaves alone what opens a quote or a bracket and never closes
// it: that is more likely a slip than a title.
func needsQuotes(value, header string) bool {
	switch value[0] {
	case '"', '\'':
		return (strings.Contains(value[1:], value[:1]) || elision.MatchString(value)) && !wellQuoted.MatchString(value)
	case '[':
		return strings.Contains(value, "]")
	case '{':
		return strings.Contains(value, "}")
	case '*':
		return !strings.Contains(header, "&"+value[1:])
	case '&':
		anchor, _, _ := strings.Cut(value[1:], " ")
		return anchor == "" || !strings.Contains(header, "*"+anchor)
	case '|', '>':
		return strings.Trim(value[1:], "+-") != ""
	case '!', '@', '`', '%', ',', ']', '}', '-', '?':
		return true
	}
	uncommented, _, _ := strings.Cut(value, " #")
	return value[0] != '#' && (strings.Contains(uncommented, ": ") || strings.HasSuffix(uncommented, ":"))
}

var entity = regexp.MustCompile(`&(#\d+|#[xX][0-9a-fA-F]+|[a-zA-Z][a-zA-Z0-9]*);`)

// Clean trims a value and decodes whole entities only, so that R&D and ?a&copy=1 stay as typed.
func Clean(text string) string {
	if strings.Contains(text, "&") {
		text = entity.ReplaceAllStringFunc(text, func(written string) string {
			if decoded := html.UnescapeString(written); decoded == ";" || !strings.HasSuffix(decoded, ";") {
				return decoded
			}
			return written
		})
	}
	return strings.TrimSpace(text)
}
