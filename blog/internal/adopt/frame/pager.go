package frame

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

var (
	pageNumber = pattern(`^(?:page )?\[?(\d{1,3})\]?(?: ?\(current\))?$`)
	pageCount  = pattern(`^\pL* ?\d+ ?(/|of|von|sur|de|di|van|z|из) ?\d+$`)
	laterPage  = pattern(`(^|[/?&])(page[/=_-]?|paged=|index)([2-9]|\d\d+)\b`)
)

// pager hooks the links among a list's pages, and reports whether there are any.
func (f *finder) pager() bool {
	if len(f.cards) == 0 {
		return false
	}
	var parts []*html.Node
	f.each(func(n *html.Node) bool { return isNumberRun(n) && f.isWhole(n) }, func(run *html.Node) {
		f.pageSteps(f.stepsBeside(run), run)
		f.claim(run, hook.PagerPages, "the pager's numbers")
		parts = append(parts, run)
	})
	if parts == nil {
		f.pageSteps(f.stepsNearCards(), nil)
	}
	isPart := hook.Has(hook.PagerPages, hook.PagerNewer, hook.PagerOlder)
	if dom.First(dom.Below(f.body), isPart) == nil {
		return false
	}
	f.each(func(n *html.Node) bool {
		return len(dom.Elements(n)) == 0 && pageCount.in(dom.Text(n))
	}, func(n *html.Node) {
		f.Hook(n, hook.PagerCurrent, "this page's number")
		f.claim(n, hook.PagerTotal, "the number of pages")
	})
	f.pagerBox(dom.All(dom.Below(f.body), isPart))
	return true
}

// pagerBox hooks what holds the parts and no more than a label, so that a list of one page shows none of it.
func (f *finder) pagerBox(parts []*html.Node) {
	const label = 8 // words besides the links
	box := dom.Common(parts...)
	for dom.IsAlone(box) && box.Parent != f.body {
		box = box.Parent
	}
	isOther := func(n *html.Node) bool {
		return slices.ContainsFunc(hook.On(n), func(name string) bool {
			return !strings.HasPrefix(name, hook.Pager) && name != hook.Sample && name != hook.Live
		})
	}
	isSmall := dom.Length(dom.Text(box)) <= label+2*len(linksIn(box))
	if box != f.body && !slices.Contains(parts, box) && isSmall && dom.First(dom.Tree(box), isOther) == nil {
		f.Hook(box, hook.Pager, "the pager")
	}
}

// isNumberRun finds rising numbers, some of them linked, that start as low as pages do.
func isNumberRun(n *html.Node) bool {
	const low = 3
	var numbers []int
	for _, item := range dom.Elements(n) {
		found := pageNumber().FindStringSubmatch(dom.Text(item))
		if found != nil {
			number, _ := strconv.Atoi(found[1]) // the pattern has only digits
			numbers = append(numbers, number)
		}
	}
	isLinked := func(link *html.Node) bool {
		return pageNumber.in(dom.Text(link)) && !dom.HasAttr(link, "data-slide-to")
	}
	return len(numbers) > 1 && numbers[0] <= low && numbers[0] < numbers[1] && slices.IsSorted(numbers) &&
		slices.ContainsFunc(linksIn(n), isLinked) && !dom.Is(n, "tr")
}
