package hexo

import (
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

var (
	formula = lazy(`\\.|\$\$(?s:.+?)\$\$|\$[^\s$](?:[^$\n]*[^\s$])?\$`)
	escape  = lazy("\\\\([!-#%-/:-@\\[-`{-~])")
)

func (r *reader) hasMath(e *entry) bool {
	hasMath := r.blog.Settings.Math
	for _, key := range []string{"math", "mathjax", "katex"} {
		hasMath = old.Flag(e.get(key), hasMath)
	}
	return hasMath
}

func (r *reader) formulasIn(e *entry, text string, block ast.Node) (spans markup.Code) {
	if !r.hasMath(e) {
		return nil
	}
	start, end := markup.Extent(block)
	for _, found := range formula().FindAllStringIndex(text[start:end], -1) {
		spans = append(spans, markup.Span{Start: start + found[0], End: start + found[1]})
	}
	return spans
}

// unescapeFormulas writes formulas as the typesetter got them: marked took a backslash
// from each escape, and madness takes none.
func (r *reader) unescapeFormulas(e *entry, text string) string {
	if !strings.Contains(text, `\`) || !r.hasMath(e) || r.packages.has("kramed", "pandoc", "markdown-it", "katex") {
		return text
	}
	editor, code := markup.Edit(text, e.place("")), r.markdown.Code(text)
	r.markdown.Walk(text, func(n ast.Node) {
		if n.Type() != ast.TypeBlock || n.IsRaw() || n.Lines().Len() == 0 {
			return
		}
		start, end := markup.Extent(n)
		for _, found := range formula().FindAllStringIndex(text[start:end], -1) {
			from, to := start+found[0], start+found[1]
			switch typed := text[from:to]; {
			case code.Has(from) || code.Has(to-1):
			case typed[0] == '$':
				editor.Replace(from, to, escape().ReplaceAllString(typed, "$1"))
			case typed == `\(`: // these two would open a formula
				editor.Replace(from, to, "&#40;")
			case typed == `\[`:
				editor.Replace(from, to, "&#91;")
			}
		}
	})
	mended := editor.String()
	if mended != text {
		r.log.Add(e.place("").Note("the formulas here lost the backslashes that marked took from them",
			"see that they read well"))
	}
	return mended
}

// convertFormula writes the body of a math tag in HTML, so that nothing in it is taken for Markdown.
func (p *passage) convertFormula(t tag) {
	tex := strings.TrimSpace(t.body)
	if strings.Contains(t.body, "\n") {
		p.block(t, `<p class="math">$$`+blankLines().ReplaceAllString(html.EscapeString(tex), "\n")+"$$</p>")
		return
	}
	untypeset := strings.NewReplacer("'", "&#39;", `"`, "&quot;", "$", "&#36;", "--", "-&#45;", "..", ".&#46;")
	p.Replace(t.Start, t.End, `<span class="math">`+untypeset.Replace("$"+literal(tex)+"$")+"</span>")
}
