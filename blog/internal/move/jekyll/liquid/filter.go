package liquid

import (
	"encoding/json"
	"html"
	"net/url"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"madness/blog/internal/calendar"
	"madness/blog/internal/data"
)

func (r *renderer) filter(name string, v data.Value, args []data.Value) (result data.Value, known bool) {
	args = append(args, data.Value{}, data.Value{})
	switch name {
	case "default":
		if !isTrue(v) || Text(v) == "" {
			return args[0], true
		}
		return v, true
	case "size", "first", "last":
		return member(v, name), true
	case "jsonify":
		return jsonOf(v)
	case "join":
		if args[0].Kind == data.Empty {
			args[0].Text = " "
		}
		return scalar(v.Text + strings.Join(texts(v.Items), args[0].Text)), len(v.Items)*len(args[0].Text) <= longest
	case "split":
		list := data.Value{Kind: data.List}
		for part := range strings.SplitSeq(v.Text, args[0].Text) {
			list.Items = append(list.Items, scalar(part))
		}
		return list, true
	}
	text, known := textFilter(name, Text(v), args[0].Text, args[1].Text)
	if !known && args[0].Kind == data.Empty {
		text, known = r.host.Filter(name, Text(v))
	}
	return scalar(text), known
}

func textFilter(name, text, first, second string) (result string, known bool) {
	switch name {
	case "append":
		return text + first, true
	case "prepend":
		return first + text, true
	case "replace", "remove":
		if strings.Count(text, first)*len(second) > longest {
			return "", false
		}
		return strings.ReplaceAll(text, first, second), true
	case "replace_first", "remove_first":
		return strings.Replace(text, first, second, 1), true
	case "downcase":
		return strings.ToLower(text), true
	case "upcase":
		return strings.ToUpper(text), true
	case "capitalize":
		return Capitalize(text), true
	case "strip":
		return strings.TrimSpace(text), true
	case "strip_newlines":
		return strings.NewReplacer("\r", "", "\n", "").Replace(text), true
	case "escape", "xml_escape":
		return html.EscapeString(text), true
	case "url_encode", "cgi_escape":
		return url.QueryEscape(text), true
	case "plus", "minus", "times":
		return arithmetic(name, text, first)
	case "date":
		return formatDate(text, first)
	case "date_to_string":
		return formatDate(text, "%d %b %Y")
	case "date_to_long_string":
		return formatDate(text, "%d %B %Y")
	case "date_to_rfc822":
		return formatDate(text, "%a, %d %b %Y %T %z")
	case "date_to_xmlschema":
		return formatDate(text, "%FT%T%:z")
	}
	return "", false
}

// jsonOf knows no lists and maps, nor whether a number or a flag was quoted.
func jsonOf(v data.Value) (result data.Value, known bool) {
	if v.Kind == data.Empty {
		return scalar("null"), true
	}
	quoted, err := json.Marshal(v.Text)
	return scalar(string(quoted)), err == nil && v.Kind == data.Scalar && !json.Valid([]byte(v.Text))
}

// Capitalize makes the first letter a capital, and the others small.
func Capitalize(text string) string {
	_, size := utf8.DecodeRuneInString(text)
	return strings.ToUpper(text[:size]) + strings.ToLower(text[size:])
}

func arithmetic(name, left, right string) (result string, known bool) {
	a, errLeft := strconv.Atoi(left)
	b, errRight := strconv.Atoi(right)
	results := map[string]int{"plus": a + b, "minus": a - b, "times": a * b}
	return strconv.Itoa(results[name]), errLeft == nil && errRight == nil
}

func formatDate(text, format string) (result string, known bool) {
	date, unread, err := calendar.Parse(text, time.UTC)
	if err != nil || unread != "" {
		return "", false
	}
	layouts := map[string]string{
		"Y": "2006", "y": "06", "m": "01", "-m": "1", "d": "02", "-d": "2", "e": "_2", "B": "January", "b": "Jan",
		"A": "Monday", "a": "Mon", "H": "15", "I": "03", "-I": "3", "M": "04", "S": "05", "p": "PM", "j": "002",
		"F": time.DateOnly, "T": time.TimeOnly, "z": "-0700", ":z": "-07:00",
	}
	parts := strings.Split(format, "%")
	for i, part := range parts[1:] {
		length := min(len(part)-len(strings.TrimLeft(part, "-:"))+1, len(part))
		layout, known := layouts[part[:length]]
		if !known {
			return "", false
		}
		parts[i+1] = date.Format(layout) + part[length:]
	}
	return strings.Join(parts, ""), true
}
