package posts

import (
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
		if last := len(firsts) - 1; last >= 0 && item.Parent == firsts[last].Parent && item.Data == firsts[last].Data {
			further[firsts[last]] = append(further[firsts[last]], item)
			if looks(item) != looks(firsts[last]) || !dom.Is(item, "a", "li") { // a build repeats only those
				p.drop(item, "a further sample tag")
			}
			continue
		}
		firsts = append(firsts, item)
	}
	hasTags := false
	for i, item := range firsts {
		evidence := p.evidence(texts(item)[0])
		isCategory := p.category.MatchString(evidence) && i < len(firsts)-1
		isKicker := further[item] == nil && precedes(item, p.title) && !p.tag.MatchString(evidence)
		switch {
		case isCategory || isKicker || hasTags && p.category.MatchString(evidence):
			p.hook(item, hook.Field+"category", "category")
			p.dropAll(further[item], "a further sample category")
		case hasTags:
			p.dropAll(append(further[item], item), "a sample link")
		default:
			hasTags = true
			p.hookTags(item)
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
	if holder != p.root && !holds(holder, isOther) && dom.First(dom.Below(holder), dom.Tagged("a", "li")) == item &&
		dom.Is(item, "a") {
		item = holder
		if dom.Is(holder, "li") { // it would be repeated whole, with its label and its other samples
			item = p.Wrap(holder.FirstChild, holder.LastChild, "span")
		}
	}
	p.hook(item, hook.ArticleTags, "tags")
}
