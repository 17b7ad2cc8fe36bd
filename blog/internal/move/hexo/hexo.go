// Package hexo reads a Hexo blog by the rules of Hexo, of its standard generators and of marked.
package hexo

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
	"madness/blog/internal/parallel"
)

// Recognise reports whether a folder holds a Hexo blog. Jekyll's settings have the same name.
func Recognise(site fs.FS) bool {
	if !old.Exists(site, configFile) {
		return false
	}
	text, _ := old.Text(site, configFile, &fault.Log{})
	settings, _ := data.YAML(text, 1)
	has := func(key string) bool { return old.Get(settings, key).Kind != data.Empty }
	switch {
	case slices.ContainsFunc([]string{"new_post_name", "source_dir", "post_asset_folder", "index_generator"}, has):
		return true
	case old.Exists(site, "_posts") || has("source"):
		return false
	}
	return old.Exists(site, "source/_posts") || readPackages(site).has("hexo")
}

type reader struct {
	site fs.FS
	log  *fault.Log
	config
	blog    old.Blog
	entries []*entry
	posts   map[string]*entry // by slug and by title, as tags name them

	markdown markup.Markdown
}

// Read describes the blog as Hexo published it.
func Read(site fs.FS, log *fault.Log) (*old.Blog, error) {
	settings, err := readConfig(site, log)
	if err != nil {
		return nil, err
	}
	r := &reader{site: site, log: log, config: settings}
	r.blog.Settings = r.settings()
	r.readSources()
	r.indexPosts()
	r.keepNullRoutes()
	parallel.Each(len(r.entries), func(i int) { r.convert(r.entries[i]) })
	for _, e := range r.entries {
		r.blog.Docs = append(r.blog.Docs, &e.Doc)
	}
	r.addLists()
	r.addThemeFiles()
	r.addSitemaps()
	r.reportPlugins()
	r.reportMarkdownIt()
	return &r.blog, nil
}

// indexPosts prefers a slug to a title, and a published post to a draft.
func (r *reader) indexPosts() {
	r.posts = map[string]*entry{}
	add := func(name string, e *entry) {
		if known := r.posts[name]; !e.IsPage && (known == nil || known.Draft && !e.Draft) {
			r.posts[name] = e
		}
	}
	for _, e := range r.entries {
		add(e.slug, e)
	}
	for _, e := range r.entries {
		add(e.Title, e)
	}
}

// addThemeFiles keeps those of the theme's published files that a text names.
func (r *reader) addThemeFiles() {
	dir := path.Join("themes", r.text("landscape", "theme"), "source")
	if !fs.ValidPath(dir) {
		return
	}
	taken := map[string]bool{}
	for _, file := range r.blog.Files {
		taken[file.Address] = true
	}
	named := map[string]bool{"/CNAME": true, "/favicon.ico": true, "/robots.txt": true}
	for _, e := range r.entries {
		for word := range strings.FieldsFuncSeq(e.Text, endsAddress) {
			if below, isRooted := strings.CutPrefix(word, r.root); isRooted {
				named["/"+unescaped(below)] = true
			}
		}
	}
	for _, name := range old.List(r.site, dir, nil, r.log) {
		if address := strings.TrimPrefix(name, dir); named[address] && !taken[address] {
			r.blog.Files = append(r.blog.Files, old.File{From: name, Address: address})
		}
	}
}

func endsAddress(c rune) bool { return strings.ContainsRune(" \n\"'()<>?#", c) }

func (r *reader) reportPlugins() {
	for _, name := range old.List(r.site, "scripts", nil, r.log) {
		r.log.Add(fault.Place{File: name}.Warning("this script is not run", "see what it did to the site"))
	}
	if r.hasEarlyMarked() {
		r.log.Add(fault.Place{File: packageFile}.Note("this version of marked is older than CommonMark's rules",
			"check underscores within words, odd backticks, and lists or tables with no blank line above"))
	}
	known := []string{
		"hexo-generator-archive", "hexo-generator-category", "hexo-generator-feed", "hexo-generator-index",
		"hexo-generator-sitemap", "hexo-generator-tag", "hexo-renderer-marked", "hexo-renderer-ejs",
		"hexo-renderer-stylus", "hexo-renderer-pug", "hexo-server", "hexo-cli", "hexo-util", "hexo-abbrlink",
	}
	for _, name := range r.packages.names() {
		isPlugin := strings.HasPrefix(name, "hexo-") && !strings.HasPrefix(name, "hexo-deployer-")
		if isPlugin && !slices.Contains(known, name) {
			r.log.Add(fault.Place{File: packageFile}.Note("the plugin "+name+" is not run",
				"see what it did to the site"))
		}
	}
}
