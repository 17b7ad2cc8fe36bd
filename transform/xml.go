package transform

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"golang.org/x/net/html"
)

// maxXMLDepth is the limit that the HTML parser has, too.
const maxXMLDepth = 512

var declaredEncoding = regexp.MustCompile(`(encoding\s*=\s*["'])([^"']*)`)

// ParseXML reads an XML mock from UTF-8 text; name is for messages. Prefixes,
// case, comments and the declaration survive, except that a declared encoding
// becomes UTF-8, which templates write.
func ParseXML(name, source string) (*Mock, error) {
	m := newMock(name, true)
	// Parsers accept a declaration only at the very start.
	text := strings.TrimLeft(source, "\uFEFF \t\r\n")
	skipped := strings.Count(source[:len(source)-len(text)], "\n")
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }

	open, depth := m.root, 0
	for {
		line, _ := decoder.InputPos()
		here := Position{name, line + skipped}
		token, err := decoder.RawToken()
		switch {
		case errors.Is(err, io.EOF) && open == m.root:
			return m, nil
		case errors.Is(err, io.EOF):
			return nil, &Error{
				m.Position(open), fmt.Sprintf("<%s> is never closed", open.Data), fmt.Sprintf("add </%s>", open.Data),
			}
		case err != nil:
			if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
				here.Line, err = syntax.Line+skipped, errors.New(syntax.Msg)
			}
			return nil, &Error{
				here, "malformed XML: " + err.Error(), "quote every attribute, and write & as &amp; and < as &lt;",
			}
		}
		if end, ok := token.(xml.EndElement); ok {
			if open == m.root || open.Data != qualified(end.Name) {
				return nil, &Error{here, fmt.Sprintf("</%s> closes nothing that is open here", qualified(end.Name)),
					"close elements in the reverse of the order they were opened in"}
			}
			open, depth = open.Parent, depth-1
			continue
		}
		n := xmlNode(token)
		open.AppendChild(n)
		if n.Type == html.ElementNode {
			m.positions[n] = here
			open, depth = n, depth+1
			if depth > maxXMLDepth {
				return nil, &Error{here, fmt.Sprintf("elements nest deeper than %d", maxXMLDepth),
					"close the elements that are left open"}
			}
		}
	}
}

func xmlNode(token xml.Token) *html.Node {
	n := &html.Node{Type: html.RawNode}
	switch t := token.(type) {
	case xml.StartElement:
		n.Type, n.Data = html.ElementNode, qualified(t.Name)
		for _, a := range t.Attr {
			n.Attr = append(n.Attr, html.Attribute{Key: qualified(a.Name), Val: a.Value})
		}
	case xml.CharData:
		n.Type, n.Data = html.TextNode, string(t)
	case xml.Comment:
		n.Type, n.Data = html.CommentNode, string(t)
	case xml.Directive:
		n.Data = "<!" + string(t) + ">"
	case xml.ProcInst:
		text := string(t.Inst)
		found := declaredEncoding.FindStringSubmatch(text)
		if t.Target == "xml" && found != nil && !strings.EqualFold(found[2], "utf-8") {
			text = declaredEncoding.ReplaceAllString(text, "${1}utf-8")
		}
		n.Data = "<?" + t.Target + " " + text + "?>"
	}
	return n
}

func qualified(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return name.Space + ":" + name.Local
}
