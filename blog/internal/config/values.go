package config

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// setter takes the value of one key.
type setter func(data.Value)

type table map[string]setter

// maxNumber keeps the product of two numbers within an int.
const maxNumber = 1_000_000_000

func (r *reader) place(v data.Value) fault.Place { return fault.Place{File: r.File, Line: v.Line} }

func (r *reader) wrong(v data.Value, want string) {
	got := map[data.Kind]string{
		data.Empty: "empty", data.Scalar: strconv.Quote(v.Text), data.List: "this list", data.Map: "these keys",
	}[v.Kind]
	r.log.Add(r.place(v).Error(fmt.Sprintf("%s cannot be %s", v.Key, got), "write "+want))
}

func isUnset(v data.Value) bool {
	return v.Kind == data.Empty || v.Kind == data.Scalar && (v.Text == "~" || v.Text == "null")
}

// entries takes a map whose keys are the user's own.
func (r *reader) entries(each setter) setter {
	return func(v data.Value) {
		if v.Kind != data.Map {
			if !isUnset(v) {
				r.wrong(v, "keys with their values, as in key: value")
			}
			return
		}
		seen := map[string]bool{}
		for _, item := range v.Items {
			if seen[item.Key] {
				r.log.Add(r.place(item).Warning(fmt.Sprintf("%s is set twice", item.Key), "keep only one"))
			}
			seen[item.Key] = true
			each(item)
		}
	}
}

// section takes a map whose keys are in the table.
func (r *reader) section(keys table) setter { return r.known(keys, fault.Warning) }

// strictSection is for a map where to skip a key would give a wrong result.
func (r *reader) strictSection(keys table) setter { return r.known(keys, fault.Error) }

func (r *reader) known(keys table, ifUnknown fault.Severity) setter {
	return r.entries(func(v data.Value) {
		if set, known := keys[v.Key]; known {
			set(v)
			return
		}
		r.log.Add(fault.Fault{Place: r.place(v), Severity: ifUnknown, Problem: fmt.Sprintf("unknown setting %q", v.Key),
			Remedy: fault.Suggest(v.Key, slices.Sorted(maps.Keys(keys)))})
	})
}

func (r *reader) scalar(set setter) setter {
	return func(v data.Value) {
		v.Text = strings.TrimSpace(v.Text)
		switch {
		case isUnset(v):
		case v.Kind == data.Scalar:
			set(v)
		default:
			r.wrong(v, "one value; put text with brackets in quotes")
		}
	}
}

func (r *reader) text(into *string) setter {
	return r.scalar(func(v data.Value) { *into = data.Clean(v.Text) })
}

func (r *reader) located(into *Located) setter {
	return r.scalar(func(v data.Value) { *into = Located{r.place(v), v.Text} })
}

func (r *reader) flag(into *bool) setter {
	return r.scalar(func(v data.Value) {
		if value, ok := data.Bool(v.Text); ok {
			*into = value
		} else {
			r.wrong(v, "true or false")
		}
	})
}

func (r *reader) number(least int, set func(int)) setter {
	return r.scalar(func(v data.Value) {
		switch n, err := strconv.Atoi(v.Text); {
		case err == nil && least <= n && n <= maxNumber:
			set(n)
		case least >= 0:
			r.wrong(v, fmt.Sprintf("a whole number, %d or more", least))
		default:
			r.wrong(v, "a whole number")
		}
	})
}

func (r *reader) base(into *address.Base) setter {
	return r.scalar(func(v data.Value) {
		if base, err := address.ParseBase(v.Text); err == nil {
			*into = base
		} else {
			r.wrong(v, err.Error()+", such as https://example.org/")
		}
	})
}

// list takes a list of words, or words parted by commas.
func (r *reader) list(into *[]string) setter {
	return func(v data.Value) {
		switch {
		case isUnset(v):
		case v.Kind == data.Scalar:
			for word := range strings.SplitSeq(v.Text, ",") {
				*into = append(*into, strings.TrimSpace(word))
			}
		case v.Kind == data.List &&
			!slices.ContainsFunc(v.Items, func(item data.Value) bool { return item.Kind != data.Scalar }):
			for _, item := range v.Items {
				*into = append(*into, item.Text)
			}
		default:
			r.wrong(v, "a list of words, as in [one, two]")
		}
	}
}
