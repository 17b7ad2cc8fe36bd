package view

import "madness/blog/internal/view/bind"

// numbered is one page of a list, as the pager on another shows it.
type numbered struct {
	on         *Page
	number     int
	isAfterGap bool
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
			all[i] = numbered{on: p, number: i + 1}
		}
		return all
	})
	nearPages = bind.Of((*Page).nearPages)

	entryIsAfterGap = bind.Of(func(n numbered) bool { return n.isAfterGap })
	entryNumber     = bind.Of(func(n numbered) int { return n.number })
	entryLink       = bind.Of(func(n numbered) string { return n.on.linkToPage(n.number) })
	entryIsCurrent  = bind.Of(func(n numbered) bool { return n.number == n.on.number })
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

// nearPages lists the first, the last, and two on each side of this one. A gap never stands for a single page.
func (p *Page) nearPages() (near []numbered) {
	const around = 2
	from, to := p.number-around, p.number+around
	if from <= 3 {
		from = 1
	}
	if to >= p.of-2 {
		to = p.ifPaged(p.of)
	}
	if from > 1 {
		near = append(near, numbered{on: p, number: 1})
	}
	for number := from; number <= to; number++ {
		near = append(near, numbered{p, number, number == from && from > 1})
	}
	if p.isPaged() && to < p.of {
		near = append(near, numbered{p, p.of, true})
	}
	return near
}
