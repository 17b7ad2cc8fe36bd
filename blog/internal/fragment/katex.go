package fragment

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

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
	for _, pair := range []struct {
		opener, closer string
		display        bool
	}{{"$$", "$$", true}, {`\[`, `\]`, true}, {"$", "$", false}, {`\(`, `\)`, false}} {
		rest, opened := strings.CutPrefix(tex, pair.opener)
		inside, closed := strings.CutSuffix(rest, pair.closer)
		if opened && closed {
			return strings.TrimSpace(inside), pair.display
		}
	}
	return tex, dom.IsBlock(formula) || strings.HasPrefix(tex, `\begin`) || strings.Contains(dom.Attr(formula, "type"), "display")
}
