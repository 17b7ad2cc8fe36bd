package serve

import (
	"path/filepath"
	"slices"

	"madness/blog/internal/config"
	"madness/blog/internal/source"
)

// folders returns the folders in which a change may alter the site, each
// before those inside it. Some may not exist yet.
func (s *snapshot) folders() []string {
	var all []string
	for _, tree := range s.trees() {
		all = slices.Concat(all, tree.Visited(), tree.Folders(), []string{tree.Root()})
		// It is its parent that sees a folder come, go or move.
		for _, name := range slices.Concat(tree.Folders(), tree.Links()) {
			for at := filepath.Dir(name); at != tree.Root() && source.Within(tree.Root(), at); at = filepath.Dir(at) {
				all = append(all, at)
			}
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// dependsOn reports whether a change to a file or a folder may alter the site.
func (s *snapshot) dependsOn(name string) bool {
	if source.IsLitter(filepath.Base(name)) {
		return false
	}
	if slices.Contains(config.FileNames(), filepath.Base(name)) {
		return true
	}
	overlaps := func(read string) bool { return source.Within(read, name) || source.Within(name, read) }
	return slices.ContainsFunc(s.trees(), func(tree *source.Tree) bool {
		return name == tree.Root() ||
			slices.ContainsFunc(tree.Folders(), overlaps) ||
			slices.ContainsFunc(tree.Links(), overlaps)
	})
}
