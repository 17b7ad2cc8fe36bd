package outline

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// stateClasses mark the item for the current page, and do not make it another item.
var stateClasses = []string{"active", "current", "selected", "is-active", "is-current"}

func isStateClass(class string) bool { return slices.Contains(stateClasses, class) }

func hasStateClass(n *html.Node) bool { return slices.ContainsFunc(dom.Classes(n), isStateClass) }

func isDrawnCurrent(n *html.Node) bool { return dom.HasAttr(n, "aria-current") || hasStateClass(n) }

// dropUnlinkedCurrent removes a current item that is drawn with no link, and so
// was passed over as the pattern.
func (r *reader) dropUnlinkedCurrent(pattern *html.Node) {
	for _, n := range dom.Children(pattern.Parent) {
		if n != pattern && dom.Is(n, pattern.Data, "span") && LinkIn(n) == nil && dom.First(dom.Tree(n), isDrawnCurrent) != nil {
			r.excuse(n)
			r.remove("it is the sample of the current item", n)
		}
	}
}

// currentLook is how the current item's classes differ from the others'.
type currentLook struct {
	added, removed []string
	onLink         bool
}

// takeCurrentLook reads that from the samples. A link that is drawn as the
// current one, with classes of its own, then gets its neighbour's, and is a
// sample like any other.
func takeCurrentLook(holder *html.Node) currentLook {
	drawn := cmp.Or(dom.First(dom.Below(holder), hasStateClass), dom.First(dom.Below(holder), isDrawnCurrent))
	if drawn == nil {
		return currentLook{}
	}
	own := dom.Classes(drawn)
	plain := without(own, stateClasses)
	if other := plainLinkBeside(holder, drawn); other != nil && len(without(plain, dom.Classes(other))) > 0 {
		plain = dom.Classes(other)
		dom.SetAttr(drawn, "class", strings.Join(plain, " "))
	}
	return currentLook{added: without(own, plain), removed: without(plain, own), onLink: dom.Is(drawn, "a")}
}

// plainLinkBeside returns the like link after the current one, else the one before.
func plainLinkBeside(holder, current *html.Node) *html.Node {
	links := dom.All(dom.Below(holder), func(n *html.Node) bool {
		return dom.Is(n, "a") && len(hook.On(n)) == 0 && dom.HasWords(dom.Text(n)) && looks(n.Parent) == looks(current.Parent)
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
func (s *scope) markCurrent(look currentLook) {
	for n := range dom.Tree(s.top) {
		s.dropAttribute(n, "aria-current")
		s.later(func() { dom.RemoveClass(n, stateClasses...) })
	}
	marked := cmp.Or(LinkIn(s.top), s.top)
	s.attribute(marked, "aria-current", Mark{Role: If, Of: "is-current", Then: "page"})
	if len(look.added)+len(look.removed) == 0 {
		return
	}
	if !look.onLink {
		marked = s.top
	}
	plain := without(dom.Classes(marked), stateClasses)
	current := append(without(plain, look.removed), look.added...)
	s.attribute(marked, "class", Mark{Role: If, Of: "is-current", Then: strings.Join(current, " "), Else: strings.Join(plain, " ")})
}
