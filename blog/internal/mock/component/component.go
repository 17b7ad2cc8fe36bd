// Package component replaces the elements that authors write, such as
// <madness-note>, with what the designer drew for them.
package component

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/digest"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/outline"
)

// Set is a theme's drawings, by the element that authors write.
type Set map[string]*html.Node

// Add keeps the first drawing of each name.
func (s Set) Add(name string, drawing *html.Node) {
	if s[name] == nil {
		s[name] = drawing
	}
}

// Digest covers every drawing.
func (s Set) Digest() digest.Sum {
	var m digest.Mix
	for _, name := range slices.Sorted(maps.Keys(s)) {
		m.Text(name, dom.Outer(s[name]))
	}
	return m.Sum()
}

// Report takes a fault, with some text by which to find its line.
type Report func(severity fault.Severity, clue, problem, remedy string)

// maxExpansions stops a few components from multiplying one another without end.
const maxExpansions = 200_000

// expansion replaces the components in one text.
type expansion struct {
	components Set
	report     Report
	count      int
}

func isComponent(n *html.Node) bool {
	return n.Type == html.ElementNode && strings.HasPrefix(n.Data, hook.Prefix)
}

// Expand replaces the components in a post's text, and returns its new root.
func (s Set) Expand(root *html.Node, report Report) *html.Node {
	if dom.First(dom.Below(root), isComponent) == nil {
		return root
	}
	(&expansion{components: s, report: report}).below(root, nil)
	// A block that was used inside a sentence ends its paragraph, as in a browser.
	mended, err := dom.Parse(dom.Inner(root))
	if err != nil || dom.Depth(mended) > data.MaxDepth {
		report(fault.Error, "<"+hook.Prefix, data.TooDeep(0).Problem, "nest fewer components")
		return root
	}
	isLeftEmpty := func(n *html.Node) bool { return dom.Is(n, "p") && n.FirstChild == nil && len(n.Attr) == 0 }
	dom.Remove(dom.All(dom.Below(mended), isLeftEmpty)...)
	return mended
}

// below expands inside out. chain is the components whose drawings led here.
func (e *expansion) below(parent *html.Node, chain []string) {
	for _, n := range dom.Children(parent) {
		if dom.Is(n, "pre", "code") && chain == nil {
			asText(n)
		} else if e.below(n, chain); isComponent(n) {
			e.replace(n, chain)
		}
	}
}

// asText shows the components in raw HTML code as they were typed.
func asText(code *html.Node) {
	for _, n := range dom.All(dom.Below(code), isComponent) {
		start, end, _ := strings.Cut(dom.Outer(dom.Shallow(n)), "</")
		dom.Replace(n, slices.Concat([]*html.Node{dom.TextNode(start)}, dom.Children(n), []*html.Node{dom.TextNode("</" + end)})...)
	}
}

func (e *expansion) replace(use *html.Node, chain []string) {
	chain = append(slices.Clip(chain), use.Data)
	clue := "<" + chain[0]
	switch e.count++; {
	case len(e.components) == 0:
		e.report(fault.Error, clue, fmt.Sprintf("unknown component <%s>", use.Data),
			fmt.Sprintf("draw it in the mock, with the class %q", hook.Component+use.Data[len(hook.Prefix):]))
	case e.components[use.Data] == nil:
		e.report(fault.Error, clue, fmt.Sprintf("unknown component <%s>", use.Data), fault.Suggest(use.Data, slices.Sorted(maps.Keys(e.components))))
	case slices.Contains(chain[:len(chain)-1], use.Data):
		e.report(fault.Error, clue, "the components form a cycle: "+strings.Join(chain, " -> "), "take one out of another's drawing in the mock")
	case e.count > maxExpansions:
		e.report(fault.Error, clue, fmt.Sprintf("the components come to more than %d", maxExpansions), "let their drawings use one another less often")
	default:
		root := dom.Clone(e.components[use.Data])
		holder := dom.Append(dom.Element("div"), root)
		e.fill(root, use)
		e.below(holder, chain)
		if dom.Is(use.Parent, "p") && dom.IsAlone(use) && dom.IsBlock(root) && use.Parent.Parent != nil {
			use = use.Parent
		}
		dom.Replace(use, dom.Children(holder)...)
		return
	}
	dom.Unwrap(use)
}

