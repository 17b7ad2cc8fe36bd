package transform_test

import (
	"fmt"
	"slices"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"

	"madness/transform"
)

// record is the data of the property test.
type record struct {
	Text  string
	Flag  bool
	Items []*record
}

func (d *record) text() string     { return d.Text }
func (d *record) flag() bool       { return d.Flag }
func (d *record) items() []*record { return d.Items }
func (d *record) markup() transform.HTML {
	return transform.HTML("<span>" + html.EscapeString(d.Text) + "</span>")
}

func (d *record) first() (*record, bool) {
	if len(d.Items) == 0 {
		return nil, false
	}
	return d.Items[0], true
}

// rule is a line of a rule table as data, so that two engines can run it.
type rule struct {
	Selector, Verb string
	Inner          []rule
}

// verb pairs a transformation with the same thing done by hand. In the
// interpreter each element sits in <x-slot><x-core>, which stand for its place
// and for itself, and are unwrapped at the end.
type verb struct {
	compiled func(r *transform.Rules[*record], s transform.Selection[*record])
	byHand   func(slot, core, element *goquery.Selection, d *record)
}

func textNode(d *record) *html.Node { return &html.Node{Type: html.TextNode, Data: d.Text} }

type (
	rules     = *transform.Rules[*record]
	selection = transform.Selection[*record]
	nodes     = *goquery.Selection
)

var verbs = map[string]verb{
	"content": {
		func(_ rules, s selection) { s.Content((*record).text) },
		func(_, _, e nodes, d *record) { e.Empty(); e.AppendNodes(textNode(d)) }},
	"html-content": {
		func(_ rules, s selection) { s.HTMLContent((*record).markup) },
		func(_, _, e nodes, d *record) { e.SetHtml(string(d.markup())) }},
	"substitute": {
		func(r rules, s selection) { s.Substitute(r.Text((*record).text)) },
		func(_, core, _ nodes, d *record) { core.Empty(); core.AppendNodes(textNode(d)) }},
	"append": {
		func(r rules, s selection) { s.Append(r.Text((*record).text)) },
		func(_, _, e nodes, d *record) { e.AppendNodes(textNode(d)) }},
	"prepend": {
		func(r rules, s selection) { s.Prepend(r.HTML((*record).markup)) },
		func(_, _, e nodes, d *record) { e.PrependHtml(string(d.markup())) }},
	"before": {
		func(r rules, s selection) { s.Before(r.Text((*record).text)) },
		func(slot, _, _ nodes, d *record) { slot.ChildrenFiltered("x-wrap").BeforeNodes(textNode(d)) }},
	"after": {
		func(r rules, s selection) { s.After(r.Text((*record).text)) },
		func(slot, _, _ nodes, d *record) { slot.ChildrenFiltered("x-wrap").AfterNodes(textNode(d)) }},
	"wrap": {
		func(_ rules, s selection) { s.Wrap("aside") },
		func(slot, _, _ nodes, _ *record) { slot.ChildrenFiltered("x-wrap").WrapInnerHtml("<aside></aside>") }},
	"unwrap": {
		func(_ rules, s selection) { s.Unwrap() },
		func(_, _, e nodes, _ *record) { e.SetAttr("x-unwrap", "") }},
	"remove": {
		func(_ rules, s selection) { s.Remove() },
		func(slot, _, _ nodes, _ *record) { slot.Empty() }},
	"keep-if": {
		func(_ rules, s selection) { s.KeepIf((*record).flag) },
		func(slot, _, _ nodes, d *record) {
			if !d.Flag {
				slot.Empty()
			}
		}},
	"set-attr": {
		func(_ rules, s selection) { s.SetAttr("title", (*record).text) },
		func(_, _, e nodes, d *record) { e.SetAttr("title", d.Text) }},
	"remove-attr": {
		func(_ rules, s selection) { s.RemoveAttr("title") },
		func(_, _, e nodes, _ *record) { e.RemoveAttr("title") }},
	"add-class": {
		func(_ rules, s selection) { s.AddClass("a") },
		func(_, _, e nodes, _ *record) { e.AddClass("a") }},
	"remove-class": {
		func(_ rules, s selection) { s.RemoveClass("b") },
		func(_, _, e nodes, _ *record) { e.RemoveClass("b") }},
	"callback": {
		func(_ rules, s selection) { s.Callback(func(nodes, *record) {}) },
		func(_, _, _ nodes, _ *record) {}},
}

func compiledRules(table []rule) func(rules) {
	return func(r rules) {
		for _, line := range table {
			switch s := r.Maybe(line.Selector); line.Verb {
			case "clone-for":
				s.Do(transform.CloneFor((*record).items, compiledRules(line.Inner)))
			case "with":
				s.Do(transform.With((*record).first, compiledRules(line.Inner)))
			default:
				verbs[line.Verb].compiled(r, s)
			}
		}
	}
}

// interpret applies the rules to a copy of the mock, one goquery call after
// another. Every element of the mock has a number in data-n.
func interpret(mock *goquery.Selection, table []rule, d *record) *goquery.Selection {
	page := mock.Clone()
	page.Find("[data-n]").Each(func(_ int, e nodes) {
		e.WrapHtml(fmt.Sprintf(`<x-slot n="%[1]s"><x-wrap><x-core of="%[1]s"></x-core></x-wrap></x-slot>`, e.AttrOr("data-n", "")))
	})
	interpretIn(mock, page, table, d)
	page.Find("x-slot, x-wrap, x-core, [x-unwrap]").Each(func(_ int, e nodes) { e.ReplaceWithSelection(e.Contents()) })
	return page
}

func interpretIn(mock, scope nodes, table []rule, d *record) {
	for _, line := range table {
		for _, drawn := range mock.Find(line.Selector).EachIter() {
			n := drawn.AttrOr("data-n", "")
			own := `[n="` + n + `"]`
			for _, slot := range scope.Find(own).Union(scope.Filter(own)).EachIter() {
				if line.Inner == nil {
					verbs[line.Verb].byHand(slot, slot.Find(`[of="`+n+`"]`), slot.Find(`[data-n="`+n+`"]`), d)
					continue
				}
				for i, item := range d.Items {
					if line.Verb == "clone-for" || i == 0 {
						clone := slot.Clone()
						slot.BeforeSelection(clone)
						interpretIn(mock, clone, line.Inner, item)
					}
				}
				slot.Remove()
			}
		}
	}
}

// describe writes a DOM with its attributes and classes in a fixed order.
func describe(n *html.Node) string {
	if n.Type == html.TextNode {
		return html.EscapeString(n.Data)
	}
	var attributes []string
	for _, a := range n.Attr {
		if a.Key == "class" {
			a.Val = strings.Join(strings.Fields(a.Val), " ")
		}
		attributes = append(attributes, fmt.Sprintf("%s=%q", a.Key, a.Val))
	}
	slices.Sort(attributes)
	var out strings.Builder
	fmt.Fprintf(&out, "<%s %s>", n.Data, attributes)
	for child := range n.ChildNodes() {
		out.WriteString(describe(child))
	}
	return out.String() + "</>"
}
