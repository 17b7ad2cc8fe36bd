package jekyll

import (
	"cmp"
	"io"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/move/old"
	"madness/blog/internal/source"
)

// The kinds of document that are no collection of the author's.
const (
	posts  = "posts"
	drafts = "drafts"
	pages  = "pages"
)

func (s *site) readFiles() {
	for _, name := range old.List(s.files, ".", s.skips, s.log) {
		collection, below := s.collectionOf(name)
		isDated := datedName(path.Base(name))
		switch {
		case collection == posts && !isDated, collection == drafts && !s.isText(name):
			s.note(name, 0, "Jekyll did not publish this, so it is left out", "copy it by hand, if the site needs it")
		case collection != pages && collection != posts && collection != drafts && !s.isOutput(collection):
			s.note(name, 0, "its collection has no pages of its own, so this is left out",
				"copy it into pages/ to publish it")
		case collection == posts || collection == drafts || s.hasHeader(name):
			s.readDocument(name, collection, below)
		case s.needsNoHeader(name):
			s.readDocument(name, collection, below)
			if collection == pages && !old.Flag(s.setting("optional_front_matter", "remove_originals"), false) {
				s.addFile(name, "/"+name)
			}
		case collection == pages:
			s.addFile(name, "/"+name)
		default:
			s.addFile(name, s.collectionFileAddress(collection, below))
		}
	}
	s.blog.Settings.Permalink = s.permalink()
}

func (s *site) addFile(name, address string) {
	s.addresses[name] = address
	s.blog.Files = append(s.blog.Files, old.File{From: name, Address: address})
}

// collectionOf returns a file's collection, and its path below that one's folder.
func (s *site) collectionOf(name string) (collection, below string) {
	for _, kind := range []string{posts, drafts} {
		if _, below, found := strings.Cut("/"+name, "/_"+kind+"/"); found {
			return kind, below
		}
	}
	inside, isInside := strings.CutPrefix(name, s.collectionsDir()+"_")
	label, below, _ := strings.Cut(inside, "/")
	if isInside && label != pages && s.isCollection(label) {
		return label, below
	}
	if isInside && label == pages && s.isOutput(pages) {
		return pages, below
	}
	return pages, name
}

func (s *site) isCollection(label string) bool {
	return s.setting("collections", label).Key != "" || slices.Contains(old.Strings(s.setting("collections")), label)
}

func (s *site) isOutput(label string) bool {
	return old.Flag(s.setting("collections", label, "output"), false)
}

// skips follows the settings include and exclude, and Jekyll's rules for hidden names.
func (s *site) skips(name string, isDir bool) bool {
	base := path.Base(name)
	for _, pattern := range append(old.Strings(s.setting("include")), ".htaccess") {
		pattern = strings.Trim(pattern, "/")
		if pattern != "" && (fits(pattern, name) || fits(pattern, base) || strings.HasPrefix(pattern, name+"/")) {
			return false
		}
	}
	excluded := append(old.Strings(s.setting("exclude")), cmp.Or(s.setting("destination").Text, "_site")+"/",
		"Gemfile", "gemfiles", "node_modules", "vendor/bundle/", "vendor/cache/", "vendor/gems/", "vendor/ruby/")
	if isDir {
		name += "/"
	}
	for _, pattern := range excluded {
		pattern = strings.TrimPrefix(strings.TrimPrefix(pattern, "./"), "/")
		if pattern != "" && matches(pattern, name) {
			return true
		}
	}
	label, isSpecial := strings.CutPrefix(base, "_")
	if isSpecial && isDir && (label == posts || label == drafts || s.isCollection(label)) {
		return false
	}
	return strings.ContainsAny(base[:1], "._#~") || strings.HasSuffix(base, "~")
}

// matches reports whether a pattern is the start of a name, or fits it or a folder above it.
func matches(pattern, name string) bool {
	return strings.HasPrefix(name, pattern) || fits(pattern, name) || fits(pattern+"/*", name)
}

// fits is path.Match, except that a star goes over slashes.
func fits(pattern, name string) bool {
	fitted, _ := path.Match(strings.ReplaceAll(pattern, "/", "\x00"), strings.ReplaceAll(name, "/", "\x00"))
	return fitted
}

func (s *site) hasHeader(name string) bool {
	file, err := s.files.Open(name)
	if err != nil {
		return false // copying it will say why
	}
	defer source.Done(file)
	start, _ := io.ReadAll(io.LimitReader(file, 80))
	line, _, hasEnd := strings.Cut(strings.TrimPrefix(string(start), "\ufeff"), "\n")
	return hasEnd && strings.TrimRight(line, " \t\r") == "---"
}

// needsNoHeader follows jekyll-optional-front-matter, which GitHub Pages always runs.
func (s *site) needsNoHeader(name string) bool {
	aboutProject := strings.Fields("README LICENSE LICENCE COPYING CODE_OF_CONDUCT CONTRIBUTING ISSUE_TEMPLATE")
	return s.isMarkdown(name) && !slices.Contains(aboutProject, strings.ToUpper(withoutExt(name))) &&
		(s.uses("jekyll-optional-front-matter") || s.uses("github-pages"))
}

func (s *site) isMarkdown(name string) bool {
	endings := strings.Split(cmp.Or(s.setting("markdown_ext").Text, "markdown,mkdown,mkdn,mkd,md"), ",")
	return slices.Contains(endings, strings.ToLower(strings.TrimPrefix(path.Ext(name), ".")))
}

func (s *site) isText(name string) bool { return s.isMarkdown(name) || isHTML(name) }

func isHTML(name string) bool {
	return slices.Contains([]string{".html", ".htm", ".xhtml"}, path.Ext(name))
}

func withoutExt(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
