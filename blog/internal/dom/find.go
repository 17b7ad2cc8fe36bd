package dom

import (
	"iter"

	"golang.org/x/net/html"
)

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

// Elements returns the children of n that are elements.
func Elements(n *html.Node) []*html.Node { return All(n.ChildNodes(), IsElement) }

// Closest returns n or its nearest ancestor that passes the test, or nil.
func Closest(n *html.Node, test func(*html.Node) bool) *html.Node {
	for n != nil && !test(n) {
		n = n.Parent
	}
	return n
}

// Common returns the nearest node that holds all the nodes, or nil.
func Common(nodes ...*html.Node) *html.Node {
	holder := nodes[0]
	for _, n := range nodes {
		holder = Closest(holder, func(outer *html.Node) bool { return Contains(outer, n) })
	}
	return holder
}

// Precedes reports whether a starts before b, in one tree.
func Precedes(a, b *html.Node) bool {
	return a != b && First(Tree(Common(a, b)), func(n *html.Node) bool { return n == a || n == b }) == a
}
