package data

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"madness/blog/internal/fault"
)

// YAML reads text that starts at firstLine of its file.
func YAML(text string, firstLine int) (Value, error) {
	if err := withinLimits(text, firstLine); err != nil {
		return Value{}, err
	}
	if v, ok := simpleYAML(text, firstLine); ok {
		return v, nil
	}
	return fullYAML(text, firstLine)
}

func fullYAML(text string, firstLine int) (Value, error) {
	var document yaml.Node
	if err := yaml.Unmarshal([]byte(text), &document); err != nil {
		line, problem := locate(text, err)
		if strings.Contains(problem, "max depth") {
			return Value{}, TooDeep(line + firstLine - 1)
		}
		return Value{}, fault.Place{Line: line + firstLine - 1}.Error("broken YAML: "+problem,
			`close brackets and quotes, indent with spaces, and put text that has ": " in quotes`)
	}
	if len(document.Content) == 0 {
		return Value{}, nil
	}
	// Without aliases, no text comes to more than this.
	reader := yamlReader{offset: firstLine - 1, budget: MaxSize + len(text)}
	return reader.value(document.Content[0], 0)
}

type yamlReader struct{ offset, budget, values, inAliases int }

func tooManyAliases(line int) fault.Fault {
	problem := fmt.Sprintf("YAML aliases expand past the limit of 1 MB or %d values", maxValues)
	return fault.Place{Line: line}.Error(problem, "write the values out without aliases")
}

func (r *yamlReader) value(n *yaml.Node, depth int) (Value, error) {
	v := Value{Line: n.Line + r.offset}
	r.budget -= len(n.Value) + 2
	if r.budget < 0 {
		return v, tooManyAliases(v.Line)
	}
	if depth > MaxDepth {
		return v, TooDeep(v.Line)
	}
	r.values += depth
	if r.values > maxValues && r.inAliases > 0 {
		return v, tooManyAliases(v.Line)
	}
	if r.values > maxValues {
		return v, tooMany(v.Line)
	}
	switch n.Kind {
	case yaml.AliasNode:
		r.inAliases++
		defer func() { r.inAliases-- }()
		return r.value(n.Alias, depth+1)
	case yaml.SequenceNode:
		v.Kind, v.Items = List, make([]Value, 0, len(n.Content))
		for _, child := range n.Content {
			item, err := r.value(child, depth+1)
			if err != nil {
				return v, err
			}
			v.Items = append(v.Items, item)
		}
	case yaml.MappingNode:
		v.Kind, v.Items = Map, make([]Value, 0, len(n.Content)/2)
		for i := 0; i+1 < len(n.Content); i += 2 {
			r.budget -= len(n.Content[i].Value)
			item, err := r.value(n.Content[i+1], depth+1)
			if err != nil {
				return v, err
			}
			item.Key, item.Line = n.Content[i].Value, n.Content[i].Line+r.offset
			if item.Key == "<<" && item.Kind == Map {
				v.Items = append(v.Items, item.Items...)
			} else {
				v.Items = append(v.Items, item)
			}
		}
	default:
		if n.Value != "" {
			v.Kind, v.Text = Scalar, n.Value
		}
	}
	return v, nil
}

var (
	yamlMessage = regexp.MustCompile(`(?s)^yaml: (?:line (\d+): )?(.*)`)
	topLevelKey = regexp.MustCompile(`^[\w-]+ *:`)
)

// locate finds the line of an error. The parser often names where it gave up
// or the line before, so the first key that is broken by itself is blamed.
func locate(text string, err error) (line int, problem string) {
	line, problem = split(err)
	lines := strings.SplitAfter(text, "\n")
	const mostKeys = 10_000 // past which the parser's own word has to do
	for start, end, keys := 0, 1, 0; start < len(lines) && keys < mostKeys; start, end, keys = end, end+1, keys+1 {
		for end < len(lines) && !topLevelKey.MatchString(lines[end]) {
			end++
		}
		alone := yaml.Unmarshal([]byte(strings.Join(lines[start:end], "")), new(yaml.Node))
		if alone == nil ||
			strings.Contains(alone.Error(), "unknown anchor") && !strings.Contains(problem, "unknown anchor") {
			continue
		}
		within, cause := split(alone)
		switch {
		case strings.Contains(cause, "end of stream") || strings.Contains(cause, "',' or"):
			within = 1
		case strings.Contains(cause, "expected key") || strings.Contains(cause, "could not find expected"),
			strings.Contains(cause, "tab character"):
			within = firstBroken(lines[start:end])
		}
		return min(start+within, end), cause
	}
	return line, problem
}

// firstBroken returns the first of a few lines that the parser cannot get past.
func firstBroken(lines []string) int {
	for count, read := 1, 0; count <= len(lines) && count < 100 && read < MaxSize/2; count++ {
		start := strings.Join(lines[:count], "")
		read += len(start)
		if yaml.Unmarshal([]byte(start), new(yaml.Node)) != nil {
			return count
		}
	}
	return 1
}

func split(err error) (line int, problem string) {
	found := yamlMessage.FindStringSubmatch(err.Error())
	if found == nil {
		return 1, err.Error()
	}
	line, _ = strconv.Atoi(found[1])
	return max(line, 1), found[2]
}
