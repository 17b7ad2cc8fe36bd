package minify

import (
	"slices"
	"strings"
)

// tag leaves one space between attributes. A tag with a value that is not
// plainly quoted stays as it is.
func tag(raw string) string {
	var out strings.Builder
	for rest := raw; ; {
		names, value, found := strings.Cut(rest, "=")
		writeSingleSpaced(&out, names)
		if !found {
			return out.String()
		}
		if isBlank(names) || !strings.HasPrefix(value, `"`) && !strings.HasPrefix(value, "'") {
			return raw
		}
		length := strings.IndexByte(value[1:], value[0]) + len(`""`)
		if length < len(`""`) {
			return raw
		}
		out.WriteByte('=')
		out.WriteString(value[:length])
		rest = value[length:]
	}
}

func writeSingleSpaced(out *strings.Builder, text string) {
	for {
		i := strings.IndexAny(text, blanks)
		if i < 0 {
			out.WriteString(text)
			return
		}
		out.WriteString(text[:i])
		out.WriteByte(' ')
		text = strings.TrimLeft(text[i:], blanks)
	}
}

// isRemark is false for a comment that programs read: a condition, a server's
// include, or a mark of a framework or a host.
func isRemark(comment string) bool {
	comment = strings.Trim(comment, blanks)
	marks := []string{"[", "]", "<![", "#", "$", "/", "?", "ko ", "email_off"}
	isMark := slices.ContainsFunc(marks, func(mark string) bool { return strings.HasPrefix(comment, mark) })
	return comment != "" && !isMark && !isNotice(comment)
}
