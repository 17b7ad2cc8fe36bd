package transform

import (
	"bytes"
	"fmt"
	"iter"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// ParseHTML reads an HTML mock from UTF-8 text; name is for messages. Source
// with a doctype or an html, head or body tag is a whole document. Any other
// is a piece, and renders as one.
func ParseHTML(name, source string) (*Mock, error) {
	source = strings.TrimPrefix(source, "\uFEFF")
	numbered, whole := numberTags(source)
	m := newMock(name, false)
	root, err := parseTree(source, whole)
	if err != nil {
		return nil, &Error{Position{File: name}, err.Error(), "close the elements that are left open"}
	}
	m.root = root
	// The parser keeps no positions, so they come from a twin whose tags carry them.
	if twin, err := parseTree(numbered, whole); err == nil {
		m.copyLines(twin)
	}
	return m, nil
}

const lineAttribute = "transform-line"

func numberTags(source string) (numbered string, whole bool) {
	var out strings.Builder
	line := 1
	tokens := html.NewTokenizer(strings.NewReader(source))
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		raw := tokens.Raw()
		if kind == html.StartTagToken || kind == html.SelfClosingTagToken {
			end := bytes.IndexAny(raw, " \t\r\n\f/>")
			fmt.Fprintf(&out, `%s %s="%d" %s`, raw[:end], lineAttribute, line, raw[end:])
			tag := atom.Lookup(bytes.ToLower(raw[1:end]))
			whole = whole || tag == atom.Html || tag == atom.Head || tag == atom.Body
		} else {
			out.Write(raw)
			whole = whole || kind == html.DoctypeToken
		}
		line += bytes.Count(raw, []byte("\n"))
	}
	return out.String(), whole
}

func parseTree(source string, whole bool) (*html.Node, error) {
	if whole {
		return html.Parse(strings.NewReader(source))
	}
	// A template may hold anything, table rows included.
	return parseInside(&html.Node{Type: html.ElementNode, Data: "template", DataAtom: atom.Template}, source)
}

func parseInside(context *html.Node, source string) (*html.Node, error) {
	nodes, err := html.ParseFragment(strings.NewReader(source), context)
	root := &html.Node{Type: html.DocumentNode}
	for _, n := range nodes {
		root.AppendChild(n)
	}
	return root, err
}

func (m *Mock) copyLines(twin *html.Node) {
	next, stop := iter.Pull(twin.Descendants())
	defer stop()
	for n := range m.root.Descendants() {
		numbered, ok := next()
		if !ok || numbered.Type != n.Type {
			return
		}
		for _, a := range numbered.Attr {
			if line, err := strconv.Atoi(a.Val); a.Key == lineAttribute && err == nil {
				m.positions[n] = Position{m.name, line}
			}
		}
	}
}

func isVoid(n *html.Node) bool {
	switch n.Data {
	case "area", "base", "br", "col", "embed", "hr", "img", "input",
		"keygen", "link", "meta", "param", "source", "track", "wbr":
		return n.Namespace == ""
	}
	return false
}

// isRawText reports whether a parser takes n's content without decoding it.
func isRawText(n *html.Node) bool {
	switch n.Data {
	case "script", "style", "iframe", "noembed", "noframes", "plaintext", "xmp":
		return n.Namespace == ""
	case "noscript": // ParseHTML leaves it one text, so any elements were put there as markup
		for child := range n.ChildNodes() {
			if child.Type == html.ElementNode {
				return false
			}
		}
		return n.Namespace == ""
	}
	return false
}

// dropsNewline reports whether a parser drops a newline after n's start tag.
func dropsNewline(n *html.Node) bool {
	return n.Namespace == "" && (n.Data == "pre" || n.Data == "textarea" || n.Data == "listing")
}
