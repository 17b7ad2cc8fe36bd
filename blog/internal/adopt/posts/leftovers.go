package posts

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// Leftovers is the last pass over the pages, of which the list's comes first. What is outside every hook and still
// looks like a post becomes a list of the newest posts if there are several alike, and else a sample.
func Leftovers(pages []*page.Page, found Found) {
	known := samplesOf(pages, found.Cards)
	for _, p := range pages {
		s := sweep{read(p), known, found.Cards}
		boxes := s.boxes()
		for _, box := range boxes {
			s.settle(box, boxes)
		}
		s.dropStrays()
		p.Notes = slices.DeleteFunc(p.Notes, func(note page.Note) bool {
			return note.Remedy != "" && dom.Is(note.Node, "a") && isIn(boxes, note.Node)
		})
	}
}

const leftOver = "what is left of a sample post"

type sweep struct {
	*design
	known samples
	cards []*html.Node
}

// isReal reports whether a hook fills n with something of the site's.
func isReal(n *html.Node) bool { return isHooked(n) && !hook.Has(hook.Sample)(n) }

// isFree reports whether n would show in the site as it is drawn, and could go with no loss to it.
func (s sweep) isFree(n *html.Node) bool {
	isOfSite := func(n *html.Node) bool {
		return isReal(n) || dom.Is(n, "main", "input", "template") || dom.Is(n, "a") && href(n) == "/"
	}
	return dom.Closest(n, isHooked) == nil && !isIn(s.cards, n) && countIn(n, s.cards) == 0 && !holds(n, isOfSite)
}

// boxes returns what is drawn for each post that is left.
func (s sweep) boxes() (found []*html.Node) {
	isSign := func(n *html.Node) bool { return canBeTitle(n) || s.known.areNamedBy(s.Page, n) }
	for _, n := range shown(s.Root, isSign) {
		if isIn(found, n) || !s.isFree(n) || isInProse(n) {
			continue
		}
		box := s.boxAround(n)
		if s.known.areNamedBy(s.Page, n) || s.isPost(box, n) {
			found = slices.DeleteFunc(found, func(inner *html.Node) bool { return dom.Contains(box, inner) })
			found = append(found, s.own(box))
		}
	}
	return s.withTheirKind(found)
}

// withTheirKind adds the items that are drawn beside a post's, and like it.
func (s sweep) withTheirKind(boxes []*html.Node) []*html.Node {
	return shown(s.Root, func(n *html.Node) bool {
		isBeside := func(box *html.Node) bool { return box.Parent == n.Parent && looks(box) == looks(n) }
		return slices.Contains(boxes, n) || dom.Is(n, "li", "article") && slices.ContainsFunc(boxes, isBeside) &&
			s.isFree(n) && linkOf(n) != nil && words(n) > 2
	})
}

// isPost reports whether a title has a date or an invitation to read on beside it, or is a headline with a link.
func (s sweep) isPost(box, title *html.Node) bool {
	if s.titleIn(box) != title || s.listed.MatchString(dom.Text(title)) || dom.Is(title, "a") && words(title) < 3 {
		return false
	}
	date := s.dateIn(box, title)
	isHeadline := dom.IsHeading(title) && linkOf(title) != nil && !strings.Contains(href(title), ":") &&
		words(title) > phrase+1
	return date != nil && s.dateParts(date) > 1 && words(title) > 1 || holds(box, s.isMoreLink) || isHeadline
}

// boxAround widens n until it meets the next thing of its kind, or anything that must stay.
func (s sweep) boxAround(n *html.Node) *html.Node {
	const most = 6 * line // words
	box := n
	return widest(n, func(parent *html.Node) bool {
		title := s.titleIn(box)
		isRival := func(other *html.Node) bool {
			if other == box || !dom.IsElement(other) || title == nil {
				return false
			}
			rival := s.titleIn(other)
			isTwin := rival != nil && looks(rival) == looks(title) && looks(other) == looks(box)
			isAbove := rival != nil && dom.IsHeading(rival) && dom.IsHeading(title) && rival.Data <= title.Data
			isLabel := rival != nil && dom.IsHeading(rival) && s.listed.MatchString(dom.Text(rival))
			return isTwin || isAbove || isLabel || holds(other, dom.Tagged("nav"))
		}
		isWider := s.isFree(parent) && words(parent) <= most && !dom.Is(box, "li", "article") &&
			!slices.ContainsFunc(dom.Children(parent), isRival)
		if isWider {
			box = parent
		}
		return isWider
	})
}

func (s sweep) settle(box *html.Node, boxes []*html.Node) {
	if dom.Closest(box, isHooked) != nil {
		return
	}
	alike := dom.All(slices.Values(boxes), func(n *html.Node) bool {
		title := s.titleIn(n)
		return n.Parent == box.Parent && looks(n) == looks(box) && title != nil && words(title) > 2
	})
	isList := len(alike) > 1 && alike[0] == box && s.isFree(box.Parent) && !dom.Is(box.Parent, "body") &&
		len(alike) == len(dom.All(box.Parent.ChildNodes(), func(n *html.Node) bool { return n.Data == box.Data }))
	if isList {
		s.hookList(alike, s.listHook(box))
		return
	}
	s.drop(box, leftOver)
	// Markup that is left open puts the next posts inside this one, around which its text must go.
	if article := dom.Closest(box, dom.Tagged("article")); article != nil && countIn(article, s.cards) > 0 {
		for _, text := range texts(article) {
			if s.isFree(text) {
				s.drop(s.own(widest(text, s.isFree)), leftOver)
			}
		}
	}
}

// dropStrays drops the dates and the cut-off headlines that belong to nothing.
func (s sweep) dropStrays() {
	for _, text := range texts(s.Root) {
		said := dom.Text(text)
		if isFilled(text) || isIn(s.cards, text) || isInProse(text) || dom.Closest(text, isReal) != nil {
			continue
		}
		isCut := words(text) > phrase && words(text) <= line && dom.IsAlone(text) &&
			(strings.HasSuffix(said, "...") || strings.HasSuffix(said, "…"))
		if isCut || words(text) <= phrase && s.dateParts(text) == wholeDate {
			s.drop(s.own(text), leftOver)
		}
	}
}
