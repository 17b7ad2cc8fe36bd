package hugo

import (
	"regexp"
	"strings"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/move/old"
)

func (l *language) readFormulas() {
	passthrough := l.get("markup", "goldmark", "extensions", "passthrough")
	var forms []string
	for _, size := range []string{"block", "inline"} {
		for _, pair := range old.Get(passthrough, "delimiters", size).Items {
			if marks := old.Strings(pair); len(marks) == 2 {
				forms = append(forms, regexp.QuoteMeta(marks[0])+"(?s:.+?)"+regexp.QuoteMeta(marks[1]))
			}
		}
	}
	if forms != nil && old.Flag(old.Get(passthrough, "enable"), false) {
		l.formula = regexp.MustCompile(strings.ToValidUTF8(strings.Join(forms, "|"), ""))
	}
}

// reportFormulas points at those that Hugo passed through and madness does not, such as $ x $.
func (t passage) reportFormulas(text string) {
	formula := t.page.lang.formula
	if formula == nil || !formula.MatchString(text) {
		return
	}
	prose := strings.ReplaceAll(t.r.converter.WithoutCode(text), `\$`, "  ")
	for _, lines := range t.r.markdown.Prose(text) {
		start, end := lines[0].Start, lines[len(lines)-1].End
		for _, at := range formula.FindAllStringIndex(prose[start:end], -1) {
			if !t.r.isFormula(prose[start+at[0] : start+at[1]]) {
				t.r.log.Add(t.At(start+at[0]).Warning(
					"Hugo passed this through as a formula, but madness reads it as text",
					`if it is one, write it as $x$, with no space beside the signs, or as \( x \)`))
			}
		}
	}
}

func (r *reader) isFormula(typed string) bool {
	rendered, err := r.converter.HTML(strings.ReplaceAll(typed, "\n", " "), markdown.Options{Math: true})
	return err == nil && strings.Contains(rendered, `class="`+markdown.MathClass+`"`)
}
