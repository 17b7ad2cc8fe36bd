package config

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// idAfterSpace is an id in a selector, which YAML takes for a comment.
const idAfterSpace = `[ \t]+#[\pL_-]`

// isWhole reports a selector that YAML has cut at a #. What is left of it may still be of use.
func (r *reader) isWhole(v data.Value) bool {
	if r.Original || v.Line < 1 || v.Line > len(r.lines) || v.Text == "" {
		return true
	}
	last := len(v.Text) - 1
	dangles := strings.ContainsAny(v.Text[last:], ",>+~(") && !strings.HasSuffix(v.Text[:last], `\`)
	_, rest, _ := strings.Cut(r.lines[v.Line-1], v.Text+" ")
	isCut, _ := regexp.MatchString("^"+idAfterSpace, " "+rest)
	problem := fmt.Sprintf("YAML takes # for a comment, and cuts the selector after %q", v.Text)
	remedy := fmt.Sprintf("put it in quotes: %q", v.Text+" "+strings.TrimSpace(rest))
	switch {
	case isCut && dangles:
		r.log.Add(r.place(v).Error(problem, remedy))
	case isCut:
		r.log.Add(r.place(v).Warning(problem, remedy+", or start a comment with # and a space"))
	case dangles:
		r.log.Add(r.place(v).Error(fmt.Sprintf("malformed selector %q: it ends too soon", v.Text),
			"finish it, and put it in quotes if it has a #, which YAML takes for a comment"))
	}
	return !dangles
}

// blameHash replaces a YAML error that comes of a # between brackets, whose end is then in a comment.
func (r *reader) blameHash(err error) error {
	const mostTries = 10
	id, tries := regexp.MustCompile(idAfterSpace), 0
	mended := slices.Clone(r.lines)
	var first fault.Place
	for i, line := range r.lines {
		at := id.FindStringIndex(line)
		if at == nil || !strings.ContainsAny(line[at[1]:], "]}") || tries == mostTries {
			continue
		}
		tries++
		if tries == 1 {
			first.Line = i + 1
		}
		mended[i] = id.ReplaceAllString(line, " x")
		_, _, still := data.ForgivingYAML(strings.Join(mended, "\n"), 1)
		if still == nil {
			return first.Error("YAML takes # for a comment, and cuts the line there",
				`put the value in quotes, as in "#title"`)
		}
	}
	return err
}
