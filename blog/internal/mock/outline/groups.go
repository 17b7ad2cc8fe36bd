package outline

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// groupTag is an element that exists only in outlines. It makes one thing
// of what HTML spreads over several, so that no rule needs a special case.
const groupTag = "madness-group"

func newGroup(before *html.Node, nodes ...*html.Node) *html.Node {
	group := dom.Element(groupTag)
	before.Parent.InsertBefore(group, before)
	return dom.Append(group, nodes...)
}

// moveHooks keeps the classes in the output, where the designer drew them.
func (r *reader) moveHooks(from, to *html.Node, names []string) {
	for _, name := range names {
		hook.Give(to, name)
		if dom.Attr(from, "id") == name {
			dom.RemoveAttr(from, "id")
		}
		if dom.HasClass(from, name) {
			dom.SetAttr(from, "class", strings.Join(slices.DeleteFunc(dom.Classes(from), func(class string) bool {
				return class == name
			}), " "))
			r.later(func() { dom.AddClass(from, name) })
		}
		r.working[Use{r.At(from), name}] = true
	}
}

func isList(n *html.Node) bool {
	shapes := []hook.Shape{hook.PostList, hook.CardList, hook.TagList, hook.MenuList, hook.StepList, hook.Headings}
	return hook.Has(hook.Archived)(n) ||
		slices.ContainsFunc(usesOn(n), func(u use) bool { return slices.Contains(shapes, u.Shape) })
}

// pairDefinitions makes one item of each dt and its dd, in the lists that repeat.
func (r *reader) pairDefinitions() {
	isItem := hook.Has(hook.Card, hook.Tag)
	for _, list := range dom.All(dom.Below(r.root), dom.Tagged("dl")) {
		hasItem := slices.ContainsFunc(dom.All(list.ChildNodes(), dom.Tagged("dt")), isItem)
		if !isList(list) && dom.First(list.Ancestors(), isList) == nil && !hasItem {
			continue
		}
		var pair *html.Node
		for _, n := range dom.All(list.ChildNodes(), dom.Tagged("dt", "dd")) {
			if dom.Is(n, "dt") {
				pair = newGroup(n)
				r.moveHooks(n, pair, slices.Concat(hook.Matching(n, hook.Card), hook.Matching(n, hook.Tag)))
			}
			for pair != nil && n.Parent != pair {
				dom.Append(pair, pair.NextSibling)
			}
		}
	}
}

// keepCells moves hooks from a table's cells to their content, since removing a
// cell that has nothing to show would shift the others.
func (r *reader) keepCells() {
	for _, cell := range dom.All(dom.Below(r.root), dom.Tagged("td", "th")) {
		names := slices.DeleteFunc(hook.On(cell), func(name string) bool {
			return !isAboutOnePost(name) || name == hook.Sample
		})
		if len(names) > 0 && cell.FirstChild != nil {
			r.moveHooks(cell, newGroup(cell.FirstChild, dom.Children(cell)...), names)
		}
	}
}
