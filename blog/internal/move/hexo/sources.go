package hexo

import (
	"path"
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
	"madness/blog/internal/parallel"
)

// readSources sorts the source folder into posts, pages, posts' assets and plain files.
func (r *reader) readSources() {
	var texts, assets []string
	for _, name := range old.List(r.site, r.sourceDir, r.isIgnored, r.log) {
		at, below := fault.Place{File: name}, r.below(name)
		inPosts, isAmongPosts := cutPostFolder(below)
		isRendered := !r.skipRender.match(below)
		switch {
		case isAmongPosts && isHidden(inPosts), !isAmongPosts && r.isExcluded(below):
			r.reportUnpublished(name)
		case isRendered && needsRenderer(name):
			r.log.Add(at.Warning("this is left out, as it needs one of Hexo's renderers", "copy what Hexo made of it"))
		case isAmongPosts && isRendered && r.isPostName(name):
			texts = append(texts, name)
		case isAmongPosts:
			assets = append(assets, name)
		case isRendered && (isMarkdown(name) || isHTML(name) && !r.isWholeDocument(name)):
			texts = append(texts, name)
		default:
			r.blog.Files = append(r.blog.Files, old.File{From: name, Address: "/" + below})
		}
	}
	r.entries = make([]*entry, len(texts))
	parallel.Each(len(texts), func(i int) { r.entries[i] = r.readEntry(texts[i]) })
	r.entries = slices.DeleteFunc(r.entries, func(e *entry) bool { return e == nil || r.givesWayToList(e) })
	r.attach(assets)
}

func (r *reader) below(name string) string { return strings.TrimPrefix(name, r.sourceDir+"/") }

func (r *reader) isIgnored(name string, _ bool) bool {
	isBackup := strings.HasSuffix(name, "~") || strings.HasSuffix(name, "%")
	return isBackup || path.Base(name) == "node_modules" || r.ignore.match(name) || r.ignore.match(r.below(name))
}

func (r *reader) isExcluded(below string) bool {
	return r.exclude.match(below) || isHidden(below) && !r.include.match(below)
}

func (r *reader) reportUnpublished(name string) {
	if !strings.Contains("/"+name, "/.") {
		r.log.Add(fault.Place{File: name}.Note("this is left out, as Hexo did not publish it",
			"copy it if you need it"))
	}
}

// isPostName knows that with asset folders, only files that end as new posts do are posts.
func (r *reader) isPostName(name string) bool {
	if r.hasAssetFolders() {
		return path.Ext(name) == path.Ext(r.text(":title.md", "new_post_name"))
	}
	return isMarkdown(name) || isHTML(name)
}

func (r *reader) isWholeDocument(name string) bool {
	text, _ := old.Text(r.site, name, &fault.Log{})
	header, _, _ := splitHeader(text)
	return header == "" && (strings.Contains(strings.ToLower(text), "<html") || !strings.Contains(text, "<"))
}

// attach gives each file among the posts to the post whose name its folder has.
func (r *reader) attach(assets []string) {
	owners := map[string]*entry{}
	for _, e := range r.entries {
		if r.hasAssetFolders() && !e.IsPage {
			owners[withoutExtension(e.Source)] = e
		}
	}
	for _, name := range assets {
		dir := path.Dir(name)
		for dir != "." && owners[dir] == nil {
			dir = path.Dir(dir)
		}
		owner := owners[dir]
		if owner == nil {
			r.reportUnpublished(name)
			continue
		}
		slug := strings.TrimPrefix(name, dir+"/")
		home := strings.TrimSuffix(strings.TrimSuffix(owner.Address, ".html"), ".htm")
		owner.assets[slug] = path.Join(home, slug)
		owner.Beside = append(owner.Beside, old.File{From: name, Address: owner.assets[slug]})
	}
}

func cutPostFolder(below string) (rest string, isAmongPosts bool) {
	first, rest, _ := strings.Cut(below, "/")
	return rest, first == "_posts" || first == "_drafts"
}

func isHidden(name string) bool {
	return strings.Contains("/"+name, "/_") || strings.Contains("/"+name, "/.")
}

func endsIn(name string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(path.Ext(name)))
}

func isMarkdown(name string) bool {
	return endsIn(name, ".md", ".markdown", ".mkd", ".mkdn", ".mdwn", ".mdtxt", ".mdtext")
}

func isHTML(name string) bool { return endsIn(name, ".html", ".htm") }

func needsRenderer(name string) bool {
	return endsIn(name, ".ejs", ".njk", ".j2", ".pug", ".jade", ".styl", ".adoc", ".org")
}

func withoutExtension(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
