package dom

import (
	"slices"

	"golang.org/x/net/html"
)

// Shallow copies n without its children.
func Shallow(n *html.Node) *html.Node {
	return &html.Node{
		Type: n.Type, DataAtom: n.DataAtom, Data: n.Data, Namespace: n.Namespace, Attr: slices.Clone(n.Attr),
	}
}

// Clone copies n and all below it.
func Clone(n *html.Node) *html.Node {
	twin := Shallow(n)
	for child := n.FirstChild; child != nil; child = child.NextSibling {
		twin.AppendChild(Clone(child))
	}
	return twin
}

// Children returns n's child nodes.
func Children(n *html.Node) []*html.Node { return slices.Collect(n.ChildNodes()) }

// Remove takes nodes out of their trees.
func Remove(nodes ...*html.Node) {
	for _, n := range nodes {
		if n.Parent != nil {
			n.Parent.RemoveChild(n)
		}
	}
}

// Append moves nodes to the end of parent, and returns parent.
func Append(parent *html.Node, nodes ...*html.Node) *html.Node {
	for _, n := range nodes {
		Remove(n)
		parent.AppendChild(n)
	}
	return parent
}

// Fill makes nodes the only children of parent.
func Fill(parent *html.Node, nodes ...*html.Node) {
	Remove(Children(parent)...)
	Append(parent, nodes...)
}

// Replace moves nodes into the place of old.
func Replace(old *html.Node, nodes ...*html.Node) {
	for _, n := range nodes {
		Remove(n)
		old.Parent.InsertBefore(n, old)
	}
	Remove(old)
}

// Unwrap puts n's children in its place.
func Unwrap(n *html.Node) { Replace(n, Children(n)...) }
