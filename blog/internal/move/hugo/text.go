package hugo

import (
	"slices"
	"strings"

	"madness/blog/internal/move/markup"
)

// maxNesting is how deep shortcodes are followed into one another.
const maxNesting = 50

// dialect is what a stretch of text is read as.
type dialect int

const (
	inMarkdown dialect = iota
	inHTML
	inCode
)

// passage is a page's text, or what is inside one of its shortcodes.
type passage struct {
	*markup.Editor
	r       *reader
	page    *page
	dialect dialect
	depth   int

	omitsHTML bool // Hugo left out the HTML that is typed here
}

func (r *reader) convert(p *page) string {
	whole := passage{Editor: markup.Edit(p.body, p.at(p.bodyLine)), r: r, page: p}
	if p.isHTML() {
		whole.dialect = inHTML
		return whole.converted()
	}
	whole.omitsHTML = !p.lang.is("markup", "goldmark", "renderer", "unsafe") &&
		!strings.EqualFold(p.lang.get("markup", "defaultMarkdownHandler").Text, "blackfriday")
	return r.pinAnchors(whole.converted(), p.lang)
}

func (t passage) converted() string {
	found := calls(t.Text)
	var code markup.Code
	if len(found) > 0 && t.dialect == inMarkdown {
		code = t.r.markdown.Code(masked(t.Text, found))
	}
	var omitted []markup.Span
	if t.dialect == inMarkdown {
		omitted = t.keepLook(masked(t.Text, found))
	}
	for _, c := range found {
		if slices.ContainsFunc(omitted, func(s markup.Span) bool { return s.Start <= c.Start && c.Start < s.End }) {
			continue
		}
		here := t
		if code.Has(c.Start) {
			here.dialect = inCode
		}
		here.rewrite(c)
	}
	return t.String()
}

// masked is a text as Hugo's Markdown sees it, with a word in the place of each shortcode.
func masked(text string, found []call) string {
	mask := []byte(text)
	for _, c := range found {
		copy(mask[c.Start:], strings.Repeat("x", c.End-c.Start))
	}
	return string(mask)
}

func (t passage) rewrite(c call) {
	switch {
	case c.form == escaped:
		t.unescape(c)
	case c.form == malformed, c.form == closing:
		t.warn(c, "this shortcode lacks its start or its end, so it stays as text", "complete it, or delete it")
	case t.depth > maxNesting, strings.HasSuffix(c.name, ".inline"):
		t.warn(c, "this shortcode cannot be run, so it stays as text", "write out what it showed")
	case c.name == "ref", c.name == "relref":
		t.ref(c)
	case c.name == "param":
		t.param(c)
	case c.name == "highlight":
		t.highlight(c)
	case t.dialect == inCode:
		t.warn(c, "Hugo ran the shortcode "+c.name+" inside this code, where it now stays as text",
			"write out what it showed")
	default:
		t.draw(c)
	}
}

func (t passage) unescape(c call) {
	t.Replace(c.Start+len("{{<"), c.Start+len("{{</*"), "")
	t.Replace(c.End-len("*/>}}"), c.End-len(">}}"), "")
	if t.dialect != inCode {
		t.r.log.Add(t.At(c.Start).Note("this shortcode shows as text, as it did in Hugo", "put it in backticks"))
	}
}

func (t passage) warn(c call, problem, remedy string) {
	t.r.log.Add(t.At(c.Start).Warning(problem, remedy))
}

// inner converts what a shortcode holds, which loses the margin of the list or quotation around it.
func (t passage) inner(c call, d dialect) string {
	before := t.before(c)
	margin := before[:len(before)-len(strings.TrimLeft(before, " \t>"))]
	lines := strings.Split(t.Text[c.inner.Start:c.inner.End], "\n")
	for i, line := range lines[1:] {
		if line == strings.TrimRight(margin, " \t") {
			line = ""
		}
		lines[i+1] = strings.TrimPrefix(line, margin)
	}
	text := strings.Join(lines, "\n")
	if d == inMarkdown && !c.isMarkdown {
		text = dedented(text)
	}
	omitsHTML := t.omitsHTML && (c.isMarkdown || rendersMarkdown(t.r.template(c.name)))
	return passage{markup.Edit(text, t.At(c.inner.Start)), t.r, t.page, d, t.depth + 1, omitsHTML}.converted()
}

// dedented takes away the indentation that all lines share, lest it make them code.
func dedented(text string) string {
	shared := ""
	isFirst := true
	for line := range strings.SplitSeq(text, "\n") {
		if strings.TrimSpace(line) == "" {
			continue
		}
		if isFirst {
			shared, isFirst = line[:len(line)-len(strings.TrimLeft(line, " \t"))], false
		}
		for !strings.HasPrefix(line, shared) {
			shared = shared[:len(shared)-1]
		}
	}
	return strings.ReplaceAll(text, "\n"+shared, "\n")
}

// before is the part of its line that precedes a shortcode.
func (t passage) before(c call) string {
	return t.Text[strings.LastIndexByte(t.Text[:c.Start], '\n')+1 : c.Start]
}

func (t passage) opensLine(c call) bool { return strings.Trim(t.before(c), " \t>") == "" }

func (t passage) endsLine(c call) bool {
	rest := strings.TrimLeft(t.Text[c.End:], " \t")
	return rest == "" || rest[0] == '\n'
}

// put replaces a shortcode, with blank lines around a block where Markdown needs them.
func (t passage) put(c call, with string, isBlock bool) {
	if isBlock && t.dialect == inMarkdown {
		t.ReplaceBlock(c.Start, c.End, with)
	} else {
		t.Replace(c.Start, c.End, with)
	}
}
