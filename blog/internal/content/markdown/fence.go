package markdown

import (
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// FenceInfo is the attribute of a pre that holds its fence's words, if they ask for a title, numbers or marks.
const FenceInfo = "data-madness-fence"

// Fence is what the words after an opening fence ask for.
type Fence struct {
	Language, Title string
	Numbered        bool
	FirstNumber     int
	Marked          [][2]int // first and last lines, counted from 1

	attributes []Attribute
}

// HasLines reports whether each line needs an element of its own.
func (f Fence) HasLines() bool { return f.Numbered || f.Marked != nil }

// ReadFence reads the spellings of Hugo, Zola, MkDocs, Docusaurus and Pandoc. It passes over other words.
func ReadFence(info string) Fence {
	f := Fence{FirstNumber: 1}
	first, rest := cutAtAny(strings.TrimLeft(info, "{. \t"), " \t,{}")
	language, name, _ := strings.Cut(first, ":")
	isOption := strings.Contains(language, "=") || language == "linenos" || strings.HasPrefix(language, "#")
	if isOption || strings.HasPrefix(info, "{") && strings.Trim(language, "0123456789-") == "" {
		rest = info
	} else {
		f.Language, f.Title = language, strings.TrimPrefix(name, "title=")
	}
	if f.Title == "line-numbers" {
		f.Title, f.Numbered = "", true
	}
	for marking, braced := false, false; rest != ""; {
		if strings.IndexByte(" \t,{}", rest[0]) >= 0 {
			braced = rest[0] == '{' || braced && rest[0] != '}'
			rest = rest[1:]
			continue
		}
		var word, value string
		word, rest = cutAtAny(rest, " \t,{}=")
		if after, hasValue := strings.CutPrefix(strings.TrimLeft(rest, " "), "="); hasValue {
			value, rest = cutValue(strings.TrimLeft(after, " "))
			marking = f.set(strings.ToLower(word), value)
		} else if !braced && !marking || !f.mark(word) {
			f.flag(word)
		}
	}
	return f
}

// set reports whether the option lists lines, since more may follow it bare.
func (f *Fence) set(option, value string) (listsLines bool) {
	number, err := strconv.ParseUint(value, 10, 30)
	switch option {
	case "title", "filename", "file", "name":
		f.Title = value
	case "linenos":
		f.Numbered = value != "false"
	case "linenums", "showlinenumbers", "linenostart", "startfrom":
		f.Numbered = f.Numbered || strings.HasSuffix(option, "s") && value != "false"
		if err == nil {
			f.FirstNumber = int(number)
		}
	case "hl_lines", "highlight", "mark":
		for _, lines := range strings.FieldsFunc(value, func(r rune) bool { return strings.ContainsRune(` ,"'{`, r) }) {
			f.mark(lines)
		}
		return true
	}
	return false
}

func (f *Fence) flag(word string) {
	switch strings.ToLower(word) {
	case "linenos", "linenums", "showlinenumbers", ".numberlines":
		f.Numbered = true
	default:
		if a, _ := cutAttribute(word); a.isHarmless() {
			f.attributes = append(f.attributes, a)
		}
	}
}

// mark takes "2" or "4-5".
func (f *Fence) mark(lines string) bool {
	from, to, isRange := strings.Cut(lines, "-")
	if !isRange {
		to = from
	}
	first, badFirst := strconv.Atoi(from)
	last, badLast := strconv.Atoi(to)
	if badFirst != nil || badLast != nil {
		return false
	}
	f.Marked = append(f.Marked, [2]int{min(first, last), max(first, last)})
	return true
}

func infoOf(n ast.Node, source []byte) string {
	if info := n.(*ast.FencedCodeBlock).Info; info != nil {
		return string(info.Segment.Value(source))
	}
	return ""
}

// meteredFence pays ahead for the elements that a block's lines will get.
type meteredFence struct{ parser.BlockParser }

func (p meteredFence) Close(n ast.Node, reader text.Reader, context parser.Context) {
	const infoSteps = 50
	m, info := meterOf(context), infoOf(n, reader.Source())
	m.spend(infoSteps*len(info), n.Pos(), building)
	if ReadFence(info).HasLines() {
		m.spend(3*nodeSteps*n.Lines().Len(), n.Pos(), numbering)
	}
	p.BlockParser.Close(n, reader, context)
}

func writeFence(w util.BufWriter, source []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
	if !entering {
		return ast.WalkContinue, nil
	}
	write := func(markup string) { _, _ = w.WriteString(markup) } // a builder cannot fail
	info := infoOf(n, source)
	fence := ReadFence(info)
	write("<pre")
	if fence.Title != "" || fence.HasLines() {
		write(" " + FenceInfo + `="` + escaped(info) + `"`)
	}
	write("><code")
	if fence.Language != "" {
		write(` class="language-`)
		html.DefaultWriter.Write(w, []byte(fence.Language))
		write(`"`)
	}
	write(">")
	for i := range n.Lines().Len() {
		line := n.Lines().At(i)
		html.DefaultWriter.RawWrite(w, line.Value(source))
	}
	write("</code></pre>\n")
	if fence.attributes != nil {
		write(listComment(ForPrevious, fence.attributes))
	}
	return ast.WalkContinue, nil
}
