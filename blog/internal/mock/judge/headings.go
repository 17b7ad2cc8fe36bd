package judge

import (
	"cmp"
	"fmt"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/outline"
)

// shows reports whether a reader sees one of the page's own values.
func (p *page) shows(values ...string) bool {
	for m := range p.Outline.EveryMark() {
		inBody := dom.Closest(m.Node, dom.Tagged("head")) == nil
		if slices.Contains(values, m.Of) && m.Attribute == "" && inBody && dom.Closest(m.Node, p.isItem) == nil {
			return true
		}
	}
	return false
}

// strayTitle finds the heading that stands over every post's text in the place of its title.
func (p *page) strayTitle() {
	if !p.Kind.In(kind.Docs) || p.shows("title", "heading") {
		return
	}
	var title *html.Node
	for _, n := range p.nodes {
		if p.fills(n, "") && p.marks[n][0].Of == "content" {
			break
		}
		isFree := dom.IsHeading(n) && !p.marked[n] && dom.Closest(n, dom.Tagged("nav", "aside")) == nil
		if isFree && p.drawnText(n) != "" && !p.isFact(p.drawnText(n)) && (title == nil || n.Data <= title.Data) {
			title = n
		}
	}
	if title != nil && !p.isCovered(title) {
		p.reportSample(title, p.drawnText(title), "stands where the title belongs", hook.ArticleTitle)
	}
}

// archiveHeading finds archives that do not say what they list.
func (p *page) archiveHeading() {
	isForArchives := func(n *html.Node) bool {
		return dom.IsHeading(n) && p.Outline.Writes(n) && p.isUnder(n, hook.OnArchive, hook.OnTag, hook.OnDate) &&
			dom.Closest(n, p.isItem) == nil
	}
	place, isMeant := PlaceOfList(p.Outline)
	hasOwnRules := p.Result != "" // they may have added one
	if !p.Kind.In(kind.Archives) || isMeant || hasOwnRules || p.shows("heading") {
		return
	}
	if dom.First(dom.Below(p.Outline.Document()), isForArchives) != nil {
		return
	}
	problem := "archives have no heading, so nothing says which posts they list"
	if about := (subject{drawn: problem}); !p.reported[about] {
		p.reported[about] = true
		p.log.Add(place.Warning(problem, fmt.Sprintf(`draw one, as in <h1 class="%s %s">Archive</h1>; `+
			"or give the list the class %q if you mean it", hook.Heading, hook.OnArchive, hook.Keep)))
	}
}

// PlaceOfList is where an outline lists posts, or best would, and whether that is meant as drawn.
func PlaceOfList(o *outline.Outline) (place fault.Place, isMeant bool) {
	list := listIn(o)
	place = o.At(list)
	place.Line = max(place.Line, 1) // a body need not be written
	return place, dom.Closest(list, func(n *html.Node) bool { return o.HadHook(n, hook.Keep) }) != nil
}

func listIn(o *outline.Outline) *html.Node {
	for m := range o.EveryMark() {
		if slices.Contains([]string{"cards", "rows-of-cards", "archived", "rows-of-archived"}, m.Of) {
			return m.Node
		}
	}
	all := dom.Below(o.Document())
	return cmp.Or(dom.First(all, dom.Tagged("main")), dom.First(all, dom.Tagged("body")), o.Document())
}
