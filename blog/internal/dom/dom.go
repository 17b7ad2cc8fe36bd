// Package dom has the small things that everything working on HTML nodes needs.
package dom

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// Element makes an element with attributes given as names and values in turn.
func Element(tag string, attributes ...string) *html.Node {
	n := &html.Node{Type: html.ElementNode, Data: tag, DataAtom: atom.Lookup([]byte(tag))}
	for pair := range slices.Chunk(attributes, 2) {
		SetAttr(n, pair[0], pair[1])
	}
	return n
}

// TextNode makes a text node.
func TextNode(text string) *html.Node { return &html.Node{Type: html.TextNode, Data: text} }

// Is reports whether n is an HTML element with one of the tags. The title or
// the link of an SVG is not.
func Is(n *html.Node, tags ...string) bool {
	return n != nil && n.Type == html.ElementNode && n.Namespace == "" && slices.Contains(tags, n.Data)
}

// IsHeading reports whether n is one of h1 to h6.
func IsHeading(n *html.Node) bool {
	return n.Type == html.ElementNode && len(n.Data) == 2 && n.Data[0] == 'h' && '1' <= n.Data[1] && n.Data[1] <= '6'
}

// IsBlock reports whether n is an element that a paragraph cannot hold.
func IsBlock(n *html.Node) bool {
	return IsHeading(n) || Is(n, "address", "article", "aside", "blockquote", "center", "details", "dialog", "dd", "div", "dl", "dt", "fieldset", "figcaption",
		"figure", "footer", "form", "header", "hgroup", "hr", "li", "main", "menu", "nav", "ol", "p", "pre", "section", "summary", "table", "ul")
}

// IsBlank reports whether n shows nothing: a comment, or white space.
func IsBlank(n *html.Node) bool {
	return n.Type == html.CommentNode || n.Type == html.TextNode && strings.TrimSpace(n.Data) == ""
}

// IsAlone reports whether all of n's siblings are blank.
func IsAlone(n *html.Node) bool {
	before, after := n.PrevSibling, n.NextSibling
	for before != nil && IsBlank(before) {
		before = before.PrevSibling
	}
	for after != nil && IsBlank(after) {
		after = after.NextSibling
	}
	return before == nil && after == nil
}

// HasWords reports whether text has a letter or a digit.
func HasWords(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}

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

// Tree yields n and all below it, in document order.
func Tree(n *html.Node) iter.Seq[*html.Node] {
	return func(yield func(*html.Node) bool) {
		for at := n; at != nil && yield(at); {
			at = following(at, n)
		}
	}
}

// Below yields all that is below n. Every body is walked a dozen times, and
// this loop takes half the time of the recursion in html.Node.Descendants.
func Below(n *html.Node) iter.Seq[*html.Node] {
	return func(yield func(*html.Node) bool) {
		for at := n.FirstChild; at != nil && yield(at); {
			at = following(at, n)
		}
	}
}

func following(n, root *html.Node) *html.Node {
	if n.FirstChild != nil {
		return n.FirstChild
	}
	for ; n != root && n != nil; n = n.Parent {
		if n.NextSibling != nil {
			return n.NextSibling
		}
	}
	return nil
}

// First returns the first of the nodes that passes the test, or nil.
func First(nodes iter.Seq[*html.Node], test func(*html.Node) bool) *html.Node {
	for n := range nodes {
		if test(n) {
			return n
		}
	}
	return nil
}

// All returns the nodes that pass the test. The tree may then be changed.
func All(nodes iter.Seq[*html.Node], test func(*html.Node) bool) []*html.Node {
	var found []*html.Node
	for n := range nodes {
		if test(n) {
			found = append(found, n)
		}
	}
	return found
}

// Tagged is a test for elements with one of the tags.
func Tagged(tags ...string) func(*html.Node) bool {
	return func(n *html.Node) bool { return Is(n, tags...) }
}

// Contains reports whether n is outer or lies inside it.
func Contains(outer, n *html.Node) bool {
	for n != nil && n != outer {
		n = n.Parent
	}
	return n != nil
}

// Depth returns how deeply elements nest below n.
func Depth(n *html.Node) int {
	deepest := 0
	for child := n.FirstChild; child != nil; child = child.NextSibling {
		if child.Type == html.ElementNode {
			deepest = max(deepest, 1+Depth(child))
		}
	}
	return deepest
}