// fill puts what the author wrote into a copy of the drawing.
func (e *expansion) fill(root, use *html.Node) {
	slotted := false
	var unset []string
	for _, n := range slices.Collect(dom.Tree(root)) {
		if !dom.Contains(root, n) {
			continue
		}
		for _, name := range hook.On(n) {
			h, _ := hook.Named(name)
			key := strings.ToLower(name[len(h.Name):])
			if h.Argument == "KEY" && !dom.HasAttr(use, key) {
				unset = append(unset, key)
			}
			switch value := dom.Attr(use, key); {
			case h.Name == hook.Slot:
				fillSlot(n, use)
				slotted = true
			case h.Name == hook.Sample && n != root, h.Name == hook.With && !dom.HasAttr(use, key):
				dom.Remove(n)
			case h.Name == hook.Field && dom.HasAttr(use, key):
				e.setField(n, use, value)
			case h.Name == hook.Link && value != "" && outline.LinkIn(n) != nil:
				dom.SetAttr(outline.LinkIn(n), "href", e.safeLink(use, value))
			}
		}
		hook.StripID(n)
	}
	if !slotted && dom.First(use.ChildNodes(), func(n *html.Node) bool { return !dom.IsBlank(n) }) != nil {
		e.report(fault.Warning, "<"+use.Data, fmt.Sprintf("<%s> has no slot, so what is inside it is left out", use.Data), fmt.Sprintf("give a part of its drawing the class %q", hook.Slot))
	}
	for _, a := range use.Attr {
		if near := fault.Nearest(a.Key, unset, 1); len(near) > 0 && len(a.Key) > 3 && fault.Distance(a.Key, near[0]) <= 2 && dom.First(dom.Tree(root), hook.Has(hook.Field+a.Key, hook.Link+a.Key, hook.With+a.Key)) == nil {
			e.report(fault.Warning, a.Key, fmt.Sprintf("<%s> has no field %q", use.Data, a.Key), fault.Suggest(a.Key, near))
		}
	}
	if id := dom.Attr(use, "id"); id != "" {
		dom.SetAttr(root, "id", id)
	}
	dom.AddClass(root, dom.Classes(use)...)
}

func fillSlot(slot, use *html.Node) {
	written := dom.Children(dom.Clone(use))
	dom.Fill(slot, written...)
	if dom.Is(slot, "p") && slices.ContainsFunc(written, dom.IsBlock) {
		slot.Data, slot.DataAtom = "div", dom.Element("div").DataAtom
	}
}

func (e *expansion) setField(n, use *html.Node, value string) {
	switch {
	case dom.Is(n, "img", "video", "audio", "source", "iframe") && !hook.Has(hook.Field+"alt")(n), dom.Is(n, "img") && value != dom.Attr(use, "alt"):
		dom.SetAttr(n, "src", e.safeLink(use, value))
		if dom.RemoveAttr(n, "srcset"); dom.Is(n, "img") {
			dom.SetAttr(n, "alt", dom.Attr(use, "alt"))
		}
	case outline.TextAttribute(n) != "":
		dom.SetAttr(n, outline.TextAttribute(n), value)
	case !dom.IsUnseen(n):
		if outline.TextPlace(n).Data = value; dom.HasAttr(n, "title") {
			dom.SetAttr(n, "title", value)
		}
		if dom.Is(n, "time") {
			dom.RemoveAttr(n, "datetime")
		}
	}
}

func (e *expansion) safeLink(use *html.Node, link string) string {
	if address.RunsCode(link) {
		e.report(fault.Error, "<"+use.Data, fmt.Sprintf("<%s> is given a javascript: URL", use.Data), "use an http:// or https:// address")
	}
	return link
}
