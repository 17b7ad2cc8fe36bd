package hook

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// Prefix starts the name of nearly every hook, and of every component.
const Prefix = "madness-"

// index is the table, arranged for looking names up.
type index struct {
	all      []Hook
	byName   map[string]*Hook
	families []*Hook
}

var table = sync.OnceValue(func() index {
	t := index{all: Table(), byName: map[string]*Hook{}}
	for i, h := range t.all {
		if h.Argument == "" {
			t.byName[h.Name] = &t.all[i]
		} else {
			t.families = append(t.families, &t.all[i])
		}
	}
	return t
})

// Named finds the hook that a name in a mock is, or is one of.
func Named(name string) (Hook, bool) {
	if h := table().byName[name]; h != nil {
		return *h, true
	}
	for _, h := range table().families {
		if len(name) > len(h.Name) && strings.HasPrefix(name, h.start()) {
			return *h, true
		}
	}
	return Hook{}, false
}

// Is reports whether a name is a hook.
func Is(name string) bool {
	_, known := Named(name)
	return known
}

// On returns the hooks that n has as its id or among its classes. The
// original's ids without our prefix are too common as classes to count there.
func On(n *html.Node) []string {
	if len(n.Attr) == 0 {
		return nil
	}
	names := slices.DeleteFunc(dom.Classes(n), func(class string) bool {
		return !strings.HasPrefix(class, Prefix) && class != NoIndex || !Is(class)
	})
	if id := dom.Attr(n, "id"); Is(id) && !slices.Contains(names, id) {
		names = append(names, id)
	}
	return names
}

// Give puts a hook on n.
func Give(n *html.Node, name string) {
	if strings.HasPrefix(name, Prefix) || name == NoIndex {
		dom.AddClass(n, name)
	} else {
		dom.SetAttr(n, "id", name)
	}
}

// Has is a test for elements with one of the hooks. A name that ends in a dash
// stands for all that start with it.
func Has(names ...string) func(*html.Node) bool {
	return func(n *html.Node) bool {
		return slices.ContainsFunc(names, func(name string) bool { return len(Matching(n, name)) > 0 })
	}
}

// Matching returns those of n's hooks that name stands for.
func Matching(n *html.Node, name string) []string {
	if !strings.Contains(dom.Attr(n, "class"), name) && !strings.HasPrefix(dom.Attr(n, "id"), name) {
		return nil
	}
	return slices.DeleteFunc(On(n), func(own string) bool {
		return own != name && (!strings.HasSuffix(name, "-") || !strings.HasPrefix(own, name))
	})
}

// Filled reports whether a hook on n has the say over its text.
func Filled(n *html.Node) bool {
	return slices.ContainsFunc(On(n), func(name string) bool {
		h, _ := Named(name)
		return h.Role == Fills && (h.Shape != Value || !HasBackground(n))
	})
}

// HasBackground reports whether a field on n fills the image in its style, and not its text.
func HasBackground(n *html.Node) bool {
	return strings.Contains(dom.Attr(n, "style"), "url(") && !dom.Is(n, "html", "body", "img")
}

// RoleOf returns the role of a name that is a hook.
func RoleOf(name string) Role {
	h, _ := Named(name)
	return h.Role
}

// StripID drops an id that is a hook.
func StripID(n *html.Node) {
	if Is(dom.Attr(n, "id")) {
		dom.RemoveAttr(n, "id")
	}
}

// Nearest returns the hook that name is most like, and how many edits away it is.
func Nearest(name string) (nearest string, edits int) {
	edits = len(name) + len(Prefix)*10
	for _, h := range table().all {
		candidate := h.Name
		words := strings.SplitN(name, "-", 3)
		if h.Argument != "" && len(words) == 3 && !h.IsOpen() && Admitted(name) == name {
			candidate += cmp.Or(words[2], h.Argument)
		} else if h.Argument != "" {
			continue
		}
		if distance := fault.Distance(name, candidate); distance < edits && strings.HasPrefix(candidate, Prefix) {
			nearest, edits = candidate, distance
		}
	}
	return nearest, edits
}
