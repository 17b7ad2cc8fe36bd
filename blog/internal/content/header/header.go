// Package header parts a source file into its header and its body, in each of
// the forms that blog generators use.
package header

import (
	"slices"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// Field is one key of a header. Nested keys are joined with dashes.
type Field struct {
	Key    string // in lower case
	Line   int
	Values []string // none of them empty
	IsList bool
}

// Header is a file's fields, in the order written.
type Header []Field

// Find returns the first of the keys that has a value.
func (h Header) Find(keys ...string) (Field, bool) {
	for _, key := range keys {
		for _, field := range slices.Backward(h) {
			if field.Key == key && len(field.Values) > 0 {
				return field, true
			}
		}
	}
	return Field{}, false
}

// FindPrefixed is Find for one key that is given in two parts.
func (h Header) FindPrefixed(prefix, key string) (Field, bool) {
	for _, field := range slices.Backward(h) {
		if rest, ok := strings.CutPrefix(field.Key, prefix); ok && rest == key && len(field.Values) > 0 {
			return field, true
		}
	}
	return Field{}, false
}

// Text returns the value of the first of the keys that has one, or "".
func (h Header) Text(keys ...string) string {
	field, _ := h.Find(keys...)
	return field.Text()
}

// Text is the field's values on one line.
func (f Field) Text() string { return strings.Join(f.Values, ", ") }

// Items is the values of a list, or the parts of a text between its commas.
func (f Field) Items() []string {
	// YAML reads [茶，咖啡] as a list of one.
	isWideList := len(f.Values) == 1 && f.Key == "tags" && strings.ContainsAny(f.Values[0], "，、")
	if f.IsList && !isWideList || len(f.Values) == 0 {
		return f.Values
	}
	text, separator := f.Values[0], ","
	for _, wide := range [][2]string{{"，", ","}, {"、", ","}, {"،", ","}, {"；", ";"}} {
		if !strings.Contains(f.Values[0], "; ") {
			text = strings.ReplaceAll(text, wide[0], wide[1])
		}
	}
	if strings.Contains(text, "; ") || !strings.Contains(text, ",") { // Pelican's way to allow commas
		separator = ";"
	}
	var items []string
	for item := range strings.SplitSeq(text, separator) {
		item = strings.TrimSpace(item)
		if item != "" {
			items = append(items, item)
		}
	}
	return items
}

// Parts is a source file taken apart.
type Parts struct {
	Header    Header
	Body      string
	BodyLine  int  // the line of the file that Body starts on
	Sectioned bool // Body is the original's summary and section elements
	Warnings  []fault.Fault
}

// Split takes a file apart. Its faults have a line, but no file.
func Split(text string, isHTML bool) (Parts, error) {
	parts, err := split(text, isHTML)
	if err != nil {
		return parts, err
	}
	return parts, parts.refuseUnread()
}

func split(text string, isHTML bool) (Parts, error) {
	first := strings.TrimLeftFunc(text, isBlank)
	line := 1 + strings.Count(text[:len(text)-len(first)], "\n")
	opener, _, _ := strings.Cut(first, "\n")
	opener = Visible(opener)
	switch {
	case opener == "+++", opener == "---yaml", opener == "---toml", opener == "---json", isDashes(opener):
		return fenced(first, opener, line)
	case opener == "---js", opener == "---javascript":
		return Parts{}, fault.Place{Line: line}.Error("this header is a script, and madness runs none",
			"write it in YAML, between lines of ---")
	case jsonStart.MatchString(first[:min(len(first), 80)]):
		return braced(first, line)
	case isHTML && strings.HasPrefix(first, "<"):
		return tagged(text)
	}
	return unfenced(text)
}

// flatten lists the keys of a map, and of the maps inside it.
func flatten(v data.Value, prefix string) Header {
	var own Header
	fields := make(Header, 0, len(v.Items))
	for _, item := range v.Items {
		key := strings.ToLower(Visible(item.Key))
		switch {
		case key == "cascade" && item.Kind == data.List:
			for _, one := range item.Items {
				fields = append(fields, flatten(one, "cascade-")...)
			}
		case item.Kind != data.Map:
			fields = append(fields, Field{prefix + key, item.Line, texts(item, key), item.Kind == data.List})
		case prefix == "" && (key == "extra" || key == "params"):
			own = append(own, flatten(item, "")...)
		case len(prefix) < maxKey:
			fields = append(append(fields, Field{prefix + key, item.Line, texts(item, key), false}),
				flatten(item, prefix+key+"-")...)
		}
	}
	if own == nil {
		return fields
	}
	// Zola and Hugo keep the user's own keys apart. They yield to the others,
	// and have no say in whether or where a post is published.
	for i, field := range own {
		if slices.Contains(steering, field.Key) {
			own[i].Key = OwnPrefix + field.Key
		}
	}
	return append(own, fields...)
}

const maxKey = 200

// OwnPrefix starts a key of the user's own whose name madness uses too.
const OwnPrefix = "extra-"

var steering = strings.Fields("date draft published status slug path permalink url alias aliases redirect_from " +
	"tag tags category categories template id " +
	"headless expirydate expiry_date expiry-date unpublishdate build-render _build-render build-list _build-list")

// IsHeldBack reports whether one of Pelican's statuses keeps a post out of lists.
func IsHeldBack(status string) bool {
	return slices.Contains([]string{"draft", "hidden", "skip"}, strings.ToLower(Visible(status)))
}

// texts lists the scalars in v. A map stands for the thing that it names.
func texts(v data.Value, key string) (values []string) {
	switch v.Kind {
	case data.Scalar:
		unset := key != "title" && key != "" && (v.Text == "~" || v.Text == "null" && key != "tags" ||
			strings.HasPrefix(v.Text, "0001-01-01")) // Hugo's "no date"
		if text := data.Clean(v.Text); text != "" && !unset {
			return []string{text}
		}
	case data.List:
		for _, item := range v.Items {
			values = append(values, texts(item, "")...)
		}
	case data.Map:
		for _, item := range v.Items {
			if slices.Contains([]string{"name", "path", "src", "image"}, item.Key) {
				return texts(item, key)
			}
		}
		if key == "" && len(v.Items) == 1 && v.Items[0].Kind == data.Scalar { // a list's item with a colon in it
			return []string{v.Items[0].Key + ": " + v.Items[0].Text}
		}
	case data.Empty:
	}
	return values
}
