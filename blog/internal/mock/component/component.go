// Package component replaces the elements that authors write, such as
// <madness-note>, with what the designer drew for them.
package component

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/data"
	"madness/blog/internal/digest"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
)

// Set is a theme's drawings, by the element that authors write.
type Set map[string]*html.Node

// Add keeps the first drawing of each name.
func (s Set) Add(name string, drawing *html.Node) {
	if s[name] == nil {
		s[name] = drawing
	}
}

// Shows reports whether a component has a place for an attribute.
func (s Set) Shows(name, key string) bool {
	return dom.First(dom.Tree(s[name]), hook.Has(hook.Field+key)) != nil
}

// Digest covers every drawing.
func (s Set) Digest() digest.Sum {
	var m digest.Mix
	for _, name := range slices.Sorted(maps.Keys(s)) {
		m.Text(name, dom.Outer(s[name]))
	}
	return m.Sum()
}

// Report takes a fault, with some text by which to find its line.
type Report func(severity fault.Severity, clue, problem, remedy string)

// maxExpansions stops a few components from multiplying one another without end.
const maxExpansions = 200_000

// expansion replaces the components in one text.
type expansion struct {
	components Set
	fail       func(use *html.Node, clue string, f fault.Fault)
	copyOf     func(*html.Node) *html.Node
	inMock     bool // the hooks that are not the component's own are still to be read
	count      int
}

// IsUse reports whether n is an element such as <madness-note>.
func IsUse(n *html.Node) bool {
	return n.Type == html.ElementNode && strings.HasPrefix(n.Data, hook.Prefix)
}

// Expand replaces the components in a post's text, and returns its new root.
func (s Set) Expand(root *html.Node, report Report) *html.Node {
	if dom.First(dom.Below(root), IsUse) == nil {
		return root
	}
	fail := func(_ *html.Node, clue string, f fault.Fault) { report(f.Severity, clue, f.Problem, f.Remedy) }
	(&expansion{components: s, fail: fail, copyOf: dom.Clone}).below(root, nil)
	// A block that was used inside a sentence ends its paragraph, as in a browser.
	mended, err := dom.Parse(dom.Inner(root))
	if err != nil || dom.Depth(mended) > data.MaxDepth {
		report(fault.Error, "<"+hook.Prefix, data.TooDeep(0).Problem, "nest fewer components")
		return root
	}
	isLeftEmpty := func(n *html.Node) bool { return dom.Is(n, "p") && n.FirstChild == nil && len(n.Attr) == 0 }
	dom.Remove(dom.All(dom.Below(mended), isLeftEmpty)...)
	return mended
}

// ExpandInMock replaces the components that a mock uses. copyOf keeps a node's line.
func (s Set) ExpandInMock(
	root *html.Node, copyOf func(*html.Node) *html.Node, report func(use *html.Node, f fault.Fault),
) {
	fail := func(use *html.Node, _ string, f fault.Fault) { report(use, f) }
	(&expansion{components: s, fail: fail, copyOf: copyOf, inMock: true}).below(root, nil)
}

func (e *expansion) report(use *html.Node, severity fault.Severity, clue, problem, remedy string) {
	e.fail(use, clue, fault.Fault{Severity: severity, Problem: problem, Remedy: remedy})
}

// below expands inside out. chain is the components whose drawings led here.
func (e *expansion) below(parent *html.Node, chain []string) {
	for _, n := range dom.Children(parent) {
		if dom.Is(n, "pre", "code") && chain == nil {
			asText(n)
			continue
		}
		e.below(n, chain)
		if IsUse(n) {
			e.replace(n, chain)
		}
	}
}

// asText shows the components in raw HTML code as they were typed.
func asText(code *html.Node) {
	for _, n := range dom.All(dom.Below(code), IsUse) {
		start, end, _ := strings.Cut(dom.Outer(dom.Shallow(n)), "</")
		dom.Replace(n, slices.Concat([]*html.Node{dom.TextNode(start)}, dom.Children(n),
			[]*html.Node{dom.TextNode("</" + end)})...)
	}
}

func (e *expansion) replace(use *html.Node, chain []string) {
	chain = append(slices.Clip(chain), use.Data)
	clue := "<" + chain[0]
	e.count++
	switch {
	case e.components[use.Data] == nil && e.inMock: // it may be a script's own element
		e.report(use, fault.Warning, clue, fmt.Sprintf("unknown component <%s>, which stays as it is", use.Data),
			fmt.Sprintf("draw it in the mock, with the class %q", hook.Component+use.Data[len(hook.Prefix):]))
		return
	case len(e.components) == 0:
		e.report(use, fault.Error, clue, fmt.Sprintf("unknown component <%s>", use.Data),
			fmt.Sprintf("draw it in the mock, with the class %q", hook.Component+use.Data[len(hook.Prefix):]))
	case e.components[use.Data] == nil:
		e.report(use, fault.Error, clue, fmt.Sprintf("unknown component <%s>", use.Data),
			fault.Suggest(use.Data, slices.Sorted(maps.Keys(e.components))))
	case slices.Contains(chain[:len(chain)-1], use.Data):
		e.report(use, fault.Error, clue, "the components form a cycle: "+strings.Join(chain, " -> "),
			"take one out of another's drawing in the mock")
	case e.count > maxExpansions:
		e.report(use, fault.Error, clue, fmt.Sprintf("the components come to more than %d", maxExpansions),
			"let their drawings use one another less often")
	default:
		root := e.copyOf(e.components[use.Data])
		holder := dom.Append(dom.Element("div"), root)
		e.fill(root, use)
		e.below(holder, chain)
		if dom.Is(use.Parent, "p") && dom.IsAlone(use) && dom.IsBlock(root) && use.Parent.Parent != nil {
			use = use.Parent
		}
		dom.Replace(use, dom.Children(holder)...)
		return
	}
	dom.Unwrap(use)
}
