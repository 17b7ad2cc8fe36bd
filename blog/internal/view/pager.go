package view

import "madness/blog/internal/view/bind"

// numbered is one page of a list, as the pager on another shows it.
type numbered struct {
	on     *Page
	number int
}

// A list of one page has no pager, so all of these are then empty.
var (
	hasPages    = bind.Of((*Page).isPaged)
	newerPage   = bind.Of(func(p *Page) string { return p.linkToPage(p.number - 1) })
	olderPage   = bind.Of(func(p *Page) string { return p.linkToPage(p.number + 1) })
	pageNumber  = bind.Of(func(p *Page) int { return p.ifPaged(p.number) })
	pageCount   = bind.Of(func(p *Page) int { return p.ifPaged(p.of) })
	pageNumbers = bind.Of(func(p *Page) []numbered {
		all := make([]numbered, p.ifPaged(p.of))
		for i := range all {
			all[i] = numbered{p, i + 1}
		}
		return all
	})

	entryNumber    = bind.Of(func(n numbered) int { return n.number })
	entryLink      = bind.Of(func(n numbered) string { return n.on.linkToPage(n.number) })
	entryIsCurrent = bind.Of(func(n numbered) bool { return n.number == n.on.number })
)

func (p *Page) isPaged() bool { return p.of > 1 }

func (p *Page) ifPaged(number int) int {
	if p.isPaged() {
		return number
	}
	return 0
}

// linkToPage is empty if the list has no such page.
func (p *Page) linkToPage(number int) string {
	if number < 1 || number > p.of {
		return ""
	}
	return p.view.settings.Base.Link(p.pathOf(number))
}
