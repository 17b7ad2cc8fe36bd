package adopt

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// marginsOf returns the classes by which the common frameworks leave room above or below a band of the page.
func marginsOf(n *html.Node) []string {
	if !dom.Is(n.Parent, "body") {
		return nil
	}
	return slices.DeleteFunc(dom.Classes(n), func(class string) bool {
		return !strings.HasPrefix(class, "mt-") && !strings.HasPrefix(class, "mb-")
	})
}

func withoutMargins(n *html.Node) *html.Node {
	bare := dom.Shallow(n)
	dom.RemoveClass(bare, marginsOf(n)...)
	return bare
}

// keepMargins gives empty elements the margins in which two bands differ, so that all else is drawn once.
func (m *merger) keepMargins(ours, theirs *html.Node) {
	own, other := marginsOf(ours), marginsOf(theirs)
	if slices.Equal(own, other) {
		return
	}
	dom.RemoveClass(ours, own...)
	m.addMargins(ours, own, hook.OnIndex, hook.OnArchive)
	m.addMargins(ours, other, hook.OnPost, hook.OnPage)
}

func (m *merger) addMargins(band *html.Node, classes []string, kinds ...string) {
	gaps := map[*html.Node]*html.Node{} // by what they come before
	below := band.NextSibling
	for _, class := range classes {
		before := band
		if strings.HasPrefix(class, "mb-") {
			before = below
		}
		if gaps[before] == nil {
			gaps[before] = dom.Element("div")
			m.list.Insert(band.Parent, before, gaps[before])
			m.restrict(gaps[before], "a margin that only some pages have", kinds...)
		}
		dom.AddClass(gaps[before], class)
	}
}
