package hugo

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// file is one of the blog's files, as Hugo's folder content or static has it.
type file struct {
	source string // from the blog's root
	path   string // from that folder, with a slash in front
	name   string // with neither extension nor language
	lang   *language
}

func (f file) dir() string { return path.Dir(f.path) }

func (f file) extension() string { return strings.ToLower(path.Ext(f.path)) }

func (f file) isHTML() bool { return f.extension() == ".html" || f.extension() == ".htm" }

func (f file) isMarkdown() bool {
	return slices.Contains([]string{".md", ".markdown", ".mdown", ".mmark"}, f.extension())
}

func (f file) isText() bool {
	others := []string{".adoc", ".asciidoc", ".ad", ".org", ".rst", ".pandoc", ".pdc"}
	return f.isMarkdown() || f.isHTML() || slices.Contains(others, f.extension())
}

// mount shows a file or a folder of the blog at a path in content or static.
type mount struct {
	source, path string
	lang         *language
}

// mounts lists what makes up content or static.
func (r *reader) mounts(folder string) []mount {
	var mounts []mount
	for _, given := range r.main().get("module", "mounts").Items {
		top, below, _ := strings.Cut(strings.TrimPrefix(old.Get(given, "target").Text, "/"), "/")
		if top == folder {
			lang := cmp.Or(r.language(old.Get(given, "lang").Text), r.main())
			mounts = append(mounts, mount{path.Clean(old.Get(given, "source").Text), "/" + below, lang})
		}
	}
	if len(mounts) > 0 {
		return mounts
	}
	for _, l := range r.languages {
		dirs := old.Strings(l.get(folder + "Dir"))
		if len(dirs) == 0 {
			dirs = []string{folder}
		}
		for _, dir := range dirs {
			dir = path.Clean(strings.Trim(dir, "/"))
			if !slices.ContainsFunc(mounts, func(m mount) bool { return m.source == dir }) {
				mounts = append(mounts, mount{dir, "/", l})
			}
		}
	}
	return mounts
}

func (r *reader) list(folder string, skip func(name string, isDir bool) bool) []file {
	var files []file
	mounts := r.mounts(folder)
	for _, m := range mounts {
		// A language's folder may be inside another's.
		isOthers := func(name string, isDir bool) bool {
			isMounted := slices.ContainsFunc(mounts, func(other mount) bool { return other.source == name })
			return isMounted || skip(name, isDir)
		}
		names := old.List(r.site, m.source, isOthers, r.log)
		if len(names) == 0 && path.Ext(m.source) != "" && old.Exists(r.site, m.source) {
			names = []string{m.source}
		}
		for _, name := range names {
			f := file{source: name, path: path.Join(m.path, strings.TrimPrefix(name, m.source)), lang: m.lang}
			f.name = stem(path.Base(f.path))
			if own := r.language(strings.TrimPrefix(path.Ext(f.name), ".")); own != nil {
				f.name, f.lang = stem(f.name), own
			}
			files = append(files, f)
		}
	}
	return files
}

// ignored returns the test for what Hugo passes over in content.
func (r *reader) ignored() func(name string, isDir bool) bool {
	var patterns []*regexp.Regexp
	for _, text := range old.Strings(r.main().get("ignoreFiles")) {
		pattern, err := regexp.Compile(text)
		if err != nil {
			r.log.Add(r.configAt.Warning("a pattern in ignoreFiles is passed over: "+err.Error(),
				"delete from the new site what it was to keep back"))
			continue
		}
		patterns = append(patterns, pattern)
	}
	return func(name string, _ bool) bool {
		base := path.Base(name)
		matches := func(pattern *regexp.Regexp) bool { return pattern.MatchString("/" + name) }
		return base[0] == '.' || base[0] == '#' || strings.HasSuffix(base, "~") ||
			slices.ContainsFunc(patterns, matches)
	}
}

// readContent makes the pages, and gives each leaf bundle its files. It returns the files of no bundle.
func (r *reader) readContent() (loose []file) {
	files := r.list("content", r.ignored())
	bundles := map[string][]file{}
	for _, f := range files {
		if f.isText() && f.name == "index" && f.dir() != "/" {
			bundles[f.dir()] = nil
		}
	}
	var texts []file
	for _, f := range files {
		bundle := outermost(bundles, f.dir())
		switch {
		case f.name == "_content" && f.extension() == ".gotmpl":
			r.log.Add(fault.Place{File: f.source}.Warning("the pages that this template made are left out",
				"copy them from the old site into pages/"))
		case f.isText() && (bundle == "" || bundle == f.dir() && f.name == "index"):
			texts = append(texts, f)
		case bundle == "":
			loose = append(loose, f)
		case f.isText() && !r.isPlainHTML(f):
			r.log.Add(fault.Place{File: f.source}.Warning(
				"this is left out: it is inside a bundle, so Hugo made no page of it",
				"if the theme showed it, copy its text into the bundle's post"))
		default:
			bundles[bundle] = append(bundles[bundle], f)
		}
	}
	for _, f := range texts {
		switch {
		case r.isPlainHTML(f) && (f.name != "index" || f.dir() == "/"):
			loose = append(loose, f)
		case r.isPlainHTML(f):
			loose = append(append(loose, f), bundles[f.dir()]...)
		default:
			r.readPage(f, bundles[f.dir()])
		}
	}
	return loose
}

// isPlainHTML reports whether a file is HTML with no header, which Hugo copies.
func (r *reader) isPlainHTML(f file) bool {
	if !f.isHTML() {
		return false
	}
	text, _ := old.Text(r.site, f.source, &fault.Log{})
	return strings.HasPrefix(strings.TrimSpace(text), "<")
}

func outermost(bundles map[string][]file, dir string) (bundle string) {
	for ; dir != "/"; dir = path.Dir(dir) {
		if _, isBundle := bundles[dir]; isBundle {
			bundle = dir
		}
	}
	return bundle
}

// publishLoose puts files beside their folder's _index.md, in each language that has one, or else at their own path.
func (r *reader) publishLoose(files []file) {
	for _, f := range files {
		isOwned := false
		for _, l := range r.languages {
			owner := l.branches[pathKey(f.dir())]
			if owner == nil || owner.source == "" || owner.kind == home {
				continue
			}
			isOwned = true
			if !owner.isHeld {
				at := owner.folder() + path.Base(f.path)
				r.blog.Files = append(r.blog.Files, old.File{From: f.source, Address: at})
			}
		}
		if !isOwned && !f.lang.isOff {
			r.blog.Files = append(r.blog.Files, old.File{From: f.source, Address: f.lang.prefix + f.path})
		}
	}
}
