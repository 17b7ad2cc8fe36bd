package header

import (
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/calendar"
	"madness/blog/internal/data"
)

var keyLine = regexp.MustCompile(`^([ \t]*)([A-Za-z][\w-]*):(.*)`)

// plain reads Frog's and Pelican's lines of "Key: value". Prose can start
// like that too, so they must have a key that only a header would.
func plain(text string) (Parts, error) {
	var fields Header
	size, line, indent := 0, 1, 0
	for written := range strings.Lines(text) {
		if size > data.MaxSize {
			break
		}
		current := tidyKey(written)
		value := strings.TrimFunc(current, isBlank)
		margin := current[:len(current)-len(strings.TrimLeft(current, " \t"))]
		depth := len(strings.ReplaceAll(margin, "\t", "    "))
		found := keyLine.FindStringSubmatch(current[:min(len(current), maxKey)])
		continues := len(fields) > 0 && value != "" && depth >= indent+2
		isKey := found != nil && !strings.HasPrefix(found[3], "//") && (len(fields) == 0 || depth >= indent)
		if !continues && !isKey && (len(fields) > 0 || value != "") {
			break
		}
		if continues {
			fields[len(fields)-1].extend(written)
		} else if isKey {
			fields, indent = append(fields, Field{Key: strings.ToLower(found[2]), Line: line}), depth
			fields[len(fields)-1].extend(current[len(found[1])+len(found[2])+1:])
		}
		size, line = size+len(written), line+1
	}
	if !slices.ContainsFunc(fields, Field.isTelling) {
		return Parts{Body: text, BodyLine: 1}, nil
	}
	if size > data.MaxSize {
		return Parts{}, data.TooLarge(1)
	}
	for i := range fields {
		fields[i].settle()
	}
	return Parts{Header: fields, Body: text[size:], BodyLine: line}, nil
}

// isTelling reports whether only a header would have the field.
func (f Field) isTelling() bool {
	switch f.Key {
	case "title", "tags", "slug":
		return len(f.Values) > 0
	case "date":
		_, _, err := calendar.Parse(f.Text(), nil)
		return err == nil
	}
	return holdsBack(f.Key, Visible(f.Text()))
}

func (f *Field) extend(text string) {
	text = data.Clean(text)
	if text != "" {
		f.Values = append(f.Values, text)
	}
}

// settle joins the lines of a sentence, and takes other lines as a list. So
// are brackets, which people bring along from YAML.
func (f *Field) settle() {
	switch {
	case len(f.Values) == 0:
	case data.IsProse(f.Key):
		f.Values = []string{strings.Join(f.Values, " ")}
	case len(f.Values) > 1:
		f.IsList = true
	case strings.HasPrefix(f.Values[0], "[") && strings.HasSuffix(f.Values[0], "]"):
		if list, err := data.YAML(f.Values[0], f.Line); err == nil {
			f.Values, f.IsList = texts(list, f.Key), true
		}
	}
}
