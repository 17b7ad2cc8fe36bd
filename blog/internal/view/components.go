package view

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content/body"
	"madness/blog/internal/data"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/view/hook"
)

// components is the theme's drawings, by the element that authors write.
type components map[string]*html.Node

// maxExpansions stops a few components from multiplying one another without end.
const maxExpansions = 200_000

// expansion replaces the components in one body.
type expansion struct {
	components
	*body.Draft
	count int
}

func isComponent(n *html.Node) bool {
	return n.Type == html.ElementNode && strings.HasPrefix(n.Data, body.ComponentPrefix)
}

func (c components) expand(d *body.Draft) {
	if dom.First(dom.Below(d.Root), isComponent) == nil {
		return
	}
	(&expansion{components: c, Draft: d}).below(d.Root, nil)
	// A block that was used inside a sentence ends its paragraph, as in a browser.
	root, err := dom.Parse(dom.Inner(d.Root))
	if err != nil || dom.Depth(root) > data.MaxDepth {
		d.Report(fault.Error, "<"+body.ComponentPrefix, data.TooDeep(0).Problem, "nest fewer components")
		return
	}
	d.Root = root
	dom.Remove(dom.All(dom.Below(root), func(n *html.Node) bool { return dom.Is(n, "p") && n.FirstChild == nil && len(n.Attr) == 0 })...)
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
		e.Report(fault.Error, clue, fmt.Sprintf("unknown component <%s>", use.Data),
			fmt.Sprintf("draw it in the mock, with the class %q", hook.Component+use.Data[len(body.ComponentPrefix):]))
	case e.components[use.Data] == nil:
		e.Report(fault.Error, clue, fmt.Sprintf("unknown component <%s>", use.Data), fault.Suggest(use.Data, slices.Sorted(maps.Keys(e.components))))
	case slices.Contains(chain[:len(chain)-1], use.Data):
		e.Report(fault.Error, clue, "the components form a cycle: "+strings.Join(chain, " -> "), "take one out of another's drawing in the mock")
	case e.count > maxExpansions:
		e.Report(fault.Error, clue, fmt.Sprintf("the components come to more than %d", maxExpansions), "let their drawings use one another less often")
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
			case h.Name == hook.Link && value != "" && linkIn(n) != nil:
				dom.SetAttr(linkIn(n), "href", e.safeLink(use, value))
			}
		}
		hook.StripID(n)
	}
	if !slotted && dom.First(use.ChildNodes(), func(n *html.Node) bool { return !dom.IsBlank(n) }) != nil {
		e.Report(fault.Warning, "<"+use.Data, fmt.Sprintf("<%s> has no slot, so what is inside it is left out", use.Data), fmt.Sprintf("give a part of its drawing the class %q", hook.Slot))
	}
	for _, a := range use.Attr {
		if near := fault.Nearest(a.Key, unset, 1); len(near) > 0 && len(a.Key) > 3 && fault.Distance(a.Key, near[0]) <= 2 && dom.First(dom.Tree(root), hook.Has(hook.Field+a.Key, hook.Link+a.Key, hook.With+a.Key)) == nil {
			e.Report(fault.Warning, a.Key, fmt.Sprintf("<%s> has no field %q", use.Data, a.Key), fault.Suggest(a.Key, near))
		}
	}
	if id := dom.Attr(use, "id"); id != "" {
		dom.SetAttr(root, "id", id)
	}
	for _, class := range dom.Classes(use) {
		dom.AddClass(root, class)
	}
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
	case textAttribute(n) != "":
		dom.SetAttr(n, textAttribute(n), value)
	case !dom.IsUnseen(n):
		if textPlace(n).Data = value; dom.HasAttr(n, "title") {
			dom.SetAttr(n, "title", value)
		}
		if dom.Is(n, "time") {
			dom.RemoveAttr(n, "datetime")
		}
	}
}

func (e *expansion) safeLink(use *html.Node, link string) string {
	if address.RunsCode(link) {
		e.Report(fault.Error, "<"+use.Data, fmt.Sprintf("<%s> is given a javascript: URL", use.Data), "use an http:// or https:// address")
	}
	return link
}
