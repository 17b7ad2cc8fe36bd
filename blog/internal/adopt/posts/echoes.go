package posts

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// Echoes hooks the copies of a post's title that its page draws outside all that is taken,
// as in a top bar or a trail, where "Single post" may stand for it. What
// the list's page says too is the site's own.
func Echoes(post, list *page.Page, found Found, taken []*html.Node) {
	var title *html.Node
	for _, block := range found.Article {
		if title == nil {
			title = dom.First(dom.Tree(block), hook.Has(hook.ArticleTitle))
		}
	}
	if title == nil {
		return
	}
	d, around := read(post), read(list).compare(found.Cards)
	for _, text := range texts(d.Root) {
		isFree := !isIn(taken, text) && !isTaken(text, d.Root) && dom.Closest(text, dom.Tagged("a")) == nil
		isCopy := strings.EqualFold(dom.Text(text), dom.Text(title)) || d.pageKind.MatchString(dom.Text(text))
		if isFree && isCopy && !around.furniture[fingerprint(text)] {
			d.Hook(d.own(text), hook.ArticleTitle, "a copy of the post's title")
		}
	}
}
