package outline

import (
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// Links gives the links that a mock draws their final form.
type Links interface {
	// Rebase gives a link the path that the site is published under.
	Rebase(link string) string
	// Follow moves a link to one of the default places for lists and feeds
	// to the site's own. It returns "" if the site leaves that out.
	Follow(link string) string
	// Target tells what a link from the site's root leads to.
	Target(link string) Target
}

// Target is what a link leads to.
type Target int

// The targets. A Fixture is what every site has: its home page, its archive, its list of tags and its feeds.
const (
	Missing Target = iota
	Content
	Fixture
)

// target notes the answer, which the outline then depends on.
func (r *reader) target(link string) Target {
	target := r.links.Target(link)
	r.answers.Text(link).Number(int(target))
	return target
}

// follow comes after the guesses, which go by the links as drawn.
func (r *reader) follow() {
	filled := r.filledLinks()
	for _, n := range dom.All(dom.Below(r.root), dom.Tagged("a", "link", "area")) {
		drawn := dom.Attr(n, "href")
		moved := r.links.Follow(drawn)
		if filled[n] || moved == drawn {
			continue
		}
		r.answers.Text(drawn, moved)
		if moved != "" {
			dom.SetAttr(n, "href", moved)
		} else {
			r.hide("the site has no "+drawn, withItem(n))
		}
	}
}

// withItem is a link along with the list item that it is alone in.
func withItem(link *html.Node) *html.Node {
	for n := link; n.Parent != nil && dom.IsAlone(n); n = n.Parent {
		if dom.Is(n.Parent, "li") {
			return n.Parent
		}
	}
	return link
}
