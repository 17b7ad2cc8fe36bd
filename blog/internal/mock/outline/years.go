package outline

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// yearSample finds "year", "2024", and a year with its count, as in "2024 (12 posts)".
var yearSample = regexp.MustCompile(`(?i)^(?:year|(\d{4})( ?[(\[·]? ?\d{1,3}(?: \pL+)?[)\]]?)?)$`)

func isYearHeading(n *html.Node) bool {
	// A cell beside others heads a column or an item, not a group.
	heads := dom.IsHeading(n) || dom.Is(n, "summary", "caption") || dom.Is(n, "th") && dom.IsAlone(n)
	return heads && yearSample.MatchString(dom.Text(n))
}

// groupHeading marks the heading and its id, and the ids in its group that name the sample's year.
func (s *scope) groupHeading(heading *html.Node) {
	sample := yearSample.FindStringSubmatch(dom.Text(heading))
	year, hasCount := sample[1], sample[2] != ""
	named := s.find(func(n *html.Node) bool { return year != "" && strings.Contains(dom.Attr(n, "id"), year) })
	isNamedAlone := func(n *html.Node) bool { return n == heading || dom.Attr(n, "id") == year }
	if !slices.ContainsFunc(named, isNamedAlone) {
		s.attribute(heading, "id", text("id"))
	}
	for _, n := range named {
		m := s.attribute(n, "id", text("id"))
		m.Before, m.After, _ = strings.Cut(dom.Attr(n, "id"), year)
	}
	if hasCount {
		s.number(heading, text("name"))
		s.number(heading, Mark{Role: Number, Of: "post-count"})
	} else {
		s.text(heading, text("name"))
	}
	s.link(heading, text("link"))
}

// yearGroup returns the first and the last sibling of what is repeated for
// each year, and removes the samples of other years.
func (r *reader) yearGroup(holder, heading *html.Node) (pattern, *html.Node) {
	card := dom.First(dom.Below(holder), hook.Has(hook.Card))
	if heading == nil || card == nil {
		return pattern{}, nil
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
		return pattern{node: section, samples: r.collapse(section, isSample).samples}, section
	}
	samples := r.collapse(end, func(n, pattern *html.Node) bool {
		return isSample(n, pattern) || first(inside(n, isYearHeading)) != nil
	}).samples
	if siblings := dom.Children(section); slices.Index(siblings, end) < slices.Index(siblings, start) {
		start, end = end, start
	}
	return pattern{node: start, samples: samples}, end
}
