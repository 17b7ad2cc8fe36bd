// Package lint finds the slips in a mock that a browser forgives.
package lint

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// Markup finds the tags that an HTML parser moves, drops or leaves open.
func Markup(file, text string, log *fault.Log) {
	m := &markup{file: file, log: log, line: 1, suspects: map[string]int{}}
	tokens := html.NewTokenizer(strings.NewReader(text))
	for offset := 0; ; {
		kind := tokens.Next()
		raw := text[offset : offset+len(tokens.Raw())]
		name, _ := tokens.TagName()
		tag := openTag{name: string(name), line: m.line, indent: indentAt(text, offset)}
		switch kind {
		case html.ErrorToken:
			m.leaveOpen(0)
			return
		case html.StartTagToken, html.SelfClosingTagToken:
			if m.within("svg", "math") >= 0 {
				tokens.NextIsNotRawText()
			}
			m.start(tag, kind == html.SelfClosingTagToken)
		case html.EndTagToken:
			m.end(tag)
		case html.CommentToken:
			if strings.HasPrefix(raw, "<!--") && !strings.HasSuffix(raw, ">") ||
				offset+len(raw) == len(text) && !strings.Contains(raw, "-->") {
				m.warn(m.line, "this comment is never closed", "end it with -->")
			}
		default:
		}
		offset, m.line = offset+len(raw), m.line+strings.Count(raw, "\n")
	}
}

type markup struct {
	file     string
	log      *fault.Log
	line     int
	open     []openTag
	suspects map[string]int // by tag: the line of one that indentation shows to be open
}

type openTag struct {
	name         string
	line, indent int
	endedBy      *openTag // a block that ended this paragraph
}

// indentAt is -1 unless offset is at the first word of its line.
func indentAt(text string, offset int) int {
	before := strings.TrimRight(text[:offset], " \t")
	if before != "" && !strings.HasSuffix(before, "\n") {
		return -1
	}
	return offset - len(before)
}

func among(tag, list string) bool { return strings.Contains(" "+list+" ", " "+tag+" ") }

const (
	void        = "area base br col embed hr img input link meta param source track wbr"
	optionalEnd = "html head body p li dt dd option optgroup thead tbody tfoot tr td th colgroup caption rt rp"
	metadata    = "title base link meta style script noscript template body"
	tableParts  = "caption colgroup col thead tbody tfoot tr td th script style template"
)

func (m *markup) warn(line int, problem, remedy string) {
	m.log.Add(fault.Place{File: m.file, Line: line}.Warning(problem, remedy))
}

// within returns the index of the innermost open tag with one of the names, or -1.
func (m *markup) within(names ...string) int {
	for i, tag := range slices.Backward(m.open) {
		if slices.Contains(names, tag.name) {
			return i
		}
	}
	return -1
}

func (m *markup) start(tag openTag, selfClosed bool) {
	foreign := m.within("svg", "math") >= 0 || among(tag.name, "svg math")
	parent := ""
	if len(m.open) > 0 {
		parent = m.open[len(m.open)-1].name
	}
	switch p := m.within("p", "button", "template", "object"); {
	case foreign:
	case parent == "head" && !among(tag.name, metadata):
		m.warn(tag.line, fmt.Sprintf("<%s> cannot be in the head, so the parser moves it and what follows to the body",
			tag.name), "move it into the body")
		m.open = m.open[:len(m.open)-1]
	case among(parent, "table thead tbody tfoot tr") && !among(tag.name, tableParts):
		m.warn(tag.line, fmt.Sprintf("<%s> cannot be directly in a <%s>, so the parser moves it out of the table",
			tag.name, parent), "put it in a cell")
	case tag.name == "a" && m.within("a") >= 0:
		m.warn(tag.line, "a link cannot hold another, so the parser ends the outer one here",
			"close the outer link first")
	case p >= 0 && m.open[p].name == "p" && m.open[p].endedBy == nil && dom.IsBlock(dom.Element(tag.name)):
		m.open[p].endedBy = &tag
	}
	if tag.name == "body" && parent == "head" {
		m.open = m.open[:len(m.open)-1]
	}
	switch {
	case among(tag.name, void) && !foreign, selfClosed && foreign:
	case selfClosed:
		m.warn(tag.line, fmt.Sprintf("<%s/> does not close itself in HTML, so it is left open and holds what follows",
			tag.name), fmt.Sprintf("write <%[1]s></%[1]s>", tag.name))
	default:
		m.open = append(m.open, tag)
	}
}

func (m *markup) end(tag openTag) {
	i := m.within(tag.name)
	if i < 0 {
		if !among(tag.name, "html head body tbody "+void) {
			m.warn(tag.line, fmt.Sprintf("</%s> closes nothing", tag.name), "remove it, or add its start tag")
		}
		return
	}
	opened := m.open[i]
	if block := opened.endedBy; block != nil {
		m.warn(block.line, fmt.Sprintf("a <p> cannot hold a <%s>, so the parser ends the paragraph here", block.name),
			"make the <p> a <div>")
	}
	if _, known := m.suspects[tag.name]; !known && 0 <= tag.indent && tag.indent < opened.indent {
		m.suspects[tag.name] = opened.line
	}
	m.leaveOpen(i + 1)
	m.open = m.open[:i]
}

func (m *markup) leaveOpen(from int) {
	for _, tag := range m.open[from:] {
		if among(tag.name, optionalEnd) {
			continue
		}
		if line, ok := m.suspects[tag.name]; ok && line > tag.line {
			tag.line = line
			delete(m.suspects, tag.name)
		}
		m.warn(tag.line, fmt.Sprintf("<%s> is left open", tag.name), fmt.Sprintf("add </%s>", tag.name))
	}
}
