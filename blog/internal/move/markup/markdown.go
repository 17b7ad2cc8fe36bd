package markup

import (
	"cmp"
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/content/body"
	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// Markdown looks at texts as madness reads them. The zero value is ready, and safe
// for concurrent use. Keep one for a whole blog.
type Markdown struct{ converter markdown.Converter }

// Code is where a text's code is, in order: each line of a block without its fences
// or its margin, and each span without its backticks.
type Code []Span

// Has reports whether the byte at an offset is code.
func (c Code) Has(offset int) bool {
	i, _ := slices.BinarySearchFunc(c, offset, func(s Span, at int) int { return cmp.Compare(s.End-1, at) })
	return i < len(c) && c[i].Start <= offset
}

// Code finds the fenced and indented blocks and the spans of code.
func (m *Markdown) Code(text string) Code {
	var code Code
	m.Walk(text, func(n ast.Node) {
		if words, ok := n.(*ast.Text); ok && n.Parent().Kind() == ast.KindCodeSpan {
			code = append(code, Span{words.Segment.Start, words.Segment.Stop})
		} else if n.Kind() == ast.KindCodeBlock || n.Kind() == ast.KindFencedCodeBlock {
			for i := range n.Lines().Len() {
				code = append(code, Span{n.Lines().At(i).Start, n.Lines().At(i).Stop})
			}
		}
	})
	slices.SortFunc(code, func(a, b Span) int { return a.Start - b.Start }) // footnotes come last in the tree
	return code
}

// Walk visits nothing in a text beyond the limits, which the build then refuses by its line.
func (m *Markdown) Walk(text string, visit func(ast.Node)) {
	document, err := m.converter.Tree([]byte(text))
	if err != nil {
		return
	}
	// The visitor returns no error.
	_ = ast.Walk(document, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if entering {
			visit(n)
		}
		return ast.WalkContinue, nil
	})
}

// Heading is one of a text's, in Markdown.
type Heading struct {
	Source string // as typed, without the marks that make it a heading
	Text   string // as a reader sees it
}

// PinAnchors keeps the anchors that another generator gave the headings. anchor is
// asked about each heading without an id of its own, in order, and so can number
// those that repeat. An answer that madness would give too, or "", changes nothing.
func (m *Markdown) PinAnchors(text string, anchor func(Heading) string) string {
	e := Edit(text, fault.Place{})
	taken := map[string]bool{}
	m.Walk(text, func(n ast.Node) {
		if n.Kind() != ast.KindHeading || n.Lines().Len() == 0 {
			return
		}
		start, stop := Extent(n)
		typed := strings.TrimRight(text[start:stop], " \t\n")
		end := start + len(typed)
		if hasOwnID(typed, text[end:]) {
			return
		}
		heading := Heading{typed, m.plain(typed)}
		name := cmp.Or(body.AnchorFor(heading.Text), "section")
		own := name
		for i := 1; taken[own]; i++ {
			own = name + "-" + strconv.Itoa(i)
		}
		id := cmp.Or(anchor(heading), own)
		switch {
		case id == own:
		case fitsInBraces(id) && !strings.HasSuffix(typed, "}") && !strings.Contains(typed, "</h"):
			// Either of those would end the braces.
			e.Replace(end, end, " {#"+id+"}")
		default:
			e.Replace(start, start, `<span id="`+html.EscapeString(id)+`"></span>`)
			taken[own] = true
		}
		taken[id] = true
	})
	return e.String()
}

// hasOwnID finds an id in the braces that end a heading, or on the line below it.
func hasOwnID(typed, after string) bool {
	namesID := func(list string) bool {
		words := strings.Fields(strings.TrimLeft(list, "{:"))
		isID := func(word string) bool { return word[0] == '#' || strings.HasPrefix(word, "id=") }
		return strings.HasPrefix(list, "{") && strings.HasSuffix(list, "}") && slices.ContainsFunc(words, isID)
	}
	_, below, _ := strings.Cut(after, "\n")
	below, _, _ = strings.Cut(below, "\n")
	return namesID(typed[max(strings.LastIndexByte(typed, '{'), 0):]) || namesID(strings.TrimSpace(below))
}

// fitsInBraces reports whether Markdown leaves an id alone, and madness takes it for one.
func fitsInBraces(id string) bool {
	isOdd := func(r rune) bool { return !unicode.In(r, unicode.L, unicode.N, unicode.M) && r != '-' && r != '_' }
	mayStress := strings.Contains(id, "-_") || strings.Contains(id, "_-") || strings.HasSuffix(id, "_")
	return unicode.In([]rune(id)[0], unicode.L, unicode.N) && !strings.ContainsFunc(id, isOdd) && !mayStress
}

func (m *Markdown) plain(typed string) string {
	if !strings.ContainsAny(typed, "*_`[<&\\~") {
		return typed
	}
	rendered, err := m.converter.HTML("# "+strings.ReplaceAll(typed, "\n", " "), markdown.Options{})
	root, unparsed := dom.Parse(rendered)
	if err != nil || unparsed != nil {
		return typed
	}
	return strings.TrimSpace(dom.Text(root))
}
