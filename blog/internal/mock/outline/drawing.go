package outline

import (
	"encoding/json"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
	"madness/blog/internal/mock/hook"
)

// drawing is a node with its marks, as data for a script. With no tag and no text, it is only its children.
type drawing struct {
	Tag        string            `json:"tag,omitempty"`
	Namespace  string            `json:"ns,omitempty"`
	Text       string            `json:"text,omitempty"`
	Attributes map[string]string `json:"attrs,omitempty"`
	Children   []*drawing        `json:"in,omitempty"`
	Marks      []drawnMark       `json:"marks,omitempty"`
	Number     int               `json:"n,omitempty"` // if it is a mark's holder
}

type drawnMark struct {
	Role      Role            `json:"role"`
	Of        string          `json:"of"`
	Key       string          `json:"key,omitempty"`
	Attribute string          `json:"attr,omitempty"`
	Before    string          `json:"before,omitempty"`
	After     string          `json:"after,omitempty"`
	Follows   bool            `json:"follows,omitempty"`
	Holder    int             `json:"holder,omitempty"`
	Date      []example.Piece `json:"date,omitempty"`
	Separator *drawing        `json:"between,omitempty"`
}

// drawnList is an item, and the elements around it that lay it out, from the outside in.
type drawnList struct {
	HasPlace  bool       `json:"hasPlace,omitempty"` // else it is a card, and stands in for the page's posts
	Frames    []*drawing `json:"frames,omitempty"`
	Item      *drawing   `json:"item"`
	Separator *drawing   `json:"between,omitempty"`
}

// ResultDrawings returns each sample result as JSON, by the key of its mark. The outline must be settled.
func (o *Outline) ResultDrawings() map[string]string {
	drawn := map[string]string{}
	for _, m := range o.Marks {
		if m.Of == "search-results" {
			drawn[m.Key] = o.drawList(m, m.Node)
		}
	}
	return drawn
}

// CardDrawing returns a card in its frame as JSON, or "" if there is none. The outline must be settled.
func (o *Outline) CardDrawing() string {
	for m := range all(o.Marks) {
		if m.Of == "cards" || m.Of == "row" {
			return o.drawList(m, frameOf(m.Node))
		}
	}
	return ""
}

// drawer draws what is in one item.
type drawer struct {
	*Outline
	marks   map[*html.Node][]*Mark
	holders []*html.Node
}

func (o *Outline) drawList(item *Mark, frame *html.Node) string {
	d := drawer{Outline: o, marks: map[*html.Node][]*Mark{}}
	for m := range all(o.Marks) {
		if m != item && dom.Contains(item.Node, m.Node) {
			d.marks[m.Node] = append(d.marks[m.Node], m)
			d.holders = append(d.holders, m.Holder)
		}
	}
	list := drawnList{HasPlace: item.Of == "search-results",
		Item: d.node(item.Node, d.marks[item.Node]), Separator: d.markup(item.Separator)}
	for n := item.Node; n != frame; n = n.Parent {
		if !slices.Contains(o.Unwrapped, n.Parent) && !dom.Is(n.Parent, "html", "body", "main") {
			list.Frames = slices.Insert(list.Frames, 0, drawElement(n.Parent))
		}
	}
	encoded, _ := json.Marshal(list) // it is only strings and numbers
	return string(encoded)
}

func (d drawer) node(n *html.Node, marks []*Mark) *drawing {
	drawn := &drawing{}
	switch {
	case n.Type == html.TextNode:
		drawn.Text = collapsed(n.Data)
	case n.Type == html.ElementNode && !slices.Contains(d.Unwrapped, n):
		drawn = drawElement(n)
	}
	drawn.Number = slices.Index(d.holders, n) + 1
	if !slices.ContainsFunc(marks, func(m *Mark) bool { return m.Role == Markup }) {
		drawn.Children = d.siblings(n.FirstChild, nil)
	}
	for _, m := range marks {
		drawn.Marks = append(drawn.Marks, d.mark(m))
		if m.fills() && m.Role != Background { // no sample is published
			drawn.Text = ""
			delete(drawn.Attributes, m.Attribute)
		}
	}
	return drawn
}

// siblings draws the nodes from first up to end. Those that one mark spans become a group.
func (d drawer) siblings(first, end *html.Node) (drawn []*drawing) {
	for n := first; n != end && n != nil; n = n.NextSibling {
		marks := d.marks[n]
		at := slices.IndexFunc(marks, func(m *Mark) bool { return m.Last != nil && m.Last != n })
		switch {
		case at >= 0:
			span := marks[at]
			d.marks[n] = slices.Delete(marks, at, at+1)
			drawn = append(drawn,
				&drawing{Marks: []drawnMark{d.mark(span)}, Children: d.siblings(n, span.Last.NextSibling)})
			n = span.Last
		case !d.gone[n] && n.Type != html.CommentNode && !dom.Is(n, "script") && (n.Data != "" || marks != nil):
			drawn = append(drawn, d.node(n, marks))
		}
	}
	return drawn
}

func (d drawer) mark(m *Mark) drawnMark {
	drawn := drawnMark{Role: m.Role, Of: m.Of, Key: m.Key, Attribute: m.Attribute, Before: m.Before, After: m.After,
		Follows: m.Follows, Separator: d.markup(m.Separator)}
	if m.Holder != nil {
		drawn.Holder = slices.Index(d.holders, m.Holder) + 1
	}
	if m.WriteDate != nil {
		drawn.Date = example.Pieces(m.WriteDate, d.language)
	}
	return drawn
}

func (d drawer) markup(markup string) *drawing {
	if markup == "" {
		return nil
	}
	root, err := dom.Parse(markup)
	if err != nil {
		return nil
	}
	return &drawing{Children: d.siblings(root.FirstChild, nil)}
}

func drawElement(n *html.Node) *drawing {
	drawn := &drawing{Tag: n.Data, Namespace: n.Namespace, Attributes: map[string]string{}}
	for _, attribute := range n.Attr {
		if attribute.Key != searchPart && (attribute.Key != "id" || !hook.Is(attribute.Val)) {
			drawn.Attributes[attribute.Key] = attribute.Val
		}
	}
	return drawn
}

// collapsed spares every page the mock's indentation.
func collapsed(text string) string {
	if text != "" && strings.Trim(text, " \t\r\n") == "" {
		return " "
	}
	return text
}
