package posts

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// featured finds a post that is set apart before the others, and returns those too.
func (d *design) featured(cards []*html.Node) (*html.Node, []*html.Node) {
	if len(cards) > 2 {
		isApart := cards[0].Parent != cards[1].Parent && cards[1].Parent == cards[2].Parent &&
			!d.hasYears(dom.Common(cards...))
		isOdd := withoutDigits(looks(cards[0])) != withoutDigits(looks(cards[1])) ||
			strings.Contains(looks(cards[0]), "12")
		if isApart || isOdd && looks(cards[0]) != looks(cards[1]) && looks(cards[1]) == looks(cards[2]) {
			return cards[0], cards[1:]
		}
	}
	taken := slices.Clone(cards)
	for _, g := range d.groups(d.Root, cards) {
		taken = append(taken, g.cards...)
	}
	for _, n := range d.singles(taken) {
		if dom.Precedes(n, cards[0]) && !d.isAside(n) && dom.Closest(n, dom.Tagged("nav")) == nil {
			return n, cards
		}
	}
	return nil, cards
}

// singles finds the posts that are in no list.
func (d *design) singles(taken []*html.Node) (found []*html.Node) {
	for _, title := range shown(d.Root, dom.IsHeading) {
		if isIn(taken, title) || isIn(found, title) || isTaken(title, d.Root) {
			continue
		}
		n := widest(title, func(parent *html.Node) bool {
			hasAside := !d.isAside(title) && slices.ContainsFunc(dom.Children(parent), func(n *html.Node) bool {
				return d.isAside(n) && (!dom.Is(n, "footer") || d.dateIn(n, title) == nil && !holds(n, d.isMoreLink))
			})
			return countIn(parent, taken) == 0 && d.titleIn(parent) == title && !hasAside &&
				!holds(parent, dom.Tagged("nav", "form", "main", "table")) &&
				!holds(parent, func(other *html.Node) bool {
					outranks := isLinkedHeading(other) && linkOf(title) == nil
					return other != title && dom.IsElement(other) && (other.Data == title.Data || outranks)
				})
		})
		if article := dom.Closest(title, dom.Tagged("article")); article != nil && dom.Contains(n, article) {
			n = article
		}
		isPost := d.dateIn(n, title) != nil || dom.Is(n, "article") && linkOf(n) != nil || d.isTeaser(n, title)
		if isPost && d.titleIn(n) == title && d.weight(n) > 3 {
			found = append(found, n)
		}
	}
	return found
}

// isTeaser reports whether n invites to read one post, which the site's own welcome does not.
func (d *design) isTeaser(n, title *html.Node) bool {
	saysPost := slices.ContainsFunc(texts(n), func(text *html.Node) bool {
		isCue := dom.Precedes(text, title) || dom.Closest(text, dom.Tagged("a")) != nil && !dom.Contains(title, text)
		return isCue && words(text) <= phrase && d.onePost.MatchString(text.Data)
	})
	return saysPost && (linkOf(title) != nil || holds(n, d.isMoreLink)) ||
		linkOf(title) != nil && holds(n, d.isMoreLink)
}

func (d *design) isMoreLink(n *html.Node) bool {
	return dom.Is(n, "a", "button") && d.more.MatchString(dom.Text(n))
}

// dropOddSamples drops the samples among the cards that have no title, such as a quote or a video.
func (d *design) dropOddSamples(cards []*html.Node) {
	first, last := cards[0], cards[len(cards)-1]
	isMedium := dom.Tagged("blockquote", "img", "iframe", "video", "audio")
	for _, n := range shown(dom.Common(first.Parent, last.Parent), dom.IsElement) {
		isSibling := slices.ContainsFunc(cards, func(card *html.Node) bool { return card.Parent == n.Parent })
		if !isSibling || countIn(n, cards) > 0 || holds(n, isHooked) || d.isAside(n) != d.isAside(first) {
			continue
		}
		isBetween := dom.Precedes(first, n) && dom.Precedes(n, last)
		hasContent := holds(n, isMedium) || words(n) > phrase
		isTwin := looks(n) == looks(first) // a build drops it by itself
		isKin := n.Data == first.Data &&
			(dom.Is(n, "article") || isBetween || holds(n, isMedium) && sharesClass(n, first))
		if !isTwin && (isKin && hasContent || isBetween && words(n) >= sentence) {
			d.drop(n, "a sample post of another shape")
		}
	}
}

func sharesClass(n, card *html.Node) bool {
	classes := dom.Classes(card)
	return len(classes) > 0 && dom.HasClass(n, classes[0])
}
