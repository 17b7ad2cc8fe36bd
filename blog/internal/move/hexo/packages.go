package hexo

import (
	"encoding/json"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

const packageFile = "package.json"

// packages is the versions of what the blog installs, by name. It is empty if the blog does not say.
type packages map[string]string

func readPackages(site fs.FS) packages {
	var file struct{ Dependencies, DevDependencies packages }
	text, _ := old.Text(site, packageFile, &fault.Log{})
	_ = json.Unmarshal([]byte(text), &file) // without it, today's Hexo is assumed
	all := packages{}
	maps.Copy(all, file.DevDependencies)
	maps.Copy(all, file.Dependencies)
	return all
}

func (p packages) names() []string { return slices.Sorted(maps.Keys(p)) }

// has reports whether the name of any package holds one of the words.
func (p packages) has(words ...string) bool {
	for name := range p {
		if slices.ContainsFunc(words, func(word string) bool { return strings.Contains(name, word) }) {
			return true
		}
	}
	return false
}

// isAt reports whether a package's version starts with one of the prefixes.
func (p packages) isAt(name string, prefixes ...string) bool {
	version := strings.TrimLeft(p[name], "^~=v ")
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(version, prefix) })
}
