package hook

import (
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// IsForScript reports whether n is a template whose content only a script puts on the page.
func IsForScript(n *html.Node) bool {
	return dom.Is(n, "template") && !Has(Live)(n) && !dom.HasAttr(n, "shadowrootmode")
}
