package source

import (
	"path/filepath"
	"slices"
	"strings"
)

// Confine keeps the tree inside a folder, whatever its files and settings point at.
func (t *Tree) Confine(folder string) { t.boundary = RealPath(folder) }

// Boundary is the folder that the tree is confined to, or "".
func (t *Tree) Boundary() string { return t.boundary }

// Escapes reports whether a name in the site leads out of the boundary.
func (t *Tree) Escapes(name string) bool {
	return t.boundary != "" && !Within(t.boundary, RealPath(t.Locate(name)))
}

// InGit reports whether a name in the site leads into a repository's own
// folder, which has credentials, and drafts in its history.
func (t *Tree) InGit(name string) bool {
	disk := RealPath(t.Locate(name))
	isGit := func(folder string) bool { return strings.EqualFold(folder, ".git") }
	fromSite, err := filepath.Rel(t.root, disk)
	if err != nil {
		fromSite = disk
	}
	return slices.ContainsFunc(strings.Split(fromSite, string(filepath.Separator)), isGit) ||
		Within(RealPath(t.Locate(".git")), disk)
}
