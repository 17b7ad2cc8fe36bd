package hexo

import (
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

// convert turns a text's tags, and then marked's dialect, into what madness reads.
func (r *reader) convert(e *entry) {
	defer fault.Recover(e.Source, func(f fault.Fault) { r.log.Add(f) })
	e.Text = r.convertTags(e, e.Text, fault.Place{File: e.Source, Line: max(len(e.lines), 1)})
	if !e.IsHTML {
		e.Text = r.convertMarked(e)
	}
}

// tag is a {% tag %}, a {{ value }} or a {# comment #}.
type tag struct {
	markup.Span // with its body and its end
	opener      string
	inside      string
	name        string
	args        []string
	body        string
	bodyStart   int // 0 if it has no end tag
}

// passage is a text, or a tag's body, whose tags are being converted.
type passage struct {
	*reader
	*markup.Editor
	entry  *entry
	code   markup.Code // where only raw means anything
	sealed markup.Code // where nothing does
}

var (
	tagPattern = lazy(`(?s)\{%-?((?:"[^"\n]*"|[^%]|%[^}])*?)-?%\}|\{\{(.+?)\}\}|\{#(.+?)#\}`)
	comment    = lazy(`(?s)<!--.*?-->`)
	codeInHTML = lazy(`(?s)<code[^<>]*>.+?</code>`)
	argument   = lazy(`(?:"(?:[^"\\]|\\.)*"|'[^']*'|\S)+`)
	quoted     = lazy(`"((?:[^"\\]|\\.)*)"|'([^']*)'`)
)

func (r *reader) convertTags(e *entry, text string, start fault.Place) string {
	p := passage{reader: r, Editor: markup.Edit(text, start), entry: e}
	if r.highlights() && !e.IsHTML {
		for _, f := range findFences(text) {
			p.sealed = append(p.sealed, f.Span)
			p.convertInfo(f)
		}
		p.reportFalseFences()
	}
	isOff := old.Flag(e.get("disableNunjucks"), r.flag(false, "marked", "disableNunjucks"))
	if isOff || !tagPattern().MatchString(text) {
		return p.String()
	}
	p.findCode()
	for at := 0; ; {
		t, found := p.next(at)
		if !found {
			return p.String()
		}
		p.convertTag(t)
		at = t.End
	}
}

// highlights reports whether Hexo took fences out before it looked for tags or Markdown.
func (c *config) highlights() bool {
	if old.Get(c.values, "syntax_highlighter").Line > 0 {
		return c.text("", "syntax_highlighter") != "" && c.flag(true, "syntax_highlighter")
	}
	if !c.packages.isAt("hexo", "2.", "3.", "4.", "5.", "6.") {
		return true // since version 7, enable means nothing
	}
	return c.flag(true, "highlight", "enable") || c.flag(false, "prismjs", "enable")
}

func (p *passage) findCode() {
	plain := []byte(p.Text) // without the fences, which Markdown never saw
	for _, span := range p.sealed {
		for i := span.Start; i < span.End; i++ {
			plain[i] = '\n'
		}
	}
	if !p.entry.IsHTML {
		p.code = p.markdown.Code(string(plain))
	}
	p.code = withMatches(p.code, codeInHTML().FindAllIndex(plain, -1), p.code)
	p.sealed = withMatches(p.sealed, comment().FindAllIndex(plain, -1), p.code)
}

// withMatches adds the matches that do not start in code, and joins spans that overlap.
func withMatches(spans markup.Code, matches [][]int, code markup.Code) (joined markup.Code) {
	spans = slices.Clone(spans)
	for _, match := range matches {
		if !code.Has(match[0]) {
			spans = append(spans, markup.Span{Start: match[0], End: match[1]})
		}
	}
	slices.SortFunc(spans, func(a, b markup.Span) int { return a.Start - b.Start })
	for _, span := range spans {
		if last := len(joined) - 1; last >= 0 && span.Start < joined[last].End {
			joined[last].End = max(joined[last].End, span.End)
		} else {
			joined = append(joined, span)
		}
	}
	return joined
}

// next finds the first tag that Hexo ran at or after an offset, with its body.
func (p *passage) next(at int) (tag, bool) {
	for {
		t, found := readTag(p.Text, at)
		if !found {
			return t, false
		}
		if !p.sealed.Has(t.Start) && (t.name == "raw" || !p.code.Has(t.Start)) {
			return p.withBody(t), true
		}
		at = t.Start + 1
	}
}

func readTag(text string, at int) (tag, bool) {
	found := tagPattern().FindStringSubmatchIndex(text[at:])
	if found == nil {
		return tag{}, false
	}
	t := tag{Span: markup.Span{Start: at + found[0], End: at + found[1]}}
	t.opener = text[t.Start : t.Start+2]
	t.inside = strings.TrimSpace(text[t.Start+2 : t.End-2])
	if found[2] < 0 {
		return t, true
	}
	for _, word := range argument().FindAllString(text[at+found[2]:at+found[3]], -1) {
		word = quoted().ReplaceAllString(word, "$1$2")
		t.args = append(t.args, strings.ReplaceAll(word, `\"`, `"`))
	}
	if len(t.args) > 0 {
		t.name, t.args = t.args[0], t.args[1:]
	}
	return t, true
}

func (p *passage) withBody(t tag) tag {
	if t.name == "" || !strings.Contains(p.Text[t.End:], "end"+t.name) {
		return t
	}
	isLiteral := slices.Contains([]string{"raw", "verbatim", "code", "codeblock"}, t.name)
	for at, depth := t.End, 1; ; {
		other, found := readTag(p.Text, at)
		switch {
		case !found:
			return t
		case !isLiteral && p.sealed.Has(other.Start):
		case other.name == t.name && !isLiteral:
			depth++
		case other.name == "end"+t.name:
			depth--
		}
		if depth == 0 {
			t.body, t.bodyStart, t.End = p.Text[t.End:other.Start], t.End, other.End
			return t
		}
		at = other.Start + 2
	}
}

// inner is a tag's body, with its own tags converted.
func (p *passage) inner(t tag) string {
	return p.convertTags(p.entry, dedent(t.body), p.At(t.bodyStart))
}

// dedent takes away the margin that all lines share.
func dedent(text string) string {
	lines := strings.Split(text, "\n")
	margin := len(text)
	for _, line := range lines {
		if rest := strings.TrimLeft(line, " \t"); rest != "" {
			margin = min(margin, len(line)-len(rest))
		}
	}
	for i, line := range lines {
		lines[i] = line[min(margin, len(line)):]
	}
	return strings.Join(lines, "\n")
}
