package posts

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// addLive inserts what only the site shows, so that the design still looks as it did.
func (d *design) addLive(before, n *html.Node) {
	d.Insert(before.Parent, before, dom.Append(dom.Element("template", "class", hook.Live), n))
}

// hookLabel keeps a heading such as "Recent posts" above n to the index.
func (d *design) hookLabel(n *html.Node) {
	if n == nil {
		return
	}
	if label := previous(n); label != nil && dom.IsHeading(label) && d.listed.MatchString(dom.Text(label)) {
		d.Hook(label, hook.OnIndex, "the index's label for its posts")
	}
}

// addHeading gives archives a heading that looks like a card's title, unless one is drawn.
func (d *design) addHeading(before, card *html.Node) {
	for _, drawn := range shown(d.Root, dom.IsHeading) {
		if dom.Precedes(drawn, card) && d.archiveKind.MatchString(dom.Text(drawn)) && !isTaken(drawn, d.Root) {
			d.Hook(drawn, hook.Heading, "the list's heading")
			return
		}
	}
	heading := dom.Element("h2")
	if title := dom.First(dom.Tree(card), hook.Has(hook.ArticleTitle)); title != nil && title != card {
		if dom.Is(title, "h1") {
			heading = dom.Element("h1")
		}
		dom.AddClass(heading, slices.DeleteFunc(dom.Classes(title), hook.Is)...)
	}
	d.addLive(before, dom.Append(heading, dom.TextNode("Archive")))
	d.Hook(heading, hook.Heading, "a new heading for archives")
	d.Hook(heading, hook.OnArchive, "a new heading for archives")
}

// drawArticle turns a copy of a card into the post of a design that has no page for one.
func (d *design) drawArticle(before, card *html.Node) *html.Node {
	// A grid's column would make the post narrow, and a link cannot hold its text.
	for isColumn(card) && len(dom.All(card.ChildNodes(), dom.IsElement)) == 1 {
		card = dom.First(card.ChildNodes(), dom.IsElement)
	}
	card = dom.Clone(card)
	dom.RemoveClass(card, slices.DeleteFunc(dom.Classes(card), func(class string) bool { return !isWidth(class) })...)
	for _, n := range dom.All(dom.Tree(card), dom.IsElement) {
		dom.RemoveAttr(n, "id")
		if dom.Is(n, "li", "tr", "td", "a") && (n == card || dom.Is(n, "td") ||
			dom.Is(n, "a") && holds(n, dom.Tagged("p"))) {
			n.Data, n.DataAtom = "div", atom.Div
			dom.RemoveAttr(n, "href")
		}
	}
	title := d.titleIn(card)
	if title == nil {
		title = dom.Append(dom.Element("h1"), dom.TextNode("A post"))
		dom.Fill(card, title)
	}
	text := dom.Append(dom.Element("div"), dom.Append(dom.Element("p"), dom.TextNode("The post's text.")))
	if summary := d.summaryIn(card, title); summary != nil && dom.Closest(summary, dom.Tagged("a")) == nil {
		dom.Replace(summary, text)
	} else {
		dom.Append(card, text)
	}
	dom.Remove(dom.All(dom.Below(card), func(n *html.Node) bool {
		return dom.Is(n, "a", "button") && !dom.Contains(title, n) && !dom.Contains(n, title) &&
			d.more.MatchString(dom.Text(n))
	})...)
	dom.AddClass(card, hook.OnPost, hook.OnPage)
	d.addLive(before, card)
	p := post{design: d, root: card, title: title, text: text, whose: "the drawn post"}
	p.hookTitle()
	p.hook(text, hook.ArticleContent, "text")
	p.hookDate()
	p.hookRest()
	p.hookMeta()
	d.Hook(card, hook.Article, "a post, drawn from the card")
	return card
}

func isColumn(n *html.Node) bool { return slices.ContainsFunc(dom.Classes(n), isWidth) }

// isWidth reports whether a class is one by which the common grids size a column.
func isWidth(class string) bool {
	return class == "col" || class == "column" || strings.HasPrefix(class, "col-") || strings.Contains(class, "w-1/")
}
