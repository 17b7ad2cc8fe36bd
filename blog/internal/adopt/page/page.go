// Package page is one HTML file that can be edited with its bytes kept, so
// that a diff shows only what was added.
package page

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// Page is a design's page. Change its tree, by these methods or directly, and
// Source writes anew only what changed.
type Page struct {
	Name, Lang string
	Root       *html.Node
	Notes      []Note

	spellings map[*html.Node]*spelling
}

// Note is a decision about a node, or a doubt if it has a remedy.
type Note struct {
	Node         *html.Node
	Text, Remedy string
}

// Parse reads a page. One in another encoding becomes UTF-8, and says so.
func Parse(name string, raw []byte) (*Page, error) {
	text := string(raw)
	recoded := !utf8.Valid(raw) || slices.Contains(raw[:min(len(raw), 32)], 0)
	if recoded {
		text, _ = source.Decode(raw)
	}
	root, spellings, err := read(text)
	if err != nil {
		problem := "this is no HTML that can be read: " + err.Error()
		return nil, fault.Place{File: name}.Error(problem, "close the elements that are left open")
	}
	p := &Page{Name: name, Root: root, spellings: spellings}
	p.Lang = dom.Attr(dom.First(dom.Tree(root), dom.Tagged("html")), "lang")
	if recoded {
		p.declareUTF8()
	}
	return p, nil
}

func (p *Page) declareUTF8() {
	const why = "the page is now in UTF-8"
	meta := dom.First(dom.Tree(p.Root), func(n *html.Node) bool {
		return dom.Is(n, "meta") &&
			(dom.HasAttr(n, "charset") || strings.EqualFold(dom.Attr(n, "http-equiv"), "content-type"))
	})
	if meta == nil {
		head := dom.First(dom.Tree(p.Root), dom.Tagged("head"))
		meta = dom.Element("meta")
		p.Insert(head, head.FirstChild, meta)
	}
	if dom.HasAttr(meta, "http-equiv") {
		p.SetAttr(meta, "content", "text/html; charset=utf-8", why)
	} else {
		p.SetAttr(meta, "charset", "utf-8", why)
	}
}

// Line is where n starts in the file as it was read. A new node is at its parent's line.
func (p *Page) Line(n *html.Node) int {
	for ; n != nil; n = n.Parent {
		if s := p.spellings[n]; s != nil && s.line > 0 {
			return s.line
		}
	}
	return 1
}

// Hook gives n a hook, unless it has it. what says what n was taken for.
func (p *Page) Hook(n *html.Node, hook, what string) {
	switch onlyID := hook == "main-rss" || hook == "rss-feed" || hook == "main-css"; {
	case dom.HasClass(n, hook), dom.Attr(n, "id") == hook, onlyID && dom.HasAttr(n, "id"):
		return
	case onlyID:
		dom.SetAttr(n, "id", hook)
	case dom.Attr(n, "class") == "":
		dom.SetAttr(n, "class", hook)
	default:
		dom.SetAttr(n, "class", dom.Attr(n, "class")+" "+hook)
	}
	p.Decide(n, what+": "+hook)
}

// SetAttr sets an attribute. what says why, and may be empty.
func (p *Page) SetAttr(n *html.Node, name, value, what string) {
	if dom.HasAttr(n, name) && dom.Attr(n, name) == value {
		return
	}
	dom.SetAttr(n, name, value)
	if what != "" {
		p.Decide(n, what+": "+name+`="`+value+`"`)
	}
}

// Decide records a decision for the report.
func (p *Page) Decide(n *html.Node, what string) { p.Notes = append(p.Notes, Note{n, what, ""}) }

// Unsure records a doubt. The remedy names the hook to add.
func (p *Page) Unsure(n *html.Node, problem, remedy string) {
	p.Notes = append(p.Notes, Note{n, problem, remedy})
}

// Wrap puts a new element around the siblings from first to last.
func (p *Page) Wrap(first, last *html.Node, tag string) *html.Node {
	wrapper, end := dom.Element(tag), last.NextSibling
	p.spellings[wrapper] = &spelling{line: p.Line(first), isNew: true}
	first.Parent.InsertBefore(wrapper, first)
	for wrapper.NextSibling != end && wrapper.NextSibling != nil {
		dom.Append(wrapper, wrapper.NextSibling)
	}
	return wrapper
}

// WrapText puts a new element around text.Data[from:to]. The node keeps what
// comes before, even if that is nothing, so earlier offsets stay good.
func (p *Page) WrapText(text *html.Node, from, to int, tag string) *html.Node {
	if to < len(text.Data) {
		p.split(text, to)
	}
	middle := p.split(text, from)
	return p.Wrap(middle, middle, tag)
}

// Insert adds a new node or a clone to parent; at the end if before is nil.
func (p *Page) Insert(parent, before, n *html.Node) { parent.InsertBefore(n, before) }

// Clone copies n and all below it, spelled as they are.
func (p *Page) Clone(n *html.Node) *html.Node {
	twin := dom.Shallow(n)
	if s := p.spellings[n]; s != nil {
		p.spellings[twin] = s.copyFor(n, twin)
	}
	for child := range n.ChildNodes() {
		twin.AppendChild(p.Clone(child))
	}
	return twin
}

// Borrow lets nodes of another page be moved into this one, spelled as they are.
func (p *Page) Borrow(other *Page) {
	for n, s := range other.spellings {
		p.spellings[n] = s
	}
}
