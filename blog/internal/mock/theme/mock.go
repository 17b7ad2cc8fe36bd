package theme

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/source"
	"madness/transform"
)

// Mock is a drawing with its includes in place and its components taken out.
type Mock struct {
	Drawing
	Components []Component
}

func (t *Theme) mock(file source.File) *Mock {
	m, seen := t.mocks[file.Path]
	if seen {
		return m
	}
	if d := t.drawing(file); d != nil {
		m = &Mock{Drawing: Drawing{d.SnippetOf(dom.Children(d.Root())...), d.File, d.Text}}
		t.include(m, m.Root(), []string{file.Name})
		dropComments(m.Root())
		declareUTF8(m.Root())
		m.takeComponents()
	}
	t.mocks[file.Path] = m
	if m != nil {
		t.useComponents(m)
	}
	return m
}

// maxIncludes stops a few small files from multiplying one another without end.
const maxIncludes = 10_000

// include replaces the includes in and below n. chain names what led there.
func (t *Theme) include(m *Mock, n *html.Node, chain []string) {
	names := hook.Matching(n, hook.Include)
	if len(names) == 0 {
		for _, child := range dom.Children(n) {
			t.include(m, child, chain)
		}
		return
	}
	name := strings.TrimPrefix(names[0], hook.Include)
	label, from, nodes := t.included(name)
	t.inclusions++
	chain = append(slices.Clip(chain), label)
	switch {
	case from == nil:
		t.Log.Add(m.At(n).Error(fmt.Sprintf("there is nothing to include as %q", name),
			fmt.Sprintf("create %s%s.html in the theme, or give an element of the main mock the id %q", includesFolder,
				name, name)))
	case slices.Contains(chain[:len(chain)-1], label):
		t.Log.Add(m.At(n).Error("the includes form a cycle: "+strings.Join(chain, " -> "), "take one of them out"))
	case t.inclusions > maxIncludes:
		problem := fmt.Sprintf("the includes come to more than %d", maxIncludes)
		t.Log.Add(m.At(m.Root()).Error(problem, "let them include one another less often"))
	default:
		for _, drawn := range nodes {
			copied := m.Import(from.Mock, drawn)
			// The include's own place may be for some kinds of page only.
			for _, mark := range hook.On(n) {
				if hook.RoleOf(mark) == hook.Marks && copied.Type == html.ElementNode {
					hook.Give(copied, mark)
				}
			}
			n.Parent.InsertBefore(copied, n)
			t.include(m, copied, chain)
		}
	}
	dom.Remove(n)
}

func (t *Theme) included(name string) (label string, from *Drawing, nodes []*html.Node) {
	if file, ok := t.files[includesFolder+name+".html"]; ok {
		from = t.drawing(file)
		if from == nil {
			return "", nil, nil
		}
		holder := dom.First(dom.Below(from.Root()), dom.Tagged("body"))
		if holder == nil {
			holder = from.Root()
		}
		return file.Name, from, dom.Children(holder)
	}
	if file, ok := t.find(t.Settings.Mocks.Default.Text); ok && t.drawing(file) != nil {
		from = t.drawing(file)
		n := dom.First(dom.Below(from.Root()), func(n *html.Node) bool { return dom.Attr(n, "id") == name })
		if n != nil {
			return "#" + name, from, []*html.Node{n}
		}
	}
	return "", nil, nil
}

// Relinked returns a copy of the mock with each link changed.
func (m *Mock) Relinked(change func(link string) string) *transform.Mock {
	drawn := m.SnippetOf(dom.Children(m.Root())...)
	dom.Relink(drawn.Document().Get(0), func(_ *html.Node, link string) string { return change(link) })
	return drawn
}
