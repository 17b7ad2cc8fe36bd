package dom

import (
	"strings"

	"golang.org/x/net/html"
)

// Dress gives the outermost elements of some markup the classes for their
// tags, unless they have classes of their own.
func Dress(markup string, classes map[string]string) string {
	root, err := Parse(markup)
	if err != nil {
		return markup
	}
	for n := range root.ChildNodes() {
		class := strings.TrimSpace(classes[n.Data])
		if n.Type == html.ElementNode && class != "" && !HasAttr(n, "class") {
			SetAttr(n, "class", class)
		}
	}
	return Inner(root)
}
