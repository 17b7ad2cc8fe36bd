package fragment

import (
	"fmt"
	"net/url"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/parallel"
	"madness/blog/internal/source"
)

// finder reads only the sources that it is asked about.
type finder struct {
	*load.Site
	lock sync.Mutex
	read map[string]*content.Source
}

func (f *finder) source(entry content.Entry) *content.Source {
	f.lock.Lock()
	defer f.lock.Unlock()
	if f.read[entry.Name] == nil {
		f.read[entry.Name] = f.Library.Read(entry)
	}
	return f.read[entry.Name]
}

func (f *finder) all() []*content.Source {
	return f.ReadAll(func(entry content.Entry) *content.Source { return f.read[entry.Name] })
}

// pathOf serves links to sources, which may be any of the site's.
func (f *finder) pathOf(name string) (string, bool) {
	name = norm.NFC.String(name)
	isNamed := func(file source.File) bool { return norm.NFC.String(file.Name) == name }
	for _, entry := range f.Library.Entries {
		beside := slices.IndexFunc(entry.Beside, isNamed)
		if !isNamed(entry.File) && beside < 0 {
			continue
		}
		s := f.source(entry)
		published, err := s.PublishedAt(f.Settings)
		if beside >= 0 {
			published = path.Join(path.Dir(published+"x"), entry.Beside[beside].Path)
			return published, err == nil && s.Usable() && !s.Draft && slices.Contains(s.Beside, entry.Beside[beside])
		}
		return published, err == nil && s.Usable() && !s.Draft
	}
	return "", false
}

// find takes a source path, a URL, a URL's path or a slug. It looks at the
// files that are named like it first, and at the others only if none fits.
func (f *finder) find(name string) (*content.Source, error) {
	if entry, ok := f.byFile(name); ok {
		return f.source(entry), nil
	}
	wanted := norm.NFC.String(name)
	if parsed, err := url.Parse(name); err == nil && parsed.Host != "" {
		wanted = "/" + strings.TrimPrefix(parsed.Path, "/")
	} else if strings.Contains(name, "/") {
		wanted, _ = address.Split(wanted)
		wanted = address.Unescape(wanted)
	}
	slug := strings.TrimSuffix(path.Base(strings.TrimSuffix(wanted, "index.html")), ".html")

	var likely []*content.Source
	for _, entry := range f.Library.Entries {
		if hasSuffixFold(entry.Stem, slug) &&
			(strings.EqualFold(entry.SlugInName(), slug) || path.Base(entry.Stem) == slug) {
			likely = append(likely, f.source(entry))
		}
	}
	matches := f.matching(likely, wanted)
	if len(matches) == 1 && wanted == slug { // a path is one post's, but a slug need not be
		matches = f.matching(append(likely, f.claiming(slug, likely)...), wanted)
	}
	var all []*content.Source
	if matches == nil {
		all = f.all()
		matches = f.matching(all, wanted)
	}
	broken := slices.IndexFunc(likely, func(s *content.Source) bool { return !s.Usable() })
	if matches == nil && broken >= 0 {
		return likely[broken], nil // its own fault says more than "unknown"
	}
	switch len(matches) {
	case 1:
		return matches[0], nil
	case 0:
		problem := fmt.Sprintf("there is no post %q", name)
		return nil, fault.Place{}.Error(problem, "the nearest are:"+f.describe(nearest(all, slug)))
	}
	remedy := "name one by its path or its file:" + f.describe(matches)
	return nil, fault.Place{}.Error(fmt.Sprintf("%q is ambiguous", name), remedy)
}

// claiming reads the other sources whose first lines may give them the slug.
func (f *finder) claiming(slug string, known []*content.Source) []*content.Source {
	found := make([]*content.Source, len(f.Library.Entries))
	parallel.Each(len(found), func(i int) {
		entry := f.Library.Entries[i]
		if start := entry.Start(); strings.Contains(start, slug) && strings.Contains(strings.ToLower(start), "slug") {
			found[i] = f.source(entry)
		}
	})
	return slices.DeleteFunc(found, func(s *content.Source) bool { return s == nil || slices.Contains(known, s) })
}

func hasSuffixFold(text, suffix string) bool {
	// Names that are not ASCII may be composed otherwise on disk.
	return strings.ContainsFunc(suffix, func(r rune) bool { return r > '~' }) ||
		len(text) >= len(suffix) && strings.EqualFold(text[len(text)-len(suffix):], suffix)
}

// byFile takes a name from the current folder or from the site's.
func (f *finder) byFile(name string) (content.Entry, bool) {
	for _, disk := range []string{source.RealPath(name), source.RealPath(f.Tree.Locate(name)),
		source.RealPath(f.Tree.Locate(path.Join(f.Settings.Dirs.Posts, name)))} {
		for _, entry := range f.Library.Entries {
			isFolder := !entry.IsPage && len(entry.Path) > len(entry.Stem) && entry.Path[len(entry.Stem)] == '/'
			if entry.Disk == disk || isFolder && strings.ContainsAny(name, `/\`) && filepath.Dir(entry.Disk) == disk {
				return entry, true
			}
		}
	}
	return content.Entry{}, false
}

// matching prefers a match that has the same case.
func (f *finder) matching(sources []*content.Source, wanted string) (matches []*content.Source) {
	spellings := []string{wanted}
	if asPath, safe := address.PagePath(wanted); safe && strings.Contains(wanted, "/") {
		withoutBase, _ := f.Settings.Base.PathOf(address.Escape(asPath))
		spellings = []string{asPath, withoutBase}
	}
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		for _, s := range sources {
			published, _ := s.PublishedAt(f.Settings)
			names := []string{published, s.Slug, s.SlugInName(), path.Base(s.Stem), path.Base(published)}
			isAsked := func(own string) bool {
				return own != "" &&
					slices.ContainsFunc(spellings, func(spelling string) bool { return same(own, spelling) })
			}
			if s.Usable() && slices.ContainsFunc(names, isAsked) {
				matches = append(matches, s)
			}
		}
		if matches != nil {
			break
		}
	}
	return matches
}

func nearest(sources []*content.Source, slug string) (found []*content.Source) {
	const offered = 5
	bySlug := map[string][]*content.Source{}
	var slugs []string
	for _, s := range sources {
		if s.Usable() {
			bySlug[s.Slug], slugs = append(bySlug[s.Slug], s), append(slugs, s.Slug)
		}
	}
	for _, near := range fault.Nearest(slug, slugs, offered) {
		found = append(found, bySlug[near]...)
	}
	return found[:min(len(found), offered)]
}

func (f *finder) describe(sources []*content.Source) string {
	var out strings.Builder
	for _, s := range sources {
		published, _ := s.PublishedAt(f.Settings)
		fmt.Fprintf(&out, "\n    %s  (%s)", published, s.Name)
	}
	if sources == nil {
		return " none, as the site has no posts"
	}
	return out.String()
}
