package view

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/transform"
)

// stateClasses mark the item for the current page, and do not make it another item.
var stateClasses = []string{"active", "current", "selected", "is-active", "is-current"}

type stateClass struct {
	name   string
	onLink bool
}

func stateClassIn(holder *html.Node) stateClass {
	for n := range dom.Below(holder) {
		for _, class := range stateClasses {
			if dom.HasClass(n, class) {
				return stateClass{class, dom.Is(n, "a")}
			}
		}
	}
	return stateClass{}
}

// markCurrent moves the marks of the current item to where they belong. drawn
// is the state class that one of the samples had.
func markCurrent[T any](r on[T], drawn stateClass, isCurrent func(T) bool) {
	item := r.top()
	for n := range dom.Tree(item) {
		r.Select(n).RemoveAttr("aria-current").RemoveClass(stateClasses...)
	}
	marked := cmp.Or(linkIn(item), item)
	r.Select(marked).FillAttr("aria-current", transform.Text("page")).KeepAttrIf("aria-current", isCurrent)
	if drawn.name == "" {
		return
	}
	if !drawn.onLink {
		marked = item
	}
	plain := strings.Join(slices.DeleteFunc(dom.Classes(marked), func(class string) bool { return slices.Contains(stateClasses, class) }), " ")
	r.Select(marked).SetAttr("class", func(data T) string {
		if isCurrent(data) {
			return strings.TrimSpace(plain + " " + drawn.name)
		}
		return plain
	}).KeepAttrIf("class", func(data T) bool { return plain != "" || isCurrent(data) })
}
