package hugo

import (
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// pathKey is the same for paths that Hugo takes for one.
func pathKey(name string) string {
	return norm.NFC.String(strings.ReplaceAll(strings.ToLower(name), " ", "-"))
}

// index makes a page known by its path, with and without its endings, and by each end of that path.
func (l *language) index(p *page) {
	var names []string
	bare := path.Join(p.dir(), p.name)
	for _, name := range []string{p.path, bare, bare + path.Ext(p.path), p.logical(), p.logical() + ".md"} {
		names = append(names, name)
		for isMore := true; isMore; {
			_, name, isMore = strings.Cut(name, "/")
			names = append(names, name)
		}
	}
	for _, name := range names {
		key := pathKey(name)
		known := l.named[key]
		if key != "" && (len(known) == 0 || known[len(known)-1] != p) {
			l.named[key] = append(known, p)
		}
	}
}

// find looks a page up from a folder: beside it, from the root, then anywhere, if that is unambiguous.
func (l *language) find(ref, dir string) *page {
	names := []string{path.Join("/", ref), strings.TrimPrefix(path.Clean(ref), "/")}
	if !strings.HasPrefix(ref, "/") {
		names = slices.Concat([]string{path.Join(dir, ref)}, names, []string{path.Join(dir, "..", ref)})
	}
	for _, name := range names {
		found := l.named[pathKey(name)]
		if len(found) > 1 {
			found = slices.DeleteFunc(slices.Clone(found), func(p *page) bool { return !p.isPublished() })
		}
		if len(found) == 1 {
			return found[0]
		}
	}
	return nil
}
