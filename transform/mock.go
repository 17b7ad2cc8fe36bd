package transform

import (
	"fmt"
	"slices"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"
)

// Mock is parsed markup that knows where each of its nodes was written.
// [Compile] works on a copy, so one mock serves any number of templates.
type Mock struct {
	name      string
	xml       bool
	root      *html.Node
	positions map[*html.Node]Position
}

func newMock(name string, xml bool) *Mock {
	return &Mock{name, xml, &html.Node{Type: html.DocumentNode}, map[*html.Node]Position{}}
}

// Document is the mock's own DOM. Changes to it show in later compilations.
func (m *Mock) Document() *goquery.Document {
	return goquery.NewDocumentFromNode(m.root)
}

// Position tells where n was written, or else its nearest ancestor.
func (m *Mock) Position(n *html.Node) Position {
	for ; n != nil; n = n.Parent {
		if position, ok := m.positions[n]; ok {
			return position
		}
	}
	return Position{File: m.name}
}

// Import returns a deep copy of n, a node of from, to be placed in m's
// document. Faults in the copy are blamed on the place of the original.
func (m *Mock) Import(from *Mock, n *html.Node) *html.Node {
	twin := &html.Node{
		Type: n.Type, DataAtom: n.DataAtom, Data: n.Data, Namespace: n.Namespace, Attr: slices.Clone(n.Attr),
	}
	if position, ok := from.positions[n]; ok {
		m.positions[twin] = position
	}
	for child := range n.ChildNodes() {
		twin.AppendChild(m.Import(from, child))
	}
	return twin
}

// Snippet returns a mock of the first element that matches the selector.
func (m *Mock) Snippet(selector string) (*Mock, error) {
	found, err := m.query(selector, m.root, span{m.root, m.root})
	if err != nil {
		return nil, err
	}
	if len(found) == 0 {
		return nil, m.noMatch(selector, m.root)
	}
	return m.SnippetOf(found[0]), nil
}

// SnippetOf returns a mock of copies of some of m's nodes.
func (m *Mock) SnippetOf(nodes ...*html.Node) *Mock {
	part := newMock(m.name, m.xml)
	for _, n := range nodes {
		part.root.AppendChild(part.Import(m, n))
	}
	return part
}

// query finds, in document order, the matching elements in and below the
// spans. A malformed selector is blamed on the node at.
func (m *Mock) query(selector string, at *html.Node, within ...span) ([]*html.Node, error) {
	matcher, err := cascadia.ParseGroup(selector)
	if err != nil {
		return nil, &Error{
			m.Position(at), fmt.Sprintf("malformed selector %q: %v", selector, err), "write it as in a stylesheet",
		}
	}
	matches := matcher.Match
	if m.xml {
		twins := map[*html.Node]*html.Node{}
		lowerCased(m.root, twins)
		matches = func(n *html.Node) bool { return twins[n] != nil && matcher.Match(twins[n]) }
	}
	var found []*html.Node
	seen := map[*html.Node]bool{}
	for _, s := range within {
		for n := range s.tree() {
			if n.Type == html.ElementNode && matches(n) && !seen[n] {
				seen[n] = true
				found = append(found, n)
			}
		}
	}
	return found, nil
}

func (m *Mock) noMatch(selector string, at *html.Node) error {
	return &Error{m.Position(at), fmt.Sprintf("nothing matches %q", selector),
		"draw such an element in the mock, or correct the selector"}
}

// lowerCased builds the tree that cascadia can match, as it lower-cases the
// names in a selector.
func lowerCased(n *html.Node, twins map[*html.Node]*html.Node) *html.Node {
	twin := &html.Node{Type: n.Type, Data: n.Data}
	if n.Type == html.ElementNode {
		twin.Data = strings.ToLower(n.Data)
	}
	for _, a := range n.Attr {
		twin.Attr = append(twin.Attr, html.Attribute{Key: strings.ToLower(a.Key), Val: a.Val})
	}
	for child := range n.ChildNodes() {
		twin.AppendChild(lowerCased(child, twins))
	}
	twins[n] = twin
	return twin
}
