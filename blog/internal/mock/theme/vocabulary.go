package theme

import (
	"slices"
	"strings"

	"madness/blog/internal/config"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
)

// vocabulary lists the members of the open families that a site has.
func vocabulary(s *config.Settings) []string {
	keys := []string{"tags", "series", "years", "months"}
	for _, t := range s.Taxonomies {
		keys = append(keys, t.Plural, t.Singular)
		keys = append(keys, t.Keys...)
	}
	names := []string{hook.ListOf + config.Newest, hook.ListOf + config.Pinned}
	for _, key := range keys {
		names = append(names, hook.AllOf+key, hook.TopOf+key)
	}
	for _, list := range s.Lists {
		names = append(names, hook.ListOf+list.Name)
	}
	for _, param := range s.Params {
		names = append(names, hook.SiteValue+param.Key)
	}
	return names
}

// Admit returns the form of a name in which it is a hook on this site, if it is one.
func (t *Theme) Admit(name string) string {
	if strings.HasPrefix(name, hook.Prefix) && slices.Contains(t.vocabulary, strings.ToLower(name)) {
		return hook.Admitted(name)
	}
	return name
}

// IsHook reports whether a name, as written, is a hook on this site.
func (t *Theme) IsHook(name string) bool { return hook.Is(t.Admit(name)) }

// NearestHook returns the hook that name is most like, and how many edits away it is.
func (t *Theme) NearestHook(name string) (nearest string, edits int) {
	nearest, edits = hook.Nearest(name)
	for _, known := range t.vocabulary {
		if distance := fault.Distance(name, known); distance < edits {
			nearest, edits = known, distance
		}
	}
	return nearest, edits
}

func (t *Theme) admitHooks(d *Drawing) {
	for n := range dom.Below(d.Root()) {
		hook.Rename(n, t.Admit)
	}
}
