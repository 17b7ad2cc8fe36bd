package hexo

import (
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
	if !r.hasMath(e) || r.packages.has("kramed", "pandoc", "markdown-it", "katex") {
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
			if text[from] == '$' && !code.Has(from) && !code.Has(to-1) {
				editor.Replace(from, to, escape().ReplaceAllString(text[from:to], "$1"))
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
