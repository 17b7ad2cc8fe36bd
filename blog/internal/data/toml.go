package data

import (
	"errors"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"madness/blog/internal/fault"
)

// TOML reads text that starts at firstLine of its file. A dotted key or a
// table gives nested maps, in which a key may come more than once.
func TOML(text string, firstLine int) (Value, error) { return readTOML(text, firstLine, true) }

// JoinedTOML takes the tables of a list such as [[cover]] for one, so that a header's fields can name their keys.
func JoinedTOML(text string, firstLine int) (Value, error) { return readTOML(text, firstLine, false) }

func readTOML(text string, firstLine int, hasLists bool) (Value, error) {
	if err := withinLimits(text, firstLine); err != nil {
		return Value{}, err
	}
	var parser unstable.Parser
	parser.Reset([]byte(text))
	root := &tomlTable{line: firstLine}
	current := root
	var table, below []string // from the root, and from the current table
	line, counted, values := firstLine, 0, 0
	for parser.NextExpression() {
		expression := parser.Expression()
		keys, offset := tomlKeys(expression)
		line, counted = line+strings.Count(text[counted:max(offset, counted)], "\n"), max(offset, counted)
		if len(table)+len(keys) > MaxDepth {
			return Value{}, TooDeep(line)
		}
		switch {
		case expression.Kind == unstable.KeyValue:
			item := nested(below, nested(keys, tomlValue(expression.Value(), line)))
			values += count(item, 1+len(table)-len(below))
			current.items = append(current.items, item)
		case expression.Kind == unstable.ArrayTable && hasLists:
			values += count(nested(keys, Value{}), 1)
			current, table, below = root.add(keys, line), keys, nil
		default:
			table = keys
			current, below = root.find(keys)
		}
		if values > maxValues {
			return Value{}, tooMany(line)
		}
	}
	if err := parser.Error(); err != nil {
		broken, ok := errors.AsType[*unstable.ParserError](err)
		if ok && len(broken.Highlight) > 0 {
			line = firstLine + parser.Shape(parser.Range(broken.Highlight)).Start.Line - 1
		}
		return Value{}, fault.Place{Line: line}.Error("broken TOML: "+err.Error(), `write each line as key = "value"`)
	}
	return root.value(), nil
}

// count weighs v as maxValues does. A long key is copied into the name of all below it, so it counts for more.
func count(v Value, depth int) int {
	total := depth + len(v.Key)/100
	for _, item := range v.Items {
		total += count(item, depth+1)
	}
	return total
}

func tomlKeys(n *unstable.Node) (keys []string, offset int) {
	for parts := n.Key(); parts.Next(); {
		keys, offset = append(keys, string(parts.Node().Data)), int(parts.Node().Raw.Offset)
	}
	return keys, offset
}

func tomlValue(n *unstable.Node, line int) Value {
	v := Value{Kind: Scalar, Line: line, Text: string(n.Data)}
	switch n.Kind {
	case unstable.Array:
		v.Kind = List
		for items := n.Children(); items.Next(); {
			v.Items = append(v.Items, tomlValue(items.Node(), line))
		}
	case unstable.InlineTable:
		v.Kind = Map
		for items := n.Children(); items.Next(); {
			keys, _ := tomlKeys(items.Node())
			v.Items = append(v.Items, nested(keys[:min(len(keys), MaxDepth)], tomlValue(items.Node().Value(), line)))
		}
	default:
		if v.Text == "" {
			v.Kind = Empty
		}
	}
	return v
}

// nested files v under the keys, the outermost first.
func nested(keys []string, v Value) Value {
	for i := len(keys) - 1; i >= 0; i-- {
		if v.Key != "" {
			v = Value{Kind: Map, Line: v.Line, Items: []Value{v}}
		}
		v.Key = keys[i]
	}
	return v
}
