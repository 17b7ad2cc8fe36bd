package hugo

import (
	"regexp"
	"strings"
)

// extra is a pair of marks that Hugo's extension extras reads, and madness does not.
type extra struct {
	element string
	pair    *regexp.Regexp
}

func (l *language) readExtras() {
	for _, known := range []struct{ setting, mark, element string }{
		{"insert", "++", "ins"}, {"mark", "==", "mark"}, {"subscript", "~", "sub"}, {"superscript", "^", "sup"},
	} {
		if !l.is("markup", "goldmark", "extensions", "extras", known.setting, "enable") {
			continue
		}
		// A longer run of the sign is no mark, and [^ starts a footnote.
		const form = `(?:^|[^SIGN\[])MARK[^SIGN\s](?:[^SIGN]*[^SIGN\s\[])?MARK(?:[^SIGN]|$)`
		signs := strings.NewReplacer("SIGN", `\`+known.mark[:1], "MARK", regexp.QuoteMeta(known.mark))
		l.extras = append(l.extras, extra{known.element, regexp.MustCompile(signs.Replace(form))})
	}
}

// reportExtras points at each paragraph that has such a pair.
func (t passage) reportExtras(text string) {
	if len(t.page.lang.extras) == 0 {
		return
	}
	prose := t.r.converter.WithoutCode(text)
	for _, lines := range t.r.markdown.Prose(text) {
		start, end := lines[0].Start, lines[len(lines)-1].End
		for _, extra := range t.page.lang.extras {
			if at := extra.pair.FindStringIndex(prose[start:end]); at != nil {
				t.r.log.Add(t.At(start+at[0]).Warning("Hugo's extension extras made <"+extra.element+"> of marks here",
					"if that was meant, write the element"))
			}
		}
	}
}
