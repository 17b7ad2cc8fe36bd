package posts

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// hookTerms hooks each run of tags or categories by its first.
func (p post) hookTerms(terms []*html.Node) {
	var firsts []*html.Node
	further := map[*html.Node][]*html.Node{}
	for _, text := range terms {
		if isTaken(text, p.root) {
			continue
		}
		item := widest(p.own(text), func(parent *html.Node) bool {
			return dom.Is(parent, "a", "li") && parent != p.root && len(texts(parent)) == 1
		})
		if last := len(firsts) - 1; last >= 0 && isSameRun(firsts[last], item) {
			further[firsts[last]] = append(further[firsts[last]], item)
			if looks(item) != looks(firsts[last]) || !dom.Is(item, "a", "li") { // a build repeats only those
				p.drop(item, "a further sample tag")
			}
			continue
		}
		firsts = append(firsts, item)
	}
	hasTags, hasCategory := false, false
	for i, item := range firsts {
		evidence := p.evidence(texts(item)[0])
		if cue := previous(item); cue != nil && p.tagged.MatchString(dom.Text(cue)) {
			evidence += " " + dom.Text(cue)
		}
		isCategory := p.category.MatchString(evidence) && i < len(firsts)-1
		isKicker := further[item] == nil && dom.Precedes(item, p.title) && !p.tag.MatchString(evidence)
		switch {
		case hasCategory && p.category.MatchString(evidence) && item.Parent.Parent == firsts[i-1].Parent.Parent:
			p.dropTerms(append(further[item], item), "a further sample category")
		case isCategory || isKicker || hasTags && p.category.MatchString(evidence):
			hasCategory = true
			p.hook(item, hook.Field+"category", "category")
			isLabelled := previous(item) != nil && p.tagged.MatchString(dom.Text(previous(item)))
			if isLabelled && len(texts(item.Parent)) == 2+len(further[item]) {
				p.hook(item.Parent, hook.With+"category", "label for the category")
			}
			p.dropTerms(further[item], "a further sample category")
		case hasTags:
			p.dropTerms(append(further[item], item), "a sample link")
		default:
			hasTags = true
			p.hookTags(item)
		}
	}
}

// isSameRun reports whether two terms are siblings of a kind, with no label between them.
func isSameRun(first, item *html.Node) bool {
	before := previous(item)
	isLabelled := before != nil && before.Type == html.TextNode && dom.Length(before.Data) > 0 &&
		dom.HasWords(before.Data) &&
		!slices.Contains([]string{"and", ", and"}, dom.Text(before))
	return item.Parent == first.Parent && item.Data == first.Data && !isLabelled
}

// dropTerms takes along the comma or the label before each, which would be left standing.
func (p post) dropTerms(items []*html.Node, what string) {
	for _, item := range items {
		item = widest(item, func(parent *html.Node) bool { return parent != p.root && len(texts(parent)) == 1 })
		p.drop(item, what)
		before := previous(item)
		if before != nil && before.Type == html.TextNode && p.label.MatchString(dom.Text(before)) {
			p.drop(p.WrapText(before, 0, len(before.Data), "span"), what)
		}
	}
}

// hookTags also sees that a label such as "Tags:" goes where there are none.
func (p post) hookTags(item *html.Node) {
	if dom.IsBlock(item) && !dom.Is(item, "li") || !dom.Is(item, "a", "li") {
		p.hook(item, hook.ArticleTags, "tags")
		return
	}
	holder := item.Parent
	isOther := func(n *html.Node) bool {
		return isHooked(n) && !hook.Has(hook.Sample)(n) || isImage(n) ||
			n.Type == html.TextNode && p.count.MatchString(n.Data)
	}
	if dom.Is(item, "li") && holds(holder, isReal) && linkOf(item) != nil { // the other items are no tags
		item = linkOf(item)
	} else if holder != p.root && !holds(holder, isOther) &&
		dom.First(dom.Below(holder), dom.Tagged("a", "li")) == item &&
		dom.Is(item, "a") {
		item = holder
		if dom.Is(holder, "li") { // it would be repeated whole, with its label and its other samples
			item = p.Wrap(holder.FirstChild, holder.LastChild, "span")
		}
	}
	p.hook(item, hook.ArticleTags, "tags")
}
