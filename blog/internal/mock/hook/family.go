package hook

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// A class such as madness-top-nav may be someone's own. So a name in one of
// the open families is a hook only if the site knows it, and the theme then
// admits it: a colon takes the place of a dash until the mock has been read.

// IsOpen reports whether the hook's family has only the members that a site admits.
func (h Hook) IsOpen() bool {
	return slices.Contains([]string{AllOf, TopOf, ListOf, SiteValue}, h.Name)
}

// Admitted is the name by which a member of an open family is a hook.
func Admitted(name string) string {
	for _, family := range []string{AllOf, TopOf, ListOf, SiteValue} {
		if key, ok := strings.CutPrefix(name, family); ok && !Is(name) {
			return family[:len(family)-1] + ":" + key
		}
	}
	return name
}

// Spent is the name of a hook that has done its work, and is now only a class.
func Spent(name string) string { return strings.Replace(name, "-", ":", 1) }

// Written undoes Admitted and Spent.
func Written(name string) string {
	if strings.HasPrefix(name, "madness:") || strings.Contains(name, ":") && Is(name) {
		return strings.Replace(name, ":", "-", 1)
	}
	return name
}

// Rename passes n's id and classes through change.
func Rename(n *html.Node, change func(string) string) {
	for _, attribute := range []string{"id", "class"} {
		drawn := dom.Attr(n, attribute)
		if !strings.Contains(drawn, "madness") {
			continue
		}
		names := strings.Fields(drawn)
		changed := make([]string, len(names))
		for i, name := range names {
			changed[i] = change(name)
		}
		if !slices.Equal(names, changed) {
			dom.SetAttr(n, attribute, strings.Join(changed, " "))
		}
	}
}

// start is how the names in a family begin, once they are hooks.
func (h Hook) start() string {
	if h.IsOpen() {
		return h.Name[:len(h.Name)-1] + ":"
	}
	return h.Name
}
