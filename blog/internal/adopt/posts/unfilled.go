package posts

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// isFilled reports whether a hook replaces or drops a text. Some hooks only frame what is in them.
func isFilled(text *html.Node) bool {
	frames := []string{
		hook.Card, hook.CardRow, hook.Article, hook.ArticleMeta, hook.ArticleLink,
		hook.OnIndex, hook.OnPost, hook.OnPage, imageHook,
	}
	fills := func(class string) bool {
		return strings.HasPrefix(class, hook.Prefix) && !slices.Contains(frames, class) &&
			!strings.HasPrefix(class, hook.With)
	}
	return dom.Closest(text, func(n *html.Node) bool { return slices.ContainsFunc(dom.Classes(n), fills) }) != nil
}

// dropUnfilled is the last word on a sample post: of the texts that no hook fills, only labels stay.
// A label is worded like one, or is said by the other samples too, and is no value and no link to an archive.
func (d *design) dropUnfilled(all []*html.Node, isShared func(text *html.Node) bool) {
	for _, text := range all {
		if isFilled(text) {
			continue
		}
		isValue := d.dateParts(text) > 0 || d.clock.MatchString(text.Data) || d.count.MatchString(text.Data)
		if isValue || d.isArchiveLink(text) || !isShared(text) {
			d.drop(d.own(text), "a sample's words that no hook fills")
		}
	}
}

// sweepCard compares the first card with the others. What no other card says is that sample's own.
func (d *design) sweepCard(cards []*html.Node) {
	d.dropUnfilled(texts(cards[0]), func(text *html.Node) bool {
		said := dom.Text(text)
		return len(cards) == 1 || d.isPlainLabel(said) || dom.Length(said) <= phrase &&
			slices.ContainsFunc(cards[1:], func(card *html.Node) bool { return strings.Contains(dom.Text(card), said) })
	})
}

// isPlainLabel reports whether words are a label by themselves, and not just by a colon after them.
func (d *design) isPlainLabel(said string) bool {
	return d.label.MatchString(strings.TrimRight(said, ":： "))
}

// sweepArticle takes in all from the title to the text, though the list's page may say some of it too.
func (d *design) sweepArticle(blocks []*html.Node, list comparison) {
	var title, body *html.Node
	for _, block := range blocks {
		if title == nil {
			title = dom.First(dom.Tree(block), hook.Has(hook.ArticleTitle))
		}
		if body == nil {
			body = dom.First(dom.Tree(block), hook.Has(hook.ArticleContent))
		}
	}
	if title == nil || body == nil {
		return
	}
	d.dropRestOfText(body, list)
	own := slices.DeleteFunc(texts(d.Root), func(text *html.Node) bool {
		isBetween := dom.Contains(dom.Common(title, body), text) && dom.Precedes(title, text) &&
			dom.Precedes(text, body) &&
			!list.placed[placedPrint(text)] && dom.Closest(text, dom.Tagged("nav", "aside", "form")) == nil
		return !isIn(blocks, text) && (!isBetween || d.isAside(text))
	})
	d.dropUnfilled(own, func(text *html.Node) bool { return d.label.MatchString(dom.Text(text)) })
}

// dropRestOfText drops the boxes that go on after the text in its own column, such as a showcase of tables.
// What has a link or a form, or is on the list's page too, may be the design's.
func (d *design) dropRestOfText(body *html.Node, list comparison) {
	if dom.Is(body.Parent, "body") || !holds(body.Parent, hook.Has(hook.ArticleTitle)) {
		return
	}
	isFurniture := func(text *html.Node) bool { return list.furniture[fingerprint(text)] }
	for n := body.NextSibling; n != nil; n = n.NextSibling {
		isOwn := !holds(n, isHooked) && !holds(n, dom.Tagged("a", "form")) &&
			!slices.ContainsFunc(texts(n), isFurniture)
		if dom.IsElement(n) && isOwn && texts(n) != nil {
			d.drop(n, "more of the sample's text")
		}
	}
}
