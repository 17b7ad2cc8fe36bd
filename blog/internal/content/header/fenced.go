package header

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// fenced reads YAML between --- lines, or TOML between +++ lines.
func fenced(text, fence string, line int) (Parts, error) {
	_, rest, _ := strings.Cut(text, "\n")
	size, lines := 0, 0
	for current := range strings.Lines(rest) {
		closer := strings.TrimRight(current, " \t\n")
		if closer == fence || fence != "+++" && (closer == "..." || len(closer) >= 3 && strings.Trim(closer, "-") == "") {
			parts := Parts{Body: rest[size+len(current):], BodyLine: line + lines + 2}
			return parts, parts.read(rest[:size], fence == "+++", line+1)
		}
		size, lines = size+len(current), lines+1
	}
	return Parts{}, fault.Place{Line: line}.Error("the header that starts here is never closed", fmt.Sprintf("end it with a line of %s", fence))
}

var jsonStart = regexp.MustCompile(`^\{\s*"\w+"\s*:`)

// braced reads Hugo's JSON header, which is YAML as well.
func braced(text string, line int) (Parts, error) {
	var object json.RawMessage
	if err := json.NewDecoder(strings.NewReader(text)).Decode(&object); err != nil {
		return Parts{}, fault.Place{Line: line}.Error("broken JSON header: "+err.Error(), "close its brackets and quotes")
	}
	head := text[:len(object)]
	parts := Parts{Body: text[len(head):], BodyLine: line + strings.Count(head, "\n")}
	return parts, parts.read(strings.ReplaceAll(head, `\/`, "/"), false, line)
}

func (p *Parts) read(text string, isTOML bool, line int) (err error) {
	var tree data.Value
	if isTOML {
		tree, err = data.TOML(text, line)
	} else {
		tree, err = p.forgivingYAML(text, line)
	}
	if err == nil && tree.Kind != data.Map && tree.Kind != data.Empty {
		err = fault.Place{Line: tree.Line}.Error("the header is not keys with values", `write each line as "key: value", with a space after the colon`)
	}
	if err != nil {
		return err
	}
	seen := map[string]bool{}
	for _, item := range tree.Items {
		key := strings.ToLower(item.Key)
		if seen[key] && item.Kind != data.Map {
			p.Warnings = append(p.Warnings, fault.Place{Line: item.Line}.Warning(fmt.Sprintf("%s is set twice, and the last one counts", key), "keep only one"))
		}
		seen[key] = true
	}
	p.Header = flatten(tree, "")
	return nil
}

// IsProse reports whether a key holds a sentence, which people write without
// a thought for YAML's punctuation.
func IsProse(key string) bool {
	return slices.Contains([]string{"title", "subtitle", "description", "summary"}, strings.ToLower(key))
}

// forgivingYAML takes the whole line as the value of a prose key where YAML
// would refuse it or see a structure in it.
func (p *Parts) forgivingYAML(text string, firstLine int) (data.Value, error) {
	if len(text) > data.MaxSize {
		return data.YAML(text, firstLine)
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		key, value, _ := strings.Cut(line, ":")
		value = strings.TrimSpace(value)
		continued := i+1 < len(lines) && strings.HasPrefix(lines[i+1], " ")
		switch {
		case value == "" || continued || !IsProse(strings.TrimRight(key, " ")):
		case needsQuotes(value, text) || !strings.HasPrefix(line[len(key):], ": "):
			lines[i] = key + ": '" + strings.ReplaceAll(value, "'", "''") + "'"
		case value[0] == '#' || value[0] != '"' && value[0] != '\'' && strings.Contains(value, " #"):
			p.Warnings = append(p.Warnings, fault.Place{Line: firstLine + i}.Warning(
				fmt.Sprintf("YAML takes # for a comment, and cuts the %s there", strings.ToLower(key)), fmt.Sprintf("put it in quotes: %s: %q", key, value)))
		}
	}
	return data.YAML(strings.Join(lines, "\n"), firstLine)
}

var wellQuoted = regexp.MustCompile(`^("([^"\\]|\\.)*"|'([^']|'')*')(\s+#.*)?$`)

// needsQuotes leaves alone what opens a quote or a bracket and never closes
// it: that is more likely a slip than a title.
func needsQuotes(value, header string) bool {
	switch value[0] {
	case '"', '\'':
		return strings.Contains(value[1:], value[:1]) && !wellQuoted.MatchString(value)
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
