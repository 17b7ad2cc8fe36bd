package highlight

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// InlineStyles gives highlighted code its colours as style attributes. The
// block gets a background too, so that they read on any page.
func InlineStyles(root *html.Node) {
	for _, box := range dom.All(dom.Below(root), func(n *html.Node) bool { return dom.HasClass(n, Class) }) {
		for n := range dom.Below(box) {
			style := styleOf(dom.Attr(n, "class"))
			if dom.Is(n, "pre") {
				style = "background-color:#f6f5f1;color:#24221e;padding:1em;overflow-x:auto"
			}
			if style != "" && dom.Is(n, "pre", "span") && !dom.HasAttr(n, "style") {
				dom.SetAttr(n, "style", style)
			}
		}
	}
}

// styleOf is a palette of our own, since loading chroma's would slow every start.
func styleOf(class string) string {
	switch class {
	case "nf", "fm", "nc", "nn", "ne", "nd", "gh", "gu":
		return "color:#1f55a5"
	case "nb", "bp", "na", "no", "nv", "kt", "kc", "il":
		return "color:#6f3ba0"
	case "nt", "ow", "gd", "cp":
		return "color:#a3271f"
	case "gi", "dl":
		return "color:#25672e"
	case "", "err":
		return ""
	}
	return map[string]string{"k": "color:#a3271f", "s": "color:#25672e", "m": "color:#8a4b00", "l": "color:#8a4b00", "c": "color:#66625a;font-style:italic"}[strings.ToLower(class[:1])]
}
