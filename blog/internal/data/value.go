// Package data reads YAML, TOML and EDN into one tree. Every scalar stays the
// text that was typed, so 1.10 and "no" mean what their key needs them to.
package data

import (
	"fmt"
	"strings"

	"madness/blog/internal/fault"
)

// The limits for a header or a settings file.
const (
	MaxSize  = 1 << 20
	MaxDepth = 400

	// maxValues counts each value once for every list or map around it.
	maxValues = 100_000
)

// Kind is the shape of a value.
type Kind int

// Empty is a key with nothing after it.
const (
	Empty Kind = iota
	Scalar
	List
	Map
)

// Value is a node of the tree.
type Value struct {
	Key   string // in a map
	Line  int
	Kind  Kind
	Text  string
	Items []Value // of a list or a map, in order
}

// Bool reads the ways that people write yes and no.
func Bool(text string) (value, ok bool) {
	switch strings.ToLower(text) {
	case "true", "yes", "on", "y", "1":
		return true, true
	case "false", "no", "off", "n", "0":
		return false, true
	}
	return false, false
}

// TooDeep is the refusal of anything that nests beyond MaxDepth.
func TooDeep(line int) fault.Fault {
	problem := fmt.Sprintf("nesting is deeper than the limit of %d", MaxDepth)
	return fault.Place{Line: line}.Error(problem, "close what is left open, or flatten it")
}

// TooLarge is the refusal of a header or of settings beyond MaxSize.
func TooLarge(line int) fault.Fault {
	problem := "the header or the settings are larger than the limit of 1 MB"
	return fault.Place{Line: line}.Error(problem, "move the bulk to a file of its own")
}

func tooMany(line int) fault.Fault {
	problem := fmt.Sprintf("the header or the settings have more values than the limit of %d", maxValues)
	return fault.Place{Line: line}.Error(problem, "move the bulk to a file of its own, or nest it less")
}

// withinLimits refuses text before a recursive parser sees it.
func withinLimits(text string, line int) error {
	if len(text) > MaxSize {
		return TooLarge(line)
	}
	depth, quoted := 0, false
	for i := range len(text) {
		switch b := text[i]; {
		case b == '\n':
			line, quoted = line+1, false
		case b == '"':
			quoted = !quoted
		case quoted:
		case b == '[' || b == '{' || b == '(':
			depth++
			if depth > MaxDepth {
				return TooDeep(line)
			}
		case b == ']' || b == '}' || b == ')':
			depth = max(depth-1, 0)
		}
	}
	return nil
}
