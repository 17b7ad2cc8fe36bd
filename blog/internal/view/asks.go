package view

import (
	"slices"

	"madness/blog/internal/mock/theme"
)

// AsksForSearch reports whether any mock in use has a search box.
func (v *View) AsksForSearch() bool {
	return slices.ContainsFunc(v.mocks, func(m *theme.Mock) bool { return m.Hooks()["madness-search"] })
}
