package view

import (
	"cmp"
	"strconv"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
)

// isTagSample also takes a tag of another colour or size, if it leads nowhere.
func isTagSample(n, pattern *html.Node) bool { return isSample(n, pattern) || isLookalike(n, pattern) }

func allTags(r on[struct{}]) {
	tags := r.site.ShownTags()
	r.readsSite = true
	for _, tag := range tags {
		r.depends(tag.Name, tag.Link)
	}
	item := cmp.Or(dom.First(dom.Below(r.top()), hook.Has(hook.Tag)), itemIn(r.top()))
	repeat(r, r.collapse(item, isTagSample).orJoined(" "), func(struct{}) []*content.Group { return tags }, tagItem)
	if len(tags) == 0 {
		r.Root().KeepIf(func(struct{}) bool { return false })
	}
}

func tagItem(r on[*content.Group]) {
	r.hook(hook.Tag)
	for _, n := range r.hooked(hook.TagCount) {
		r.number(n, func(tag *content.Group) int { return len(tag.Posts) })
		r.readsSite = true
		for _, tag := range r.site.Tags {
			r.depends(tag.Slug, strconv.Itoa(len(tag.Posts)))
		}
	}
	for _, n := range r.hooked(hook.TagFeed) {
		r.point(n, func(tag *content.Group) string { return tag.Link + address.Atom })
	}
	r.linkedText(r.top(), func(tag *content.Group) string { return tag.Name }, func(tag *content.Group) string { return tag.Link })
}

func postTags(r on[shown], holder *html.Node) {
	if !dom.Contains(r.root, holder) { // it was a sample of an earlier one
		return
	}
	tags := func(s shown) []*content.Group { return s.Tags }
	item := cmp.Or(dom.First(dom.Below(holder), hook.Has(hook.Tag)), itemIn(holder))
	if item == holder && !dom.Is(item, "a", "li") { // bare text: its words are the item
		item = textPlace(holder)
		repeat(r, pattern{node: item, separator: ", "}, tags, func(r on[*content.Group]) {
			r.Root().Substitute(r.Text(func(tag *content.Group) string { return tag.Name }))
		})
	} else {
		repeat(r, r.collapse(item, isTagSample).orJoined(", "), tags, tagItem)
	}
	r.Select(holder).KeepIf(nonEmpty(tags))
}
