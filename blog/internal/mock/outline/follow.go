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
}

// follow returns all that it changed, for the digest. It comes after the
// guesses, which go by the links as drawn.
func (r *reader) follow(links Links) (changes []string) {
	filled := r.filledLinks()
	for _, n := range dom.All(dom.Below(r.root), dom.Tagged("a", "link", "area")) {
		drawn := dom.Attr(n, "href")
		moved := links.Follow(drawn)
		if filled[n] || moved == drawn {
			continue
		}
		changes = append(changes, drawn, moved)
		if moved != "" {
			dom.SetAttr(n, "href", moved)
		} else {
			r.hide("the site has no "+drawn, withItem(n))
		}
	}
	return changes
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
