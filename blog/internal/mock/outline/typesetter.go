package outline

import (
	"regexp"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// LoadsTypesetter reports whether a script for math stays as it is drawn.
func (o *Outline) LoadsTypesetter() bool {
	names := regexp.MustCompile(`(?i)katex|mathjax|temml|tex-`)
	return slices.ContainsFunc(o.DrawnNodes(), func(n *html.Node) bool {
		return dom.Is(n, "script") && names.MatchString(dom.Outer(n))
	})
}
