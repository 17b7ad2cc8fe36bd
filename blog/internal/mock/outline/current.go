package outline

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

var (
	stateClass = regexp.MustCompile(`(^|[-_])(active|current|selected)($|[-_])`)
	// In utility classes, "current" is a colour, and what has a colon is for a pointer.
	utilityClass = regexp.MustCompile(`:|^(text|bg|border|fill|stroke)-current$`)
	spacingClass = regexp.MustCompile(`^(\w+:)?-?([mp][trblxyse]?|rounded|border)-`)
)

// isStateClass reports whether a class marks the item for the current page, and so does not make it another item.
func isStateClass(class string) bool {
	return stateClass.MatchString(class) && !utilityClass.MatchString(class) && !hook.Is(class)
}

func hasStateClass(n *html.Node) bool { return slices.ContainsFunc(dom.Classes(n), isStateClass) }

func isDrawnCurrent(n *html.Node) bool { return dom.HasAttr(n, "aria-current") || hasStateClass(n) }

func plainClasses(n *html.Node) []string { return slices.DeleteFunc(dom.Classes(n), isStateClass) }

// dropUnlinkedCurrent removes a current item that is drawn with no link, and so
// was passed over as the pattern.
func (r *reader) dropUnlinkedCurrent(pattern *html.Node) {
	for _, n := range dom.Children(pattern.Parent) {
		if n != pattern && dom.Is(n, pattern.Data, "span") && LinkIn(n) == nil &&
			dom.First(dom.Tree(n), isDrawnCurrent) != nil {
			r.excuse(n)
			r.remove("it is the sample of the current item", n)
		}
	}
}

// currentLook is how the current item's classes, and its link's, differ from the others'.
type currentLook struct {
	item, link difference
	isDrawn    bool
}

type difference struct{ added, removed []string }

func differenceOf(own, plain []string) difference {
	return difference{without(own, plain), without(plain, own)}
}

func (d difference) classes() []string { return slices.Concat(d.added, d.removed) }

// takeCurrentLook reads that from the samples: from the one that says it is
// current, or else from the odd one out, if there are enough to tell. That one
// then gets its neighbour's classes, and is a sample like any other.
func takeCurrentLook(holder *html.Node, samples []*html.Node, enough int) currentLook {
	drawn := cmp.Or(dom.First(dom.Below(holder), hasStateClass), dom.First(dom.Below(holder), isDrawnCurrent))
	if drawn == nil {
		return takeOddLook(samples, enough)
	}
	own, plain := dom.Classes(drawn), plainClasses(drawn)
	if other := plainLinkBeside(holder, drawn); other != nil && len(without(plain, dom.Classes(other))) > 0 {
		plain = dom.Classes(other)
		dom.SetAttr(drawn, "class", strings.Join(plain, " "))
	}
	if dom.Is(drawn, "a") {
		return currentLook{link: differenceOf(own, plain), isDrawn: true}
	}
	look := currentLook{item: differenceOf(own, plain), isDrawn: true}
	if link := LinkIn(drawn); link != nil {
		look.link = differenceOf(dom.Classes(link), plainClasses(link))
	}
	return look
}

// outfit is the looks of an item and of its link.
func outfit(n *html.Node) string { return looks(n) + " " + looks(cmp.Or(LinkIn(n), n)) }

func takeOddLook(samples []*html.Node, enough int) currentLook {
	if len(samples) < enough {
		return currentLook{}
	}
	for i, odd := range samples {
		others := slices.Delete(slices.Clone(samples), i, i+1)
		differs := func(n *html.Node) bool { return outfit(n) != outfit(others[0]) }
		link := LinkIn(odd)
		if !differs(odd) || slices.ContainsFunc(others, differs) || LinkIn(others[0]) == nil ||
			link != nil && !leadsNowhere(link) && enough > 2 {
			continue
		}
		return takeLookFrom(odd, others[0])
	}
	return currentLook{}
}

func takeLookFrom(odd, plain *html.Node) (look currentLook) {
	wear := func(n, like *html.Node) difference {
		hooks := slices.DeleteFunc(dom.Classes(n), func(class string) bool { return !hook.Is(class) })
		d := differenceOf(without(dom.Classes(n), hooks), slices.DeleteFunc(dom.Classes(like), hook.Is))
		if len(d.classes()) > 0 {
			dom.SetAttr(n, "class", strings.Join(slices.Concat(without(dom.Classes(n), d.added), d.removed), " "))
		}
		return d
	}
	look.item = wear(odd, plain)
	if link := LinkIn(plain); link != plain {
		look.link = wear(cmp.Or(LinkIn(odd), dom.First(dom.Below(odd), dom.Tagged("span")), dom.Element("a")), link)
	}
	// The first or the last may only be spaced otherwise.
	isTelling := func(class string) bool { return !spacingClass.MatchString(class) }
	look.isDrawn = slices.ContainsFunc(slices.Concat(look.item.classes(), look.link.classes()), isTelling)
	if !look.isDrawn {
		return currentLook{}
	}
	if LinkIn(odd) == nil {
		dom.SetAttr(odd, "aria-current", "page")
	}
	return look
}

// plainLinkBeside returns the like link after the current one, else the one before.
func plainLinkBeside(holder, current *html.Node) *html.Node {
	links := dom.All(dom.Below(holder), func(n *html.Node) bool {
		return dom.Is(n, "a") && len(hook.On(n)) == 0 && dom.HasWords(dom.Text(n)) &&
			looks(n.Parent) == looks(current.Parent)
	})
	switch at := slices.Index(links, current); {
	case at < 0 || len(links) < 2:
		return nil
	case at+1 < len(links):
		return links[at+1]
	default:
		return links[at-1]
	}
}

func without(classes, others []string) []string {
	return slices.DeleteFunc(slices.Clone(classes), func(class string) bool { return slices.Contains(others, class) })
}

// markCurrent moves the marks of the current item to where they belong.
func (s *scope) markCurrent(item *html.Node, look currentLook, when Mark) {
	for n := range dom.Tree(item) {
		s.dropAttribute(n, "aria-current")
		s.later(func() { dom.RemoveClass(n, without(dom.Classes(n), plainClasses(n))...) })
	}
	link := cmp.Or(LinkIn(item), item)
	when.Role, when.Then = If, "page"
	s.attribute(link, "aria-current", when)
	wear := func(n *html.Node, d difference) {
		if len(d.classes()) == 0 {
			return
		}
		plain := slices.DeleteFunc(plainClasses(n), func(class string) bool { return s.lent[n] && class == hook.Keep })
		when.Then = strings.Join(append(without(plain, d.removed), d.added...), " ")
		when.Else = strings.Join(plain, " ")
		s.attribute(n, "class", when)
	}
	wear(item, look.item)
	wear(link, look.link)
}
