package outline

import (
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// readShape marks what one hook stands for.
func (s *scope) readShape(u use) {
	switch n := u.node; u.Shape {
	case hook.PostList:
		s.list(u, false, (*scope).linkItem)
	case hook.CardList:
		s.cardList(u)
	case hook.TagList:
		s.tagList(u)
	case hook.MenuList:
		s.list(u, true, (*scope).menuItem)
	case hook.OnePost:
		neighbour := s.enter(s.mark(n, u.as(With)))
		neighbour.neighbourItem()
		neighbour.close()
		s.items[n] = true
	case hook.StepList:
		s.list(u, true, (*scope).linkItem)
	case hook.Rest:
		s.archived(u)
	case hook.Grid:
		s.cards(u)
	case hook.PageList:
		s.pageNumbers(u)
	case hook.Headings:
		s.sections(itemIn(n), headingLevels, u.Shows).Holder = n
	case hook.Condition:
		s.condition(u)
	case hook.Discussed:
		s.condition(u)
		s.namePage(n)
	case hook.Markup:
		s.markup(n, u.Shows)
	case hook.Pointer:
		s.point(n, u.as(Text))
	case hook.TagLine:
		s.tagLine(u)
	case hook.Date:
		s.postDate(u)
	case hook.Value:
		s.field(u)
	case hook.MaybePointer:
		s.pointOrRemove(u)
	case hook.Name:
		s.name(u)
	case hook.Text:
		if u.Name == hook.SiteDescription {
			s.dropLinksInProse(n, 1)
		}
		s.text(n, u.as(Text)).Holder = n
	case hook.Number:
		s.number(n, u.as(Number)).Holder = n
	case hook.Sharing:
		s.share(n)
	case hook.MetaContent:
		s.attribute(n, "content", u.as(Text)).Holder = n
	case hook.FeedLink:
		s.hookedFeedLink(n)
	case hook.Stamped:
		s.stamp(u)
	case hook.Unwrapped:
		if dom.Is(n, "template") {
			s.unwrap(n)
		} else {
			s.decline(u)
		}
	case hook.Part, hook.Only:
	}
}

// condition needs no mark if the kind of page is all that it asks about.
func (s *scope) condition(u use) {
	if u.Shows != "" {
		s.mark(u.node, u.as(If))
	}
}
