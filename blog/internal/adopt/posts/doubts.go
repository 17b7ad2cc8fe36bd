package posts

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// doubtDate names what looks like a post's date, where none could be read. text is nil for a card.
func (d *design) doubtDate(blocks []*html.Node, text *html.Node) {
	for _, n := range texts(dom.Common(blocks...)) {
		isNear := isIn(blocks, n) && (text == nil || !dom.Contains(text, n))
		if isNear && words(n) <= sentence && d.foreignDate.MatchString(dom.Text(n)) && d.dateParts(n) == 0 {
			d.Unsure(n.Parent, "this looks like a date, but not in the page's language",
				"correct the lang of the design's html element, and adopt it again")
			return
		}
	}
}

// isYearless reports whether n is two numbers that only their markup makes a date, as under a year's heading.
func (d *design) isYearless(n *html.Node) bool {
	isCalledDate := dom.Is(n, "time") || dom.IsElement(n) && strings.Contains(names(n), "date")
	return isCalledDate && d.monthAndDay.MatchString(dom.Text(n))
}
