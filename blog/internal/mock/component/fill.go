package component

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/outline"
)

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
				fillSlot(n, e.copyOf(use))
				slotted = true
			case h.Name == hook.Sample && n != root, h.Name == hook.With && !dom.HasAttr(use, key):
				dom.Remove(n)
			case h.Name == hook.Field && dom.HasAttr(use, key):
				e.setField(n, use, value)
			case h.Name == hook.Link && value != "":
				e.setLink(n, use, value)
			}
		}
		e.retire(n)
	}
	if !slotted && dom.First(use.ChildNodes(), func(n *html.Node) bool { return !dom.IsBlank(n) }) != nil {
		e.report(use, fault.Warning, "<"+use.Data, fmt.Sprintf("<%s> has no slot, so what is inside it is left out",
			use.Data), fmt.Sprintf("give a part of its drawing the class %q", hook.Slot))
	}
	for _, a := range use.Attr {
		near := fault.Nearest(a.Key, unset, 1)
		if len(near) > 0 && len(a.Key) > 3 && fault.Distance(a.Key, near[0]) <= 2 &&
			dom.First(dom.Tree(root), hook.Has(hook.Field+a.Key, hook.Link+a.Key, hook.With+a.Key)) == nil {
			e.report(use, fault.Warning, a.Key, fmt.Sprintf("<%s> has no field %q", use.Data, a.Key),
				fault.Suggest(a.Key, near))
		}
	}
	passAttributes(use, root)
}

// retire keeps anything later from reading a hook that has done its work.
func (e *expansion) retire(n *html.Node) {
	if !e.inMock {
		hook.StripID(n)
		hook.Rename(n, hook.Written)
		return
	}
	if IsOwnHook(dom.Attr(n, "id")) {
		hook.StripID(n)
	}
	hook.Rename(n, func(name string) string {
		if IsOwnHook(name) {
			return hook.Spent(name)
		}
		return name
	})
}

// IsOwnHook reports whether a name is a hook that a component fills.
func IsOwnHook(name string) bool {
	h, _ := hook.Named(name)
	return slices.Contains([]string{hook.Component, hook.Slot, hook.Field, hook.Link, hook.With}, h.Name)
}

func passAttributes(use, root *html.Node) {
	for _, a := range use.Attr {
		isOpen := strings.HasPrefix(a.Key, "data-") || strings.HasPrefix(a.Key, "aria-")
		if isOpen || a.Key == "lang" || a.Key == "dir" || a.Key == "id" && a.Val != "" {
			dom.SetAttr(root, a.Key, a.Val)
		}
	}
	dom.AddClass(root, dom.Classes(use)...)
}

func fillSlot(slot, use *html.Node) {
	written := dom.Children(use)
	dom.Fill(slot, written...)
	if dom.Is(slot, "p") && slices.ContainsFunc(written, dom.IsBlock) {
		slot.Data, slot.DataAtom = "div", dom.Element("div").DataAtom
	}
}

func (e *expansion) setField(n, use *html.Node, value string) {
	switch {
	case (dom.Is(n, "img") || isEmbed(n)) && !hook.Has(hook.Field+"alt")(n),
		dom.Is(n, "img") && value != dom.Attr(use, "alt"):
		setSource(n, e.safeLink(use, value))
		if dom.Is(n, "img") {
			dom.SetAttr(n, "alt", dom.Attr(use, "alt"))
		}
	case outline.TextAttribute(n) != "":
		dom.SetAttr(n, outline.TextAttribute(n), value)
	case !dom.IsUnseen(n):
		outline.TextPlace(n).Data = value
		if dom.HasAttr(n, "title") {
			dom.SetAttr(n, "title", value)
		}
		if dom.Is(n, "time") {
			dom.RemoveAttr(n, "datetime")
		}
	}
}

func (e *expansion) safeLink(use *html.Node, link string) string {
	if address.RunsCode(link) {
		e.report(use, fault.Error, "<"+use.Data, fmt.Sprintf("<%s> is given a javascript: URL", use.Data),
			"use an http:// or https:// address")
	}
	return link
}
