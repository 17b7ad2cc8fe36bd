package view

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// yearSample finds "year", "2024", and a year with its count, as in "2024 (12 posts)".
var yearSample = regexp.MustCompile(`(?i)^(?:year|(\d{4})( ?[(\[·]? ?\d{1,3}(?: \pL+)?[)\]]?)?)$`)

func isYearHeading(n *html.Node) bool {
	// A cell beside others heads a column or an item, not a group.
	heads := dom.IsHeading(n) || dom.Is(n, "summary", "caption") || dom.Is(n, "th") && dom.IsAlone(n)
	return heads && yearSample.MatchString(dom.Text(n))
}

// year is the archived posts of one year.
type year struct {
	number int
	posts  []shown
}

func (y year) name() string { return strconv.Itoa(y.number) }

func byYear(p *Page) (years []year) {
	for _, post := range p.listed(p.Rest) {
		number := post.Date.Year()
		i := slices.IndexFunc(years, func(y year) bool { return y.number == number })
		if i < 0 {
			i, years = len(years), append(years, year{number: number})
		}
		years[i].posts = append(years[i].posts, post)
	}
	return years
}

// yearHeading fills the heading, and the ids in its group that name the sample's year.
func yearHeading(r on[year], heading *html.Node) {
	sample := yearSample.FindStringSubmatch(dom.Text(heading))
	drawn, hasCount := sample[1], sample[2] != ""
	for _, n := range r.find(func(n *html.Node) bool { return drawn != "" && strings.Contains(dom.Attr(n, "id"), drawn) }) {
		before, after, _ := strings.Cut(dom.Attr(n, "id"), drawn)
		r.Select(n).FillAttr("id", transform.Text(before), r.Text(year.name), transform.Text(after))
	}
	if hasCount {
		r.number(heading, func(y year) int { return y.number })
		r.number(heading, func(y year) int { return len(y.posts) })
	} else {
		r.text(heading, r.Text(year.name))
	}
	r.link(heading, func(y year) string { return r.settings.Base.Link(address.Blog + y.name() + "/") })
}

// yearGroup returns the first and the last sibling of what is repeated for
// each year, and removes the samples of other years.
func yearGroup(r on[*Page], holder, heading *html.Node) []*html.Node {
	card := dom.First(dom.Below(holder), hook.Has(hook.Card))
	if heading == nil || card == nil {
		return nil
	}
	start, end := heading, card
	for !dom.Contains(start.Parent, card) {
		start = start.Parent
	}
	for end.Parent != start.Parent {
		end = end.Parent
	}
	section := start.Parent
	if section != holder && len(inside(section, isYearHeading)) == 1 && !dom.Is(section, "ul", "ol", "dl") {
		return []*html.Node{r.collapse(section, isSample).node, section}
	}
	r.collapse(end, func(n, pattern *html.Node) bool {
		return isSample(n, pattern) || first(inside(n, isYearHeading)) != nil
	})
	if !slices.Contains(dom.Children(section)[slices.Index(dom.Children(section), start):], end) {
		start, end = end, start
	}
	return []*html.Node{start, end}
}
