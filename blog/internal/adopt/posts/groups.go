package posts

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// group is like elements that each show a post.
type group struct {
	cards []*html.Node
	score float64
}

// groups finds the lists of posts in root, the likeliest to be the main one first. Titles that
// are drawn alike at one depth are of one list, whatever rows and columns lie between them.
func (d *design) groups(root *html.Node, taken []*html.Node) []group {
	var keys []string
	alike := map[string][]*html.Node{}
	for _, n := range shown(root, canBeTitle) {
		if isIn(taken, n) || dom.Is(dom.Closest(n, dom.Tagged("nav", "form", "article")), "nav", "form") ||
			isTaken(n, root) {
			continue
		}
		key := placeOf(n)
		if earlier := alike[key]; earlier != nil && isSameLink(earlier[len(earlier)-1], n) {
			continue
		}
		if alike[key] == nil {
			keys = append(keys, key)
		}
		alike[key] = append(alike[key], n)
	}
	var found []group
	for _, key := range keys {
		for _, titles := range d.byPlace(alike[key]) {
			cards := d.withStrays(cardsAround(titles))
			if score := d.score(cards); score > 0 {
				found = append(found, group{cards, score})
			}
		}
	}
	return d.distinct(found)
}

// isSameLink reports whether two links side by side lead to one post, as a title and its excerpt may.
func isSameLink(a, b *html.Node) bool {
	return dom.Is(a, "a") && a.Parent == b.Parent && href(a) == href(b) && texts(a) != nil && texts(b) != nil &&
		looks(texts(a)[0].Parent) != looks(texts(b)[0].Parent)
}

// placeOf is n's classes, digits aside, and the tags from it up to the root.
func placeOf(n *html.Node) string {
	place := withoutDigits(strings.TrimPrefix(looks(n), n.Data)) + " " + n.Data
	for outer := range n.Ancestors() {
		place += " " + outer.Data
	}
	return place
}

func canBeTitle(n *html.Node) bool {
	return (dom.IsHeading(n) && !isDayNumber(n) || dom.Is(n, "a") || isCalledTitle(n)) && dom.HasWords(dom.Text(n))
}

// isDayNumber reports whether n is only a number as short as a day's, which a date badge draws large.
func isDayNumber(n *html.Node) bool {
	return len(dom.Text(n)) <= 2 && withoutDigits(dom.Text(n)) == ""
}

// isCalledTitle reports whether n is plain text that only its class makes a title.
func isCalledTitle(n *html.Node) bool {
	isTitle := func(class string) bool { return class == "title" || strings.HasSuffix(class, "-title") }
	isMarkedUp := func(n *html.Node) bool { return dom.IsHeading(n) || dom.Is(n, "a") }
	if !dom.Is(n, "p", "div") || !slices.ContainsFunc(dom.Classes(n), isTitle) {
		return false
	}
	around := dom.Closest(n, isMarkedUp)
	return len(texts(n)) == 1 && !holds(n, isMarkedUp) &&
		(around == nil || dom.Is(around, "a") && len(texts(around)) > 1)
}

// byPlace keeps a sidebar's titles apart from the others.
func (d *design) byPlace(titles []*html.Node) [][]*html.Node {
	return [][]*html.Node{slices.DeleteFunc(slices.Clone(titles), d.isAside), dom.All(slices.Values(titles), d.isAside)}
}

// isAside reports whether n is in a sidebar, a slider or a footer. A wrapper of most of the page
// is none, though its class may say that it has one.
func (d *design) isAside(n *html.Node) bool {
	return dom.Closest(n, func(n *html.Node) bool {
		if dom.Is(n, "footer") {
			return dom.Closest(n, dom.Tagged("article")) == nil
		}
		isNamed := dom.IsElement(n) && (d.aside.MatchString(names(n)) || d.slider.MatchString(names(n)))
		return dom.Is(n, "aside") && !isSection(n) ||
			isNamed && !holds(n, dom.Tagged("main", "body")) && words(n)*3 < words(d.Root)*2
	}) != nil
}

// isSection reports whether n is all that stands under a main heading, and so is beside nothing.
func isSection(n *html.Node) bool {
	above := previous(n)
	return above != nil && dom.Is(above, "h1", "h2") && len(dom.All(n.Parent.ChildNodes(), dom.IsElement)) == 2
}

// cardsAround widens all titles in step, for as long as each is alone.
func cardsAround(titles []*html.Node) []*html.Node {
	if len(titles) < 2 {
		return nil
	}
	for cards := titles; ; {
		var parents []*html.Node
		for _, card := range cards {
			if slices.Contains(parents, card.Parent) {
				return cards
			}
			parents = append(parents, card.Parent)
		}
		cards = parents
	}
}

// withStrays adds the siblings that are cards too, though they are drawn in another way inside.
func (d *design) withStrays(cards []*html.Node) []*html.Node {
	if cards == nil {
		return nil
	}
	return shown(dom.Common(cards...), func(n *html.Node) bool {
		at := slices.IndexFunc(cards, func(card *html.Node) bool {
			return card.Parent == n.Parent && card.Data == n.Data
		})
		if at < 0 || slices.Contains(cards, n) {
			return at >= 0
		}
		title := d.titleIn(n)
		isLike := looks(n) == looks(cards[at]) || dom.Is(n, "article")
		return title != nil && countIn(n, cards) == 0 && (dom.Is(n, "article") || isLike && d.dateIn(n, title) != nil)
	})
}

// distinct drops the groups that only hold other groups, and those that are part of a better one.
func (d *design) distinct(all []group) (kept []group) {
	slices.SortStableFunc(all, func(a, b group) int { return cmp.Compare(b.score, a.score) })
	for _, g := range all {
		isHolder := slices.ContainsFunc(all, func(inner group) bool { return d.onlyHolds(g, inner) })
		overlaps := slices.ContainsFunc(kept, func(better group) bool {
			return slices.ContainsFunc(g.cards, func(n *html.Node) bool {
				return isIn(better.cards, n) || countIn(n, better.cards) > 0
			})
		})
		if !isHolder && !overlaps {
			kept = append(kept, g)
		}
	}
	return kept
}

// onlyHolds reports whether a group is the rows or columns of another. A few links in one post's text are no list.
func (d *design) onlyHolds(outer, inner group) bool {
	holders := dom.All(slices.Values(outer.cards), func(n *html.Node) bool { return countIn(n, inner.cards) > 1 })
	isInText := dom.Is(inner.cards[0], "p") && len(holders)*2 < len(outer.cards)
	return holders != nil && !isInText && inner.score*3 > outer.score
}
