package page

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// token is a piece of the file. A start tag knows the element that it made,
// and the attributes which that had.
type token struct {
	kind       html.TokenType
	raw, data  string
	line       int
	element    *html.Node
	attributes []html.Attribute
}

// spelling is the tokens that are written for a node, around its children.
// Every token belongs to one node, in order, so an unchanged tree gives the file.
type spelling struct {
	stray, open, close []*token // stray is what the parser skipped before the node
	data               string   // of a text, as it was read
	line               int
	isNew, isImplied   bool
}

const numberAttribute = "madness-token"

func read(text string) (*html.Node, map[*html.Node]*spelling, error) {
	body, marked := strings.CutPrefix(text, "\uFEFF")
	tokens, numbered := tokenize(body)
	// The parser keeps no positions, so the tags carry their numbers through it.
	root, err := html.Parse(strings.NewReader(numbered))
	if err != nil {
		return nil, nil, err
	}
	r := &reader{tokens: tokens, spellings: map[*html.Node]*spelling{}}
	r.visit(root)
	r.spellings[root].close = r.takeTo(len(tokens))
	if marked {
		r.spellings[root].open = []*token{{raw: "\uFEFF"}}
	}
	return root, r.spellings, nil
}

func tokenize(text string) (tokens []*token, numbered string) {
	var out strings.Builder
	line, done, drawings := 1, 0, 0
	z := html.NewTokenizer(strings.NewReader(text))
	for kind := z.Next(); kind != html.ErrorToken; kind = z.Next() {
		t := &token{kind: kind, raw: string(z.Raw()), line: line}
		t.data = z.Token().Data
		switch {
		case t.data == "svg" && kind == html.StartTagToken:
			drawings++
		case t.data == "svg" && kind == html.EndTagToken:
			drawings = max(drawings-1, 0)
		case drawings > 0 && t.isStart(): // where title and style are elements like any other
			z.NextIsNotRawText()
		}
		if end := strings.IndexAny(t.raw, tagNameEnd); t.isStart() {
			fmt.Fprintf(&out, `%s %s="%d" %s`, t.raw[:end], numberAttribute, len(tokens), t.raw[end:])
		} else {
			out.WriteString(t.raw)
		}
		tokens = append(tokens, t)
		line, done = line+strings.Count(t.raw, "\n"), done+len(t.raw)
	}
	return append(tokens, &token{raw: text[done:], line: line}), out.String()
}

func (t *token) isStart() bool {
	return t.kind == html.StartTagToken || t.kind == html.SelfClosingTagToken
}

func (t *token) isBlank() bool { return t.kind == html.TextToken && strings.TrimSpace(t.data) == "" }

// reader deals the tokens out to the nodes.
type reader struct {
	tokens    []*token
	next      int
	spellings map[*html.Node]*spelling
}

func (r *reader) takeTo(end int) []*token {
	taken := r.tokens[r.next:max(end, r.next)]
	r.next += len(taken)
	return taken
}

func (r *reader) visit(n *html.Node) {
	s := &spelling{data: n.Data}
	r.spellings[n] = s
	switch n.Type {
	case html.ElementNode:
		r.start(n, s)
	case html.TextNode:
		r.text(n, s)
	case html.CommentNode:
		r.single(html.CommentToken, s)
	case html.DoctypeNode:
		r.single(html.DoctypeToken, s)
	}
	for child := range n.ChildNodes() {
		r.visit(child)
	}
	if n.Type == html.ElementNode {
		r.end(n, s)
	}
}

func (r *reader) start(n *html.Node, s *spelling) {
	at, err := strconv.Atoi(dom.Attr(n, numberAttribute))
	dom.RemoveAttr(n, numberAttribute)
	if err != nil || at < 0 || at >= len(r.tokens) {
		s.isImplied = true
		return
	}
	t := r.tokens[at]
	s.line = t.line
	if t.element == nil { // else the parser has opened it again
		t.element, t.attributes = n, slices.Clone(n.Attr)
	}
	isLate := dom.Is(n, "html", "body") && slices.ContainsFunc(r.tokens[r.next:max(at, r.next)], (*token).isStart)
	if !isLate {
		s.stray, s.open = r.takeTo(at), r.takeTo(at+1)
	}
}

// find looks for a token among those that make no node.
func (r *reader) find(wanted, ends func(*token) bool) (int, bool) {
	for i, t := range r.tokens[r.next:] {
		if wanted(t) {
			return r.next + i, true
		}
		if ends(t) || t.kind != html.EndTagToken && !t.isBlank() {
			break
		}
	}
	return 0, false
}

func never(*token) bool { return false }

func (r *reader) single(kind html.TokenType, s *spelling) {
	if at, ok := r.find(func(t *token) bool { return t.kind == kind }, never); ok {
		s.stray, s.open, s.line = r.takeTo(at), r.takeTo(at+1), r.tokens[at].line
	}
}

// text takes several tokens if the parser joined them across stray end tags.
func (r *reader) text(n *html.Node, s *spelling) {
	first, left := r.next, len(strings.Join(strings.Fields(n.Data), ""))
	if left == 0 && r.tokens[first].isBlank() {
		r.next++
	}
	for left > 0 {
		at, ok := r.find(func(t *token) bool { return t.kind == html.TextToken && !t.isBlank() }, never)
		if !ok {
			break
		}
		r.next, left = at+1, left-len(strings.Join(strings.Fields(r.tokens[at].data), ""))
	}
	s.open, s.line = r.tokens[first:r.next], r.tokens[first].line
}

func (r *reader) end(n *html.Node, s *spelling) {
	closes := func(t *token, n *html.Node) bool {
		return t.kind == html.EndTagToken && strings.EqualFold(t.data, n.Data)
	}
	closesOuter := func(t *token) bool {
		return dom.First(n.Ancestors(), func(outer *html.Node) bool { return closes(t, outer) }) != nil
	}
	if at, ok := r.find(func(t *token) bool { return closes(t, n) }, closesOuter); ok {
		s.close = r.takeTo(at + 1)
	}
}
