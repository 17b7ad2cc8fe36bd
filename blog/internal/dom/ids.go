package dom

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
)

// Anchors returns every name in and below root that a link can aim at.
func Anchors(root *html.Node) map[string]bool {
	names := map[string]bool{}
	for n := range Tree(root) {
		if len(n.Attr) > 0 {
			names[Attr(n, "id")] = true
			if Is(n, "a") {
				names[Attr(n, "name")] = true
			}
		}
	}
	delete(names, "")
	return names
}

var idSelector = regexp.MustCompile(`#([\pL\pN_-]+)`)

var paintReference = regexp.MustCompile(`url\(["']?#([^"')]+)`)

// PrefixIDs renames every id below root, along with what refers to it there,
// so that the markup can share a page with other markup.
func PrefixIDs(root *html.Node, prefix string) {
	names := Anchors(root)
	if len(names) == 0 {
		return
	}
	rename := func(name string) string {
		if names[name] || names[address.Unescape(name)] {
			return prefix + name
		}
		return name
	}
	for n := range Below(root) {
		if n.Type == html.TextNode && n.Parent.Data == "style" {
			n.Data = replaceGroup(idSelector, n.Data, rename)
		}
		for i := range n.Attr {
			switch a := &n.Attr[i]; a.Key {
			case "id", "for", "list", "form", "popovertarget":
				a.Val = rename(a.Val)
			case "name":
				if Is(n, "a") {
					a.Val = rename(a.Val)
				}
			case "href":
				if name, local := strings.CutPrefix(a.Val, "#"); local {
					a.Val = "#" + rename(name)
				}
			case "headers", "aria-labelledby", "aria-describedby", "aria-controls", "aria-details":
				list := strings.Fields(a.Val)
				for j := range list {
					list[j] = rename(list[j])
				}
				a.Val = strings.Join(list, " ")
			case "style", "fill", "stroke", "clip-path", "mask", "filter", "marker-start", "marker-mid", "marker-end":
				a.Val = replaceGroup(paintReference, a.Val, rename)
			}
		}
	}
}
