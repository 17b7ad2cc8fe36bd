package fragment

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

func isTeX(n *html.Node) bool {
	return dom.HasClass(n, markdown.MathClass) || strings.HasPrefix(dom.Attr(n, "type"), "math/tex")
}

// noteFragileFormulas points at the first formula that Markdown may change before KaTeX sees it.
func (r *renderer) noteFragileFormulas(p piece) {
	marks := regexp.MustCompile(`\\[\\{}_#!:|&]|\*.*\*|\W_.*_\W|<[a-zA-Z]`)
	for _, formula := range dom.All(dom.Below(p.root), isTeX) {
		tex, _ := bareTeX(formula)
		if found := marks.FindString(tex); found != "" {
			problem := "dev.to reads formulas as Markdown first, which may change " + found
			r.log.Add(fault.Place{File: p.doc.Name}.Note(problem, "check the formulas in its preview"))
			return
		}
	}
}

// katex writes a formula between dev.to's tags.
func katex(formula *html.Node) string {
	tex, display := bareTeX(formula)
	// TeX ignores these spaces, and Liquid then finds no tag of its own.
	tex = regexp.MustCompile(`\{[{%]+|\{$`).ReplaceAllStringFunc(tex, func(run string) string {
		return strings.ReplaceAll(run, "{", "{ ")
	})
	if display && dom.IsBlock(formula) && formula.Parent.Parent == nil {
		return "{% katex %}\n" + tex + "\n{% endkatex %}"
	}
	// A second line would fall out of a list or a quotation, and a pipe would end a cell.
	tex = regexp.MustCompile(`(^|[^\\])%.*\n`).ReplaceAllString(tex, "$1 ")
	tex = strings.ReplaceAll(tex, "\n", " ")
	for above := range formula.Ancestors() {
		if dom.Is(above, "table") {
			tex = strings.ReplaceAll(tex, "|", "&#124;")
		}
	}
	if display {
		return "{% katex %}" + tex + "{% endkatex %}"
	}
	return "{% katex inline %}" + tex + "{% endkatex %}"
}

// bareTeX takes the delimiters off a formula.
func bareTeX(formula *html.Node) (tex string, display bool) {
	tex = dom.RawText(formula)
	if dom.Is(formula, "script") && formula.FirstChild != nil {
		tex = formula.FirstChild.Data
	}
	tex = strings.TrimSpace(tex)
	pairs := []struct {
		opener, closer string
		display        bool
	}{{"$$", "$$", true}, {`\[`, `\]`, true}, {"$", "$", false}, {`\(`, `\)`, false}}
	for _, pair := range pairs {
		rest, opened := strings.CutPrefix(tex, pair.opener)
		inside, closed := strings.CutSuffix(rest, pair.closer)
		if opened && closed {
			return strings.TrimSpace(inside), pair.display
		}
	}
	return tex, dom.IsBlock(formula) || strings.HasPrefix(tex, `\begin`) ||
		strings.Contains(dom.Attr(formula, "type"), "display")
}
