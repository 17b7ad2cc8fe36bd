package old

import (
	"slices"
	"strings"

	"madness/blog/internal/data"
)

// Get follows keys down through maps, ignoring case. Of keys that come twice the
// last counts, but maps are joined, as TOML's tables need. What is missing is Empty.
func Get(v data.Value, keys ...string) data.Value {
	for _, key := range keys {
		var found data.Value
		for _, item := range v.Items {
			switch {
			case v.Kind != data.Map || !strings.EqualFold(item.Key, key):
			case found.Kind == data.Map && item.Kind == data.Map:
				found.Items = slices.Concat(found.Items, item.Items)
			default:
				found = item
			}
		}
		v = found
	}
	return v
}

// Strings is the texts in a list, or a scalar's one.
func Strings(v data.Value) []string {
	items := v.Items
	if v.Kind != data.List {
		items = []data.Value{v}
	}
	var texts []string
	for _, item := range items {
		if item.Kind == data.Scalar && item.Text != "" {
			texts = append(texts, item.Text)
		}
	}
	return texts
}

// Flag reads yes or no.
func Flag(v data.Value, otherwise bool) bool {
	if on, isFlag := data.Bool(v.Text); isFlag {
		return on
	}
	return otherwise
}

// Scalar makes a key with one value.
func Scalar(key, text string) data.Value { return data.Value{Key: key, Kind: data.Scalar, Text: text} }

// ListOf makes a key with a list of values.
func ListOf(key string, texts []string) data.Value {
	list := data.Value{Key: key, Kind: data.List}
	for _, text := range texts {
		list.Items = append(list.Items, Scalar("", text))
	}
	return list
}
