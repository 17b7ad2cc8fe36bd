package kramdown

import (
	"cmp"
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"madness/blog/internal/move/markup"
)

// anchors gives headings the ids that kramdown gave them.
type anchors struct {
	classic bool
	seen    map[string]int
	given   []anchored
}

type anchored struct {
	markup.Heading
	id string
}

func (a *anchors) next(heading markup.Heading) string {
	text := strings.NewReplacer("---", "", "--", "").Replace(spaced(heading)) // these became dashes first
	if a.classic {
		text = strings.TrimLeftFunc(heading.Source, func(r rune) bool {
			return r > unicode.MaxASCII || !unicode.IsLetter(r)
		})
	}
	id := strings.Map(func(r rune) rune {
		switch {
		case r == ' ' || r == '\t' || r == '-':
			return '-'
		case a.classic && (r > unicode.MaxASCII || r == '_'),
			!unicode.In(r, unicode.L, unicode.M, unicode.Nd, unicode.Pc):
			return -1
		}
		return unicode.ToLower(r)
	}, text)
	if a.classic {
		id = cmp.Or(id, "section")
	}
	a.seen[id]++
	if earlier := a.seen[id] - 1; earlier > 0 {
		id += "-" + strconv.Itoa(earlier)
	}
	a.given = append(a.given, anchored{heading, id})
	return id
}

// spaced is a heading's words without its footnotes, and with the spaces that stood beside its pictures and tags.
func spaced(heading markup.Heading) string {
	text := heading.Source
	if strings.Contains(text, "`") || !strings.Contains(text, "<") && !strings.Contains(text, "![") &&
		!strings.Contains(text, "[^") && !strings.Contains(text, "  ") {
		return heading.Text
	}
	const unseen = `</?[a-zA-Z][^>]*>|!\[[^\]]*\]\([^)]*\)|\[\^[^\]]*\]|\]\([^)]*\)`
	for _, m := range slices.Backward(matches(text, "", unseen)) {
		text = text[:m.start] + text[m.end:]
	}
	return html.UnescapeString(text)
}

// contents puts a list of the headings in the place of the list that {:toc} marks.
func (p *pass) contents(given []anchored) {
	const placed = `(?m)^ {0,3}([-*+]|\d+\.)(?:[ \t].*)?\n(?:[ \t]*\{:.*\}[ \t]*\n)*?[ \t]*\{:[^}\n]*\btoc[ \t]*\}`
	for _, m := range p.find("toc", placed) {
		if !strings.HasSuffix(strings.TrimRight(m.group(0), " \t}"), ".toc") {
			p.Replace(m.start, m.end, p.headingList(given, m.group(1)))
		}
	}
	// On anything but a list, the mark does nothing.
	for _, m := range p.find("toc", `\{:[ \t]*toc[ \t]*\}`) {
		p.Replace(m.start, m.end, "")
	}
}

func (p *pass) headingList(given []anchored, marker string) string {
	var list strings.Builder
	var open []int // the levels above
	for _, m := range p.find("", `(?m)^(?:(#{1,6})[ \t]+(.+)|(\S.*)\n(=+|-+)[ \t]*)$(\n\{:.*\})?`) {
		level, source := len(m.group(1)), m.group(2)+m.group(3)
		if level == 0 {
			level = 1 + strings.Count(m.group(4)[:1], "-")
		}
		title, own, hasOwn := strings.Cut(source, "{#")
		id, _, _ := strings.Cut(own, "}")
		title = strings.TrimSpace(title)
		isIt := func(a anchored) bool { return strings.TrimRight(a.Source, "# ") == strings.TrimRight(title, "# ") }
		if i := slices.IndexFunc(given, isIt); i >= 0 && (!hasOwn || given[i].id == id) {
			id, title, given = given[i].id, html.EscapeString(escapeMarks(given[i].Text)), given[i+1:]
		}
		for _, own := range matches(source+m.group(5), "{:", `\{:[^}]*#([\w-]+)`) {
			id = own.group(1)
			title, _, _ = strings.Cut(title, "{:")
		}
		if id == "" || strings.Contains(m.group(0), ".no_toc") || !p.isListed(level) {
			continue
		}
		open = append(slices.DeleteFunc(open, func(above int) bool { return above >= level }), level)
		indent := strings.Repeat(" ", (len(open)-1)*(len(marker)+1))
		title = strings.NewReplacer("&#39;", "'", "&#34;", `"`).Replace(title) // to be curled as in the heading
		list.WriteString(indent + marker + " [" + title + "](#" + id + ")\n")
	}
	if list.Len() == 0 {
		return ""
	}
	return list.String() + "{: #markdown-toc}"
}

func (p *pass) isListed(level int) bool {
	digit := strconv.Itoa(level)
	if first, last, isRange := strings.Cut(p.Levels, ".."); isRange {
		return digit >= first && digit <= last
	}
	return p.Levels == "" || strings.Contains(p.Levels, digit)
}
