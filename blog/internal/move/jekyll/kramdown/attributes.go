package kramdown

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/move/markup"
)

// attributeLists leaves in each {: …} only what kramdown read of it, since madness shows a list that it cannot read.
func (p *pass) attributeLists() {
	named := map[string]string{}
	for _, m := range p.find("{:", `(?m)^ {0,3}\{:(\w[\w-]*):([^}\n]*)\}[ \t]*\n?`) {
		named[m.group(1)] = strings.TrimSpace(m.group(2))
		p.Replace(m.start, m.end, "")
	}
	for _, m := range p.find("{:", `\{:([^}\n:/][^}\n]*)?\}`) {
		words := strings.Fields(m.group(1))
		list := strings.Join(attributesIn(m.group(1), named), " ")
		switch {
		case isContents(m.group(0)), list != "" && slices.Equal(strings.Fields(list), words):
		case !p.takesList(m.start), slices.Contains(words, "footnotes"): // which shownLists reports
		case list == "":
			p.Replace(m.start, m.end, "")
		default:
			p.Replace(m.start, m.end, "{: "+list+"}")
		}
	}
}

// shownLists takes out and reports the lists that madness would show, such as one after an emphasis.
func (p *pass) shownLists() {
	lists := p.find("{:", `\{:[^}\n:/][^}\n]*\}`)
	if len(lists) == 0 {
		return
	}
	var shown []markup.Span
	p.markdown.Walk(p.Text, func(n ast.Node) {
		if words, isText := n.(*ast.Text); isText {
			shown = append(shown, markup.Span{Start: words.Segment.Start, End: words.Segment.Stop})
		}
	})
	for _, m := range lists {
		isShown := slices.ContainsFunc(shown, func(s markup.Span) bool { return s.Start <= m.start && m.start < s.End })
		if isShown && p.takesList(m.start) && !isContents(m.group(0)) {
			p.Replace(m.start, m.end, "")
			p.result.Unread = append(p.result.Unread, m.group(0))
		}
	}
}

// isContents reports whether a list stands for the table of contents.
func isContents(list string) bool {
	return slices.Contains(strings.Fields(strings.Trim(list, "{:}")), "toc")
}

// takesList is false after plain words, where kramdown showed the braces, as in a map of Ruby.
func (p *pass) takesList(offset int) bool {
	before := p.Text[strings.LastIndexByte(p.Text[:offset], '\n')+1 : offset]
	return strings.Trim(before, " \t>-+*.0123456789") == "" || strings.ContainsAny(before[len(before)-1:], ")]>}*_`$")
}

// attributesIn returns the classes, ids and pairs of a list, with those of the lists that it names.
func attributesIn(list string, named map[string]string) []string {
	const attribute = `(?:([\w-]+\s*=\s*(?:"[^"]*"|'[^']*'|\w+)|(?:[.#][\w:-]+)+),?|(\S+))`
	var all []string
	for _, m := range matches(list, "", attribute) {
		name, value, isPair := strings.Cut(m.group(1), "=")
		switch {
		case isPair:
			all = append(all, strings.TrimSpace(name)+"="+strings.TrimSpace(value))
		case name != "":
			all = append(all, name)
		case named[m.group(2)] != "":
			all = append(all, named[m.group(2)])
		}
	}
	return all
}
