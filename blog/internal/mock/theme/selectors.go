package theme

import (
	"slices"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"madness/blog/internal/config"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// selected returns what each of the settings' selectors matches. As in a browser, none sees into a script's template.
func (t *Theme) selected(d *Drawing) [][]*html.Node {
	var live []*html.Node
	for _, given := range t.Settings.Hooks {
		if given.Name == hook.Live {
			live = append(live, d.matches(given.Selector)...)
		}
	}
	for _, n := range dom.All(dom.Below(d.Root()), hook.IsForScript) {
		if content := dom.Children(n); !slices.Contains(live, n) {
			dom.Remove(content...)
			defer dom.Append(n, content...)
		}
	}
	found := make([][]*html.Node, len(t.Settings.Hooks))
	for i, given := range t.Settings.Hooks {
		found[i] = d.matches(given.Selector)
	}
	return found
}

func (d *Drawing) matches(selector string) []*html.Node {
	parsed, err := cascadia.ParseGroup(selector)
	if err != nil {
		return nil
	}
	return cascadia.QueryAll(d.Root(), parsed)
}

// remedyFor is for a selector that was given to nothing.
func (t *Theme) remedyFor(given config.Hook) string {
	for _, d := range t.Drawings() {
		for _, n := range d.matches(given.Selector) {
			if dom.First(n.Ancestors(), hook.IsForScript) != nil {
				return "selectors leave a script's <template> alone, so write the hook there as a class"
			}
		}
	}
	return "correct it, or remove the line"
}
