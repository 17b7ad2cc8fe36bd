package frame

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// countIn returns the text that has an item's number of posts, or nil.
func countIn(item *html.Node) *html.Node {
	texts := dom.All(dom.Tree(item), dom.IsWords)
	return dom.First(slices.Values(texts), func(text *html.Node) bool {
		return count.in(text.Data) && dom.Text(text) != label(item) && !yearOnly.in(dom.Text(text))
	})
}

// values hooks a list of tags or dates, with the columns that share its caption.
func (f *finder) values(list *html.Node, name, what string) {
	columns := []*html.Node{list}
	over := caption(list)
	if over != nil {
		columns = f.all(func(n *html.Node) bool {
			return n == list || dom.Is(n, "ul") && len(itemsOf(n)) > 0 && caption(n) == over && !dom.Contains(list, n)
		})
	}
	holder := dom.Common(columns...)
	if !f.isWhole(holder) {
		holder, columns = list, []*html.Node{list}
	}
	box := f.widget(holder)
	if len(box) == 1 && len(linksIn(box[0])) == len(linksIn(holder)) && !holdsItemAround(box[0], holder) {
		holder = box[0] // so that the caption goes with an empty list
	}
	for _, column := range columns {
		f.valueItems(itemsOf(column))
	}
	f.claim(holder, name, what)
}

// holdsItemAround reports whether a build would take a wrapper of the list for its item.
func holdsItemAround(box, list *html.Node) bool {
	item := within(list, dom.Tagged("li", "tr"))
	return item != nil && dom.Contains(box, item)
}

func (f *finder) valueItems(items []*html.Node) {
	for _, item := range items {
		for _, nested := range dom.All(item.ChildNodes(), dom.Tagged("ul", "ol")) {
			f.claim(nested, hook.Sample, "a list within a list")
		}
		text := countIn(item)
		switch {
		case text == nil || !f.isFree(text):
		case dom.IsAlone(text) && !isLink(text.Parent):
			f.Hook(text.Parent, hook.TagCount, "a number of posts")
		default:
			at := count().FindStringIndex(text.Data)
			f.Hook(f.WrapText(text, at[0], at[1], "span"), hook.TagCount, "a number of posts")
		}
	}
	f.dropUnlike(items)
}
