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
	case "", "err", "line":
		return ""
	}
	return map[string]string{"k": "color:#a3271f", "s": "color:#25672e", "m": "color:#8a4b00", "l": "color:#8a4b00",
		"c": "color:#66625a;font-style:italic"}[strings.ToLower(class[:1])]
}

// LineNumber is the attribute that holds the number of a line of code.
const LineNumber = "data-line"

// InlineLines shows the numbers and marks of lines where there is no stylesheet to draw them.
func InlineLines(root *html.Node) {
	const numberStyle = "display:inline-block;min-width:2.5em;color:#66625a;-webkit-user-select:none;user-select:none"
	isLine := func(n *html.Node) bool { return dom.HasClass(n, "line") && dom.Is(n.Parent, "code") }
	for _, line := range dom.All(dom.Below(root), isLine) {
		if dom.Is(line, "mark") {
			dom.SetAttr(line, "style", "display:block;background-color:#f3e6bd;color:#24221e")
		}
		if dom.HasAttr(line, LineNumber) {
			number := dom.Element("span", "aria-hidden", "true", "style", numberStyle)
			line.InsertBefore(dom.Append(number, dom.TextNode(dom.Attr(line, LineNumber))), line.FirstChild)
		}
	}
}
