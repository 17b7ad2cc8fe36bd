package posts

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// blocksOf widens the title and the text until they meet what the list's page has too.
func (d *design) blocksOf(title, text *html.Node, list comparison) []*html.Node {
	// A category or a date over the title may say what some card says too.
	both := dom.Common(title, text)
	isByline := func(t *html.Node) bool {
		beside := widest(t, func(parent *html.Node) bool { return parent != both })
		return !dom.Is(both, "body") && dom.Contains(both, t) && dom.Precedes(t, text) && words(beside) <= line &&
			!list.placed[placedPrint(t)] && !dom.Is(beside, "header") && !holds(beside, dom.Tagged("nav"))
	}
	isOnlyPost := d.isOnlyPost(both, list)
	isOwn := func(n *html.Node) bool {
		if dom.Is(n, "article") || isOnlyPost && dom.Contains(both, n) {
			return true
		}
		article := dom.Closest(text, dom.Tagged("article"))
		return !slices.ContainsFunc(texts(n), func(t *html.Node) bool {
			isOfPost := dom.Contains(text, t) || dom.Contains(title, t) || article != nil && dom.Contains(article, t)
			return !isOfPost && (list.furniture[fingerprint(t)] && !d.label.MatchString(t.Data) && !isByline(t) ||
				d.isAside(t) && !d.isAside(text))
		})
	}
	head, body := widest(title, isOwn), widest(text, isOwn)
	blocks := []*html.Node{head}
	if head.Parent == body.Parent && head != body {
		for n := head.NextSibling; n != nil && n != body; n = n.NextSibling {
			if dom.IsElement(n) && isOwn(n) {
				blocks = append(blocks, n)
			}
		}
	}
	if !dom.Contains(head, body) {
		blocks = append(slices.DeleteFunc(blocks, func(n *html.Node) bool { return dom.Contains(body, n) }), body)
	}
	for n := body.NextSibling; n != nil; n = n.NextSibling {
		isPart := texts(n) != nil || d.comments.MatchString(names(n))
		if dom.IsElement(n) && isPart && isOwn(n) && !dom.Is(n, "footer") && !isIn(blocks, n) {
			blocks = append(blocks, n)
		}
	}
	return blocks
}

// isOnlyPost reports whether n has no part of the page's frame, whatever words it shares with the list's page.
func (d *design) isOnlyPost(n *html.Node, list comparison) bool {
	isFrame := func(text *html.Node) bool {
		aside := widest(text, d.isAside) // a byline may be called a widget too
		return list.placed[placedPrint(text)] || d.isAside(text) && (dom.Is(aside, "aside") || words(aside) > sentence)
	}
	return !dom.Is(n, "body") && !holds(n, dom.Tagged("nav", "footer")) && !slices.ContainsFunc(texts(n), isFrame)
}

// farBylines finds the post's date where it is drawn away from its title, as on a banner, with the words around it.
func (d *design) farBylines(blocks []*html.Node, body *html.Node, list comparison) (found []*html.Node) {
	isOwn := func(n *html.Node) bool {
		isShared := func(text *html.Node) bool { return list.placed[placedPrint(text)] }
		return countIn(n, blocks) == 0 && words(n) <= line && !slices.ContainsFunc(texts(n), isShared) &&
			!holds(n, dom.IsHeading) && !holds(n, isImage) && len(shown(n, dom.Tagged("a"))) <= phrase
	}
	for _, text := range texts(d.Root) {
		if !dom.Precedes(text, body) {
			break
		}
		if isIn(blocks, text) || isIn(found, text) || !isOwn(text.Parent) || d.isAside(text) {
			continue
		}
		box := widest(text, isOwn)
		if d.dateIn(box, body) != nil && !holds(box.Parent, isLinkedHeading) {
			found = append(found, box)
		}
	}
	return found
}

func isLinkedHeading(n *html.Node) bool { return dom.IsHeading(n) && linkOf(n) != nil }
