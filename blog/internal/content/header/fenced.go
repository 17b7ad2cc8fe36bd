package header

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// fenced reads YAML between --- lines, or TOML between +++ lines.
func fenced(text, fence string, line int) (Parts, error) {
	_, rest, _ := strings.Cut(text, "\n")
	size, lines := 0, 0
	for current := range strings.Lines(rest) {
		closer := strings.TrimRight(evenSpaced(current), " \t\n")
		if !strings.HasPrefix(current, " ") && !strings.HasPrefix(current, "\t") { // an indented one is in a value
			closer = strings.TrimSpace(closer)
		}
		if closer == fence || fence != "+++" && (closer == "..." || isDashes(closer)) {
			parts := Parts{Body: rest[size+len(current):], BodyLine: line + lines + 2}
			return parts, parts.read(rest[:size], fence == "+++" || fence == "---toml", line+1)
		}
		size, lines = size+len(current), lines+1
	}
	problem := "the header that starts here is never closed"
	return Parts{}, fault.Place{Line: line}.Error(problem, fmt.Sprintf("end it with a line of %s", fence[:3]))
}

func isDashes(line string) bool { return len(line) >= 3 && strings.Trim(line, "-") == "" }

var jsonStart = regexp.MustCompile(`^\{\s*"\w+"\s*:`)

// braced reads Hugo's JSON header, which is YAML as well.
func braced(text string, line int) (Parts, error) {
	var object json.RawMessage
	if err := json.NewDecoder(strings.NewReader(text)).Decode(&object); err != nil {
		problem := "broken JSON header: " + err.Error()
		return Parts{}, fault.Place{Line: line}.Error(problem, "close its brackets and quotes")
	}
	head := text[:len(object)]
	parts := Parts{Body: text[len(head):], BodyLine: line + strings.Count(head, "\n")}
	return parts, parts.read(strings.ReplaceAll(head, `\/`, "/"), false, line)
}

func (p *Parts) read(text string, isTOML bool, line int) (err error) {
	var tree data.Value
	text = tidyKeys(text)
	if isTOML {
		tree, err = data.JoinedTOML(text, line)
	} else {
		tree, p.Warnings, err = data.ForgivingYAML(text, line)
	}
	if err == nil && tree.Kind != data.Map && tree.Kind != data.Empty {
		remedy := `write each line as "key: value", with a space after the colon`
		err = fault.Place{Line: tree.Line}.Error("the header is not keys with values", remedy)
	}
	if err != nil {
		return err
	}
	seen := map[string]bool{}
	for _, item := range tree.Items {
		key := strings.ToLower(item.Key)
		if seen[key] && item.Kind != data.Map {
			problem := fmt.Sprintf("%s is set twice, and the last one counts", key)
			p.Warnings = append(p.Warnings, fault.Place{Line: item.Line}.Warning(problem, "keep only one"))
		}
		seen[key] = true
	}
	p.Header = flatten(tree, "")
	return nil
}
