package move

import (
	"strconv"
	"strings"

	"madness/blog/internal/content/header"
	"madness/blog/internal/data"
	"madness/blog/internal/move/old"
)

// keys is a header or settings in the making.
type keys []data.Value

// set leaves out an empty text.
func (k *keys) set(key, text string) {
	if text != "" {
		*k = append(*k, old.Scalar(key, text))
	}
}

func (k *keys) setIf(needed bool, key, text string) {
	if needed {
		k.set(key, text)
	}
}

func (k *keys) nest(key string, inner keys) {
	if len(inner) > 0 {
		*k = append(*k, data.Value{Key: key, Kind: data.Map, Items: inner})
	}
}

// yaml writes a line for each key. One that comes twice, as TOML's tables do, is joined.
func (k keys) yaml(margin string) string {
	var out strings.Builder
	for _, v := range k.joined() {
		out.WriteString(margin + quote(v.Key) + ":")
		if v.Kind == data.Map && len(v.Items) > 0 {
			out.WriteString("\n" + keys(v.Items).yaml(margin+"  "))
		} else {
			out.WriteString(" " + inline(v) + "\n")
		}
	}
	return out.String()
}

func (k keys) joined() (joined keys) {
	places := map[string]int{}
	for _, v := range k {
		if i, seen := places[v.Key]; seen {
			joined[i] = old.Get(data.Value{Kind: data.Map, Items: keys{joined[i], v}}, v.Key)
		} else {
			places[v.Key], joined = len(joined), append(joined, v)
		}
	}
	return joined
}

func inline(v data.Value) string {
	var parts []string
	switch v.Kind {
	case data.List:
		for _, item := range v.Items {
			parts = append(parts, inline(item))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case data.Map:
		for _, item := range keys(v.Items).joined() {
			parts = append(parts, quote(item.Key)+": "+inline(item))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	default:
		return quote(v.Text)
	}
}

// quote leaves flags, numbers and dates bare, since madness reads every value as typed.
func quote(text string) string {
	isNumber := text != "" && text[0] >= '0' && text[0] <= '9' && strings.Trim(text, "0123456789-+:. ") == ""
	if text == "true" || text == "false" || isNumber && !strings.Contains(text+" ", ": ") {
		return strings.TrimSpace(text)
	}
	quoted := header.Quote(data.Clean(text))
	if quoted[0] != '"' && strings.Contains(quoted, "?") { // it may stand in a list
		return strconv.Quote(quoted)
	}
	return quoted
}
