package dom

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// Attr returns an attribute's value, or "".
func Attr(n *html.Node, name string) string {
	if i := attrIndex(n, name); i >= 0 {
		return n.Attr[i].Val
	}
	return ""
}

// HasAttr reports whether n has the attribute, even an empty one.
func HasAttr(n *html.Node, name string) bool { return attrIndex(n, name) >= 0 }

// SetAttr sets or adds an attribute.
func SetAttr(n *html.Node, name, value string) {
	if i := attrIndex(n, name); i >= 0 {
		n.Attr[i].Val = value
	} else {
		n.Attr = append(n.Attr, html.Attribute{Key: name, Val: value})
	}
}

// RemoveAttr drops an attribute.
func RemoveAttr(n *html.Node, name string) {
	if i := attrIndex(n, name); i >= 0 {
		n.Attr = slices.Delete(n.Attr, i, i+1)
	}
}

func attrIndex(n *html.Node, name string) int {
	for i := range n.Attr {
		if n.Attr[i].Key == name {
			return i
		}
	}
	return -1
}

// Classes returns n's classes.
func Classes(n *html.Node) []string { return strings.Fields(Attr(n, "class")) }

// HasClass reports whether n has the class.
func HasClass(n *html.Node, class string) bool {
	return strings.Contains(Attr(n, "class"), class) && slices.Contains(Classes(n), class)
}

// AddClass adds the classes that n lacks.
func AddClass(n *html.Node, classes ...string) {
	all := Classes(n)
	had := len(all)
	has := map[string]bool{}
	for _, class := range all {
		has[class] = true
	}
	for _, class := range classes {
		if !has[class] {
			all, has[class] = append(all, class), true
		}
	}
	if len(all) > had {
		SetAttr(n, "class", strings.Join(all, " "))
	}
}

// RemoveClass drops classes, and the attribute with its last one.
func RemoveClass(n *html.Node, classes ...string) {
	left := slices.DeleteFunc(Classes(n), func(class string) bool { return slices.Contains(classes, class) })
	if len(left) == 0 {
		RemoveAttr(n, "class")
	} else {
		SetAttr(n, "class", strings.Join(left, " "))
	}
}
