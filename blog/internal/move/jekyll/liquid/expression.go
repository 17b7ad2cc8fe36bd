package liquid

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"madness/blog/internal/data"
)

func scalar(text string) data.Value { return data.Value{Kind: data.Scalar, Text: text} }

// Text is a value as Liquid prints it.
func Text(v data.Value) string { return v.Text + strings.Join(texts(v.Items), "") }

func texts(values []data.Value) []string {
	var all []string
	for _, v := range values {
		all = append(all, Text(v))
	}
	return all
}

// At follows keys and indexes into a value. It is empty where they lead nowhere.
func At(v data.Value, path ...string) data.Value {
	for _, key := range path {
		v = member(v, key)
	}
	return v
}

func member(v data.Value, key string) data.Value {
	for _, item := range slices.Backward(v.Items) {
		if v.Kind == data.Map && item.Key == key {
			return item
		}
	}
	index, err := strconv.Atoi(key)
	switch {
	case key == "size" && v.Kind != data.Empty:
		return scalar(strconv.Itoa(len(v.Items) + utf8.RuneCountInString(v.Text)))
	case key == "last":
		index = -1
	case key != "first" && err != nil:
		return data.Value{}
	}
	if index < 0 {
		index += len(v.Items)
	}
	if v.Kind != data.List || index < 0 || index >= len(v.Items) {
		return data.Value{}
	}
	return v.Items[index]
}

// words cuts an expression into quoted texts, variables, operators and the marks | : and ,.
func words(text string) []string {
	var all []string
	for text = strings.TrimSpace(text); text != ""; {
		length := strings.IndexAny(text+" ", " \t\r\n|:,=!<>")
		switch {
		case text[0] == '"' || text[0] == '\'':
			length = min(strings.IndexByte(text[1:]+text[:1], text[0])+2, len(text))
		case strings.ContainsAny(text[:1], "=!<>"):
			length = len(text) - len(strings.TrimLeft(text, "=!<>"))
		}
		length = max(length, 1)
		all, text = append(all, text[:length]), strings.TrimSpace(text[length:])
	}
	return all
}

// value works out a term and its filters.
func (r *renderer) value(expression string) (v data.Value, fixed bool) {
	rest := words(expression)
	if len(rest) == 0 {
		return v, true
	}
	v, fixed = r.term(rest[0])
	if !fixed && len(rest) > 2 && rest[1] == "|" && rest[2] == "size" {
		v, fixed = r.term(rest[0] + ".size") // the host may count a list that it cannot give
		rest = rest[2:]
	}
	for fixed {
		bar := slices.Index(rest, "|")
		if bar < 0 || bar == len(rest)-1 {
			break
		}
		name := rest[bar+1]
		var args []data.Value
		for rest = rest[bar+2:]; len(rest) > 1 && rest[0] != "|"; rest = rest[2:] {
			arg, known := r.term(rest[1])
			if !known {
				return v, false
			}
			args = append(args, arg)
		}
		v, fixed = r.filter(name, v, args)
		fixed = fixed && len(v.Text) <= longest
	}
	return v, fixed
}

func (r *renderer) term(word string) (v data.Value, fixed bool) {
	switch {
	case word[0] == '"' || word[0] == '\'':
		return scalar(strings.TrimSuffix(word[1:], word[:1])), true
	case word == "true" || word == "false" || strings.Trim(word, "-.0123456789") == "":
		return scalar(word), true
	case word == "empty" || word == "blank":
		return scalar(""), true
	}
	path, fixed := r.path(word)
	if !fixed {
		return v, false
	}
	if own, assigned := r.variables[path[0]]; assigned {
		return At(own.value, path[1:]...), own.fixed
	}
	return r.host.Variable(path)
}

// path parts a variable into its keys, with those in brackets worked out.
func (r *renderer) path(word string) (path []string, fixed bool) {
	dotted, indexes, _ := strings.Cut(word, "[")
	path = strings.Split(dotted, ".")
	for indexes != "" {
		index, rest, _ := strings.Cut(indexes, "]")
		if index == "" || strings.Contains(index, "[") {
			return nil, false
		}
		key, known := r.term(index)
		if !known {
			return nil, false
		}
		dotted, indexes, _ = strings.Cut(rest, "[")
		path = append(append(path, key.Text), strings.Split(dotted, ".")[1:]...)
	}
	return path, true
}

func isTrue(v data.Value) bool { return v.Kind != data.Empty && v.Text != "false" }

// condition groups "and" and "or" from the right, as Liquid does.
func (r *renderer) condition(words []string) (holds, fixed bool) {
	for {
		joint := slices.IndexFunc(words, func(w string) bool { return w == "and" || w == "or" })
		if joint < 0 {
			return r.comparison(words)
		}
		holds, fixed = r.comparison(words[:joint])
		if !fixed || holds == (words[joint] == "or") {
			return holds, fixed
		}
		words = words[joint+1:]
	}
}

func (r *renderer) comparison(words []string) (holds, fixed bool) {
	if len(words) != 1 && len(words) != 3 {
		return false, false
	}
	left, fixed := r.term(words[0])
	if len(words) == 1 {
		return isTrue(left), fixed
	}
	right, rightFixed := r.term(words[2])
	fixed = fixed && rightFixed
	equal := Text(left) == Text(right) && (left.Kind == data.Empty) == (right.Kind == data.Empty)
	switch words[1] {
	case "==":
		return equal, fixed
	case "!=", "<>":
		return !equal, fixed
	case "contains":
		return strings.Contains(left.Text, right.Text) || slices.Contains(texts(left.Items), right.Text), fixed
	}
	a, errLeft := strconv.ParseFloat(left.Text, 64)
	b, errRight := strconv.ParseFloat(right.Text, 64)
	sign := "<=>"[cmp.Compare(a, b)+1:][:1]
	return strings.Contains(words[1], sign), fixed && errLeft == nil && errRight == nil
}

// isAmong reports whether the subject of a case is one of the values of a when.
func (r *renderer) isAmong(subject, values string) (holds, fixed bool) {
	want, fixed := r.value(subject)
	for _, word := range words(values) {
		if word != "," && word != "or" {
			v, known := r.term(word)
			holds, fixed = holds || v.Kind == want.Kind && v.Text == want.Text, fixed && known
		}
	}
	return holds, fixed
}
