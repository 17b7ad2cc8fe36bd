package theme

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/component"
	"madness/blog/internal/mock/hook"
)

// Component is the drawing of an element that authors can use.
type Component struct {
	Name string // of the element
	Root *html.Node
}

// takeComponents leaves each drawn inside another as a part of that one too.
func (m *Mock) takeComponents() {
	drawn := dom.All(dom.Below(m.Root()), hook.Has(hook.Component))
	for _, n := range drawn {
		for _, name := range hook.Matching(n, hook.Component) {
			element := hook.Prefix + strings.ToLower(name[len(hook.Component):])
			m.Components = append(m.Components, Component{element, m.Import(m.Mock, n)})
		}
	}
	dom.Remove(drawn...)
}

// useComponents expands those that the mock itself uses: its own, or the main mock's.
func (t *Theme) useComponents(m *Mock) {
	if dom.First(dom.Below(m.Root()), component.IsUse) == nil {
		return
	}
	drawn := component.Set{}
	for _, one := range m.Components {
		drawn.Add(one.Name, one.Root)
	}
	if main := t.Main(); main != nil && main != m {
		for _, one := range main.Components {
			drawn.Add(one.Name, m.Import(main.Mock, one.Root))
		}
	}
	copyOf := func(n *html.Node) *html.Node { return m.Import(m.Mock, n) }
	drawn.ExpandInMock(m.Root(), copyOf, func(use *html.Node, f fault.Fault) {
		f.Place = m.At(use)
		t.Log.Add(f)
	})
}
