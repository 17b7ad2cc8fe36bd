package judge

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/outline"
)

// page is one reading, arranged for questions about its nodes.
type page struct {
	*court
	*Reading
	language string
	nodes    []*html.Node // all that is written, but for what is meant as drawn

	marks    map[*html.Node][]*outline.Mark
	items    map[*html.Node]*outline.Mark // by their outermost nodes
	lists    map[*html.Node]bool          // what holds items, and goes with the last
	marked   map[*html.Node]bool          // there is a place in or below it
	articles map[*html.Node]bool          // what is drawn around the page's own post
	covered  map[*html.Node]bool          // a finding is about it
}

func newPage(c *court, r *Reading) *page {
	p := &page{court: c, Reading: r, language: "en",
		marks: map[*html.Node][]*outline.Mark{}, items: map[*html.Node]*outline.Mark{}, lists: map[*html.Node]bool{},
		marked: map[*html.Node]bool{}, articles: map[*html.Node]bool{}, covered: map[*html.Node]bool{}}
	for m := range r.Outline.EveryMark() {
		p.note(m)
	}
	p.gather(r.Outline.Document())
	return p
}

func (p *page) note(m *outline.Mark) {
	p.marks[m.Node] = append(p.marks[m.Node], m)
	switch {
	case m.IsPlace():
		for n := m.Node; n != nil; n = n.Parent {
			p.marked[n] = true
		}
	case m.Of == "post":
		p.findArticles(m)
	case m.Role != outline.If:
		p.items[m.Node], p.lists[m.Holder] = m, true
		for n := m.Node; m.Last != nil && n != m.Last && n.NextSibling != nil; n = n.NextSibling {
			p.items[n.NextSibling] = m
		}
	}
}

// findArticles takes in what stands with a post's parts, since the hook for the article may be missing or elsewhere.
func (p *page) findArticles(post *outline.Mark) {
	for _, m := range post.Marks {
		if article := dom.Closest(m.Node, dom.Tagged("article")); article != nil {
			p.articles[article] = true
		}
		block := dom.Closest(m.Node, dom.IsBlock)
		if m.Of == "title" && m.Attribute == "" && block != nil && isHeader(block.Parent) {
			p.articles[block.Parent] = true
		}
		if m.Role == outline.Date && dom.Is(block, "p") {
			p.articles[block] = true
		}
	}
}

// isHeader reports whether n is small enough to hold only a title and what goes with it.
func isHeader(n *html.Node) bool {
	const mostBlocks = 5
	return dom.Is(n, "header", "hgroup", "div") && len(dom.All(dom.Below(n), dom.IsBlock)) <= mostBlocks
}

func (p *page) gather(n *html.Node) {
	isForScripts := dom.Is(n, "template") && !p.isUnwrapped(n)
	if !p.Outline.Writes(n) || p.Outline.HadHook(n, hook.Keep) || isForScripts {
		return
	}
	if dom.Is(n, "html") {
		p.language = cmp.Or(dom.Attr(n, "lang"), p.language)
	}
	if p.Outline.HadHook(n, hook.Article) && !p.Kind.In(kind.Archives) {
		p.articles[n] = true
	}
	p.nodes = append(p.nodes, n)
	for child := range n.ChildNodes() {
		p.gather(child)
	}
}

func (p *page) isUnwrapped(n *html.Node) bool { return slices.Contains(p.Outline.Unwrapped, n) }

func (p *page) isCovered(n *html.Node) bool {
	return dom.Closest(n, func(n *html.Node) bool { return p.covered[n] }) != nil
}

func (p *page) isUnder(n *html.Node, hooks ...string) bool {
	return dom.Closest(n, func(n *html.Node) bool { return p.Outline.HadHook(n, hooks...) }) != nil
}

// fills reports whether a mark has the say over an attribute of n, or with "" over its text.
func (p *page) fills(n *html.Node, attribute string) bool {
	return slices.ContainsFunc(p.marks[n], func(m *outline.Mark) bool {
		return m.Attribute == attribute && (m.IsPlace() || attribute != "")
	})
}

func (p *page) isItem(n *html.Node) bool { return p.items[n] != nil }

// inPost reports whether n is in an item or the article, where what is drawn is about one thing among many.
func (p *page) inPost(n *html.Node) bool {
	nearest := dom.Closest(n, func(n *html.Node) bool { return p.isItem(n) || p.articles[n] || p.isFurniture(n) })
	return nearest != nil && (p.isItem(nearest) || !p.isFurniture(nearest))
}

// isFurniture finds the parts of an article whose words are the designer's.
func (p *page) isFurniture(n *html.Node) bool {
	return dom.Is(n, "aside", "nav", "form") || p.lists[n] && !p.Outline.HadHook(n, hook.ArticleTags, hook.CardTags) ||
		p.Outline.HadHook(n, hook.Comments, hook.ArticleShare, hook.Share, hook.Empty, hook.Pager)
}

// isSeen reports whether n is a text that a reader sees as drawn.
func (p *page) isSeen(n *html.Node) bool {
	hides := func(n *html.Node) bool {
		return dom.Is(n, "head", "textarea") || n.Namespace != "" || dom.IsUnseen(n) && !p.isUnwrapped(n) ||
			strings.Contains(dom.Attr(n, "class"), "material-")
	}
	return n.Type == html.TextNode && !p.fills(n, "") && dom.Closest(n, hides) == nil
}

// drawnText is what a reader sees of n, without what is filled.
func (p *page) drawnText(n *html.Node) string {
	var text strings.Builder
	for part := range dom.Tree(n) {
		switch {
		case dom.IsBlock(part) || dom.Is(part, "br"):
			text.WriteString(" ")
		case p.isSeen(part) && p.Outline.Writes(part) && !p.isUnder(part, hook.Keep):
			text.WriteString(part.Data)
		}
	}
	return oneLine(text.String())
}

// ownClasses leaves out the hooks.
func ownClasses(n *html.Node) []string {
	return slices.DeleteFunc(dom.Classes(n), func(class string) bool { return strings.HasPrefix(class, "madness") })
}
