package transform

import (
	"regexp"

	"golang.org/x/net/html"
)

var variable = regexp.MustCompile(`\$\{\s*([^{}\s]+)\s*\}`)

// ReplaceVars puts values in the place of ${name}, in the text and attributes
// in and below the selection. A name that has no value stays as it is, since
// scripts use the same notation.
func (s Selection[T]) ReplaceVars(vars map[string]Value) Selection[T] {
	for _, run := range s.spans {
		for n := range run.tree() {
			one := s.rules.Select(n)
			if n.Type == html.TextNode && variable.MatchString(n.Data) {
				one.eachSpan(func(e *edit) {
					if !e.substituted {
						e.substituted, e.substitute = true, []Value{Text(n.Data)}
					}
					e.substitute = expand(e.substitute, vars)
				})
			}
			one.changeAttrs(func(all []attribute) []attribute {
				for i := range all {
					all[i].values = expand(all[i].values, vars)
				}
				return all
			})
		}
	}
	return s
}

func expand(values []Value, vars map[string]Value) []Value {
	var expanded []Value
	for _, value := range values {
		text, ok := value.(Text)
		if !ok {
			expanded = append(expanded, value)
			continue
		}
		done := 0
		for _, at := range variable.FindAllStringSubmatchIndex(string(text), -1) {
			if replacement, ok := vars[string(text[at[2]:at[3]])]; ok {
				expanded = append(expanded, text[done:at[0]], replacement)
				done = at[1]
			}
		}
		expanded = append(expanded, text[done:])
	}
	return expanded
}
