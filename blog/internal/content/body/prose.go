package body

import (
	"regexp"
	"strings"
)

var codeStart = regexp.MustCompile(`<(pre|code)\b|<(div)[^<>]*pygmentize`)

// Prose returns a text with its code blanked out, line for line.
func (r *Renderer) Prose(text Text) string {
	content := text.Content
	if text.Format == Markdown {
		content = r.markdown.WithoutCode(content)
	}
	var out strings.Builder
	lower := lowerASCII(content)
	neverClosed := map[string]bool{}
	done := 0
	for _, at := range codeStart.FindAllStringSubmatchIndex(lower, -1) {
		name := lower[at[0]+1 : max(at[3], at[5])]
		if at[0] < done || neverClosed[name] {
			continue
		}
		endTag := "</" + name + ">"
		length := strings.Index(lower[at[1]:], endTag)
		if length < 0 {
			neverClosed[name] = true
			continue
		}
		out.WriteString(content[done:at[0]])
		done = at[1] + length + len(endTag)
		out.WriteString(strings.Repeat("\n", strings.Count(content[at[0]:done], "\n")))
	}
	return out.String() + content[done:]
}

// lowerASCII keeps every byte in its place, which strings.ToLower does not.
func lowerASCII(text string) string {
	lower := []byte(text)
	for i, b := range lower {
		if 'A' <= b && b <= 'Z' {
			lower[i] = b - 'A' + 'a'
		}
	}
	return string(lower)
}
