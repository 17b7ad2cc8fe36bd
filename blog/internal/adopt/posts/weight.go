package posts

import (
	"math"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// weight tells how much n is like a post's card. It is 0 for what is none.
func (d *design) weight(n *html.Node) (weight float64) {
	title := d.titleIn(n)
	if title == nil || d.isYear(title) || d.isListLabel(title, n) || holds(n, dom.Tagged("textarea")) {
		return 0
	}
	if slices.ContainsFunc(texts(n), func(text *html.Node) bool { return d.stock.MatchString(dom.Text(text)) }) {
		return 0
	}
	isDated, hasSummary := d.dateIn(n, title) != nil, d.summaryIn(n, title) != nil
	hasImage, isLinked := holds(n, isImage), linkOf(title) != nil
	isArticle := holds(n, dom.Tagged("article")) || dom.IsHeading(title) && d.entry.MatchString(names(n))
	hasMore := holds(n, d.isMoreLink)
	isSigned := slices.ContainsFunc(texts(n), func(text *html.Node) bool {
		return words(text) <= 2 && d.by.MatchString(dom.Text(text)) || d.author.MatchString(names(text.Parent))
	})
	isSlide := hasImage && words(title) > 2 && d.isSlide(n)
	isTeaser := (isSigned || hasMore || isSlide) && dom.IsHeading(title) ||
		(isLinked || hasMore || isArticle) && (hasSummary || hasImage && words(title) > 2)
	if !isDated && !isTeaser {
		return 0
	}
	strong, weak := []bool{isDated, hasSummary}, []bool{hasImage, isLinked, isArticle, hasMore, dom.IsHeading(title)}
	for _, sign := range slices.Concat(strong, strong, weak) {
		if sign {
			weight++
		}
	}
	return weight
}

// isListLabel tells "Featured posts" over a list from a sample post that is called so, and has a date right under it.
func (d *design) isListLabel(title, card *html.Node) bool {
	below := next(title)
	isDated := below != nil && dom.Contains(card, below) && words(below) <= phrase && d.dateParts(below) > 1
	return d.listed.MatchString(dom.Text(title)) && !isDated
}

func (d *design) score(cards []*html.Node) float64 {
	sum, posts := 0.0, 0
	for _, card := range cards {
		if weight := d.weight(card); weight > 0 {
			sum, posts = sum+weight, posts+1
		}
	}
	if posts*3 < len(cards)*2 || posts < 2 || d.isComment(cards[0]) || d.opensThread(cards[0]) {
		return 0
	}
	const enough, asideShare = 8, 0.2
	score := sum / float64(posts) * math.Sqrt(float64(min(posts, enough)))
	if d.isAside(cards[0]) {
		return score * asideShare
	}
	return score
}

func (d *design) isComment(n *html.Node) bool {
	return d.comments.MatchString(names(n)+" "+names(n.Parent)) && !dom.Is(n.Parent, "body")
}

// opensThread reports whether n stands right under a heading such as "3 Comments".
func (d *design) opensThread(n *html.Node) bool {
	label := labelOf(n)
	above := previous(widest(n, func(parent *html.Node) bool { return labelOf(parent) == label }))
	return above != nil && holds(above, dom.IsHeading) && words(above) <= phrase && d.discussion.MatchString(label)
}

func (d *design) isSlide(n *html.Node) bool {
	return dom.Closest(n, func(n *html.Node) bool {
		return d.slider.MatchString(names(n)) && words(n)*3 < words(d.Root)*2
	}) != nil
}
