package zola

import (
	"fmt"
	"maps"
	"slices"

	"github.com/pelletier/go-toml/v2"

	"madness/blog/internal/data"
)

// readTOML keeps apart the tables of a list such as [[taxonomies]], which data.TOML runs together.
func readTOML(text string) (data.Value, error) {
	if _, err := data.TOML(text, 1); err != nil { // for its limits and its messages
		return data.Value{}, err
	}
	var tree map[string]any
	err := toml.Unmarshal([]byte(text), &tree)
	return valueOf("", tree), err
}

func valueOf(key string, decoded any) data.Value {
	v := data.Value{Key: key}
	switch decoded := decoded.(type) {
	case map[string]any:
		v.Kind = data.Map
		for _, name := range slices.Sorted(maps.Keys(decoded)) {
			v.Items = append(v.Items, valueOf(name, decoded[name]))
		}
	case []any:
		v.Kind = data.List
		for _, item := range decoded {
			v.Items = append(v.Items, valueOf("", item))
		}
	default:
		v.Kind, v.Text = data.Scalar, fmt.Sprint(decoded)
	}
	return v
}
