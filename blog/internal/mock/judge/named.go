package judge

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// asNamed believes a class that says what its text is.
func (p *page) asNamed(n *html.Node, text string) *verdict {
	name := p.hookByClass(n)
	link := dom.Closest(n, dom.Tagged("a"))
	isFixed := isLabel(text) || strings.HasSuffix(text, ":") || p.marked[n.Parent] || link != nil && !isDead(link)
	if name == "" || isFixed || !p.inPost(n) && (name != hook.ArticleTags || dom.Closest(n, dom.IsHeading) != nil) {
		return nil
	}
	if name != hook.ArticleTags {
		return &verdict{n, "is drawn as a part of one post", name}
	}
	if p.marked[n.Parent.Parent] && !namesTag(n.Parent) { // the caption of a list that is filled
		return nil
	}
	return &verdict{p.listAround(n), "is drawn as a tag", p.tagsHook(n)}
}

// hookByClass returns the hook that the classes close around n call for, or "".
func (p *page) hookByClass(n *html.Node) string {
	const levels = 3
	for level := 0; n != nil && !p.isItem(n) && !p.articles[n] && !dom.Is(n, "body") && level <= levels; level++ {
		if p.marked[n] && level > 1 {
			break
		}
		for _, last := range classEndings(n) {
			switch last {
			case "author", "category", "subtitle", "description":
				return hook.Field + last
			case "summary", "excerpt", "teaser":
				return hook.ArticleSummary
			case "tag", "tags", "categories", "tagcloud":
				return hook.ArticleTags
			}
		}
		n = n.Parent
	}
	return ""
}

// classEndings returns the last word of each class, which is what it names: a post-author is an author.
func classEndings(n *html.Node) (endings []string) {
	for _, class := range ownClasses(n) {
		endings = append(endings, strings.ToLower(class[strings.LastIndexAny(class, "-_")+1:]))
	}
	return endings
}

func namesTag(n *html.Node) bool { return slices.Contains(classEndings(n), "tag") }

func (p *page) tagsHook(n *html.Node) string {
	if p.inPost(n) {
		return hook.ArticleTags
	}
	return hook.Tags
}
