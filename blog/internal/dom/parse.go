package dom

import (
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// Parse reads markup as the content of a div, which it returns. Whatever the
// markup leaves open or closes too often stays inside.
func Parse(markup string) (*html.Node, error) {
	if root := parseTidy(markup, new(Supply)); root != nil {
		return root, nil
	}
	return parseAny(markup)
}

func parseAny(markup string) (*html.Node, error) {
	root := Element("div")
	nodes, err := html.ParseFragment(strings.NewReader(markup), root)
	return Append(root, nodes...), err
}

// tidyParser reads markup that needs none of HTML's recovery, as Markdown
// writes it, in a fifth of the time. It gives up on anything else, and a fuzz
// test holds it to the same tree as parseAny's.
type tidyParser struct {
	rest   string
	open   *html.Node
	depth  int
	supply *Supply
}

const maxTidyDepth, maxTidyAttributes = 32, 32

func parseTidy(markup string, supply *Supply) *html.Node {
	if strings.IndexByte(markup, 0) >= 0 || strings.IndexByte(markup, '\r') >= 0 {
		return nil
	}
	root := Element("div")
	p := tidyParser{rest: markup, open: root, supply: supply}
	for p.rest != "" {
		var ok bool
		switch {
		case p.rest[0] != '<':
			ok = p.text()
		case strings.HasPrefix(p.rest, "</"):
			ok = p.endTag()
		case strings.HasPrefix(p.rest, "<!--"):
			ok = p.comment()
		default:
			ok = p.startTag()
		}
		if !ok {
			return nil
		}
	}
	return root
}

func (p *tidyParser) add(kind html.NodeType, data string) *html.Node {
	n := p.supply.Node(kind, data, len(p.rest)/16+1)
	p.open.AppendChild(n)
	return n
}

func (p *tidyParser) text() bool {
	end := strings.IndexByte(p.rest, '<')
	if end < 0 {
		end = len(p.rest)
	}
	text, ok := decodeTidy(p.rest[:end])
	p.add(html.TextNode, text)
	p.rest = p.rest[end:]
	return ok && p.open.DataAtom != atom.Pre // whose first newline is special
}

func decodeTidy(text string) (string, bool) {
	before, rest, found := strings.Cut(text, "&")
	if !found {
		return text, true
	}
	var out strings.Builder
	out.Grow(len(text))
	for ; found; before, rest, found = strings.Cut(rest, "&") {
		out.WriteString(before)
		var name string
		name, rest, found = strings.Cut(rest, ";")
		character := tidyEntity(name)
		if !found || character == "" {
			return "", false
		}
		out.WriteString(character)
	}
	out.WriteString(before)
	return out.String(), true
}

func tidyEntity(name string) string {
	switch name {
	case "amp":
		return "&"
	case "lt":
		return "<"
	case "gt":
		return ">"
	case "quot", "#34":
		return `"`
	case "#39", "#160", "ldquo", "rdquo", "lsquo", "rsquo", "ndash", "mdash", "hellip":
		return html.UnescapeString("&" + name + ";")
	}
	return ""
}

func (p *tidyParser) comment() bool {
	data, rest, closed := strings.Cut(p.rest[len("<!--"):], "-->")
	p.add(html.CommentNode, data)
	p.rest = rest
	return closed && !strings.ContainsAny(data, "&>")
}

func (p *tidyParser) endTag() (closed bool) {
	var name string
	name, p.rest, closed = strings.Cut(p.rest[len("</"):], ">")
	if !closed || p.depth == 0 || name != p.open.Data {
		return false
	}
	p.open, p.depth = p.open.Parent, p.depth-1
	return true
}

func (p *tidyParser) name() string {
	end := 0
	for end < len(p.rest) &&
		('a' <= p.rest[end] && p.rest[end] <= 'z' || '0' <= p.rest[end] && p.rest[end] <= '9' || p.rest[end] == '-') {
		end++
	}
	name := p.rest[:end]
	p.rest = p.rest[end:]
	return name
}

func (p *tidyParser) skip(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

func (p *tidyParser) startTag() bool {
	p.skip("<")
	n := p.add(html.ElementNode, p.name())
	n.DataAtom = atom.Lookup([]byte(n.Data))
	for p.skip(" ") {
		key := p.name()
		if key == "" || len(n.Attr) > maxTidyAttributes || HasAttr(n, key) || !p.skip(`="`) {
			return false
		}
		raw, rest, closed := strings.Cut(p.rest, `"`)
		value, ok := decodeTidy(raw)
		p.rest, n.Attr = rest, append(n.Attr, html.Attribute{Key: key, Val: value})
		if !closed || !ok {
			return false
		}
	}
	if !p.skip(">") || !p.mayHold(n.DataAtom) {
		return false
	}
	if tag := n.DataAtom; tag != atom.Br && tag != atom.Hr && tag != atom.Img {
		p.open, p.depth = n, p.depth+1
	}
	return p.depth <= maxTidyDepth
}

// mayHold reports whether HTML puts an element just where it is written.
func (p *tidyParser) mayHold(tag atom.Atom) bool {
	switch parent := p.open.DataAtom; tag {
	case atom.Em, atom.Strong, atom.Code, atom.Del, atom.Span, atom.Sup, atom.Sub, atom.Kbd, atom.Br, atom.Img:
		return true
	case atom.A:
		return First(p.open.Ancestors(), Tagged("a")) == nil && parent != atom.A
	case atom.Li:
		return parent == atom.Ul || parent == atom.Ol
	case atom.P, atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6, atom.Ul,
		atom.Ol, atom.Blockquote, atom.Pre, atom.Div, atom.Hr, atom.Figure, atom.Figcaption:
		return parent == atom.Div || parent == atom.Li || parent == atom.Blockquote || parent == atom.Figure
	default:
		return false
	}
}
