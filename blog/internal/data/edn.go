package data

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"olympos.io/encoding/edn"

	"madness/blog/internal/fault"
)

const ednRemedy = `write one map of plain values, such as {:atom {:title "My blog"}}; it is read, never evaluated`

var ednComment = regexp.MustCompile(`(?m)^\s*;.*$`)

// EDN reads Clojure's data notation. Keywords become their names.
func EDN(text string) (Value, error) {
	if err := withinLimits(text, 1); err != nil {
		return Value{}, err
	}
	if strings.TrimSpace(ednComment.ReplaceAllString(text, "")) == "" {
		return Value{}, nil
	}
	var decoded any
	if err := edn.UnmarshalString(text, &decoded); err != nil {
		end := len(strings.TrimRight(text, "\n"))
		if syntax, ok := errors.AsType[*edn.SyntaxError](err); ok {
			end = min(int(syntax.Offset), end)
		} else if errors.Is(err, io.EOF) || strings.Contains(err.Error(), "No more tokens") {
			err = errors.New("a bracket is never closed")
		}
		return Value{}, fault.Place{Line: lineAt(text, end)}.Error("broken EDN: "+err.Error(), ednRemedy)
	}
	return ednValue(decoded, text, 0)
}

// ednValue converts a decoded value. The decoder keeps no positions, so each
// key is looked for in the text, from its parent's offset on.
func ednValue(decoded any, text string, offset int) (Value, error) {
	v := Value{Kind: Scalar, Line: lineAt(text, offset)}
	var err error
	add := func(key string, member any, at int) {
		item, failed := ednValue(member, text, at)
		item.Key, err = key, cmp.Or(err, failed)
		v.Items = append(v.Items, item)
	}
	switch d := decoded.(type) {
	case nil:
		v.Kind = Empty
	case map[any]any:
		v.Kind = Map
		for key, member := range d {
			written := fmt.Sprint(key)
			add(strings.TrimPrefix(written, ":"), member, keyAt(text, offset, written))
		}
		slices.SortFunc(v.Items, func(a, b Value) int {
			return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Key, b.Key))
		})
	case []any:
		v.Kind = List
		for _, member := range d {
			add("", member, offset)
		}
	case map[any]bool:
		v.Kind = List
		for member := range d {
			add("", member, offset)
		}
		slices.SortFunc(v.Items, func(a, b Value) int { return cmp.Compare(a.Text, b.Text) })
	case edn.Symbol, edn.Tag:
		err = fault.Place{Line: v.Line}.Error(fmt.Sprintf("%v is code, not a value", d), ednRemedy)
	case big.Int:
		v.Text = d.String()
	case edn.Keyword:
		v.Text = string(d)
	default:
		v.Text = fmt.Sprint(d)
	}
	return v, err
}

// keyAt finds a key of the first map from offset on, not one of a map inside it.
func keyAt(text string, offset int, key string) int {
	depth := 0
	for i := offset; i < len(text); i++ {
		switch {
		case text[i] == '{':
			depth++
		case text[i] == '}':
			depth--
		case depth == 1 && strings.HasPrefix(text[i:], key):
			return i
		}
	}
	return offset
}

func lineAt(text string, offset int) int { return 1 + strings.Count(text[:offset], "\n") }
