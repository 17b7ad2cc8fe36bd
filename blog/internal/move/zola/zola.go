// Package zola reads a Zola site by Zola's rules.
package zola

import (
	"cmp"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
	"madness/blog/internal/parallel"
)

// Recognise reports whether a folder is a Zola site. Hugo's config.toml spells base_url otherwise.
func Recognise(site fs.FS) bool {
	text, _ := old.Text(site, configFile(site), new(fault.Log))
	return old.Exists(site, "zola.toml") || regexp.MustCompile(`(?m)^\s*base_url\s*=`).MatchString(text)
}

type reader struct {
	config
	patterns
	site     fs.FS
	log      *fault.Log
	blog     old.Blog
	markdown markup.Markdown

	pages, sections []*page
	bySource        map[string]*page
	filesIn         map[string][]string // all but Markdown, by each folder above them
}

// Read reads the settings, the content and the static files.
func Read(site fs.FS, log *fault.Log) (*old.Blog, error) {
	c, err := readConfig(site, log)
	if err != nil {
		return nil, err
	}
	r := &reader{config: c, patterns: compile(), site: site, log: log}
	r.blog.Settings = old.Settings{
		File: c.file, Title: c.text("title"), Description: c.text("description"), Language: c.languages[0].code,
		Author:  cmp.Or(c.text("author"), c.text("extra", "author"), c.text("extra", "author", "name")),
		BaseURL: c.text("base_url"), Future: true, Params: old.Get(c.Value, "extra").Items,
		FeedLimit: cmp.Or(number(c.Value, "feed_limit"), number(c.Value, "rss_limit")),
		Emoji:     c.flag("markdown", "render_emoji"), SmartQuotes: c.flag("markdown", "smart_punctuation"),
	}
	r.readContent()
	all := slices.Concat(r.pages, r.sections)
	parallel.Each(len(all), func(i int) { r.convert(all[i]) })
	for _, p := range r.pages {
		r.blog.Docs = append(r.blog.Docs, &p.Doc)
	}
	r.placeSections()
	r.placeTaxonomies()
	r.readStatic()
	return &r.blog, nil
}

func (r *reader) readContent() {
	r.bySource, r.filesIn = map[string]*page{}, map[string][]string{}
	var sources, others []string
	for _, name := range old.List(r.site, "content", r.ignoring("ignored_content", r.log), r.log) {
		switch {
		case strings.HasPrefix(path.Base(name), ".") || strings.HasSuffix(name, "~"):
		case path.Ext(name) == ".md":
			sources = append(sources, name)
		default:
			others = append(others, name)
			for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
				r.filesIn[dir] = append(r.filesIn[dir], name)
			}
		}
	}
	pages := make([]*page, len(sources))
	parallel.Each(len(sources), func(i int) { pages[i] = r.readPage(sources[i]) })
	for _, p := range pages {
		if p == nil {
			continue
		}
		r.bySource[p.Source] = p
		if p.isSection {
			r.sections = append(r.sections, p)
		} else {
			r.pages = append(r.pages, p)
		}
	}
	claimed := map[string]bool{}
	for _, p := range slices.Concat(r.pages, r.sections) {
		p.Draft = p.Draft || r.isInDraft(p)
		for _, file := range p.Beside {
			claimed[file.From] = true
		}
	}
	for _, name := range others {
		if !claimed[name] {
			r.log.Add(fault.Place{File: name}.Note("this is left out, as Zola did not publish it",
				"copy it by hand, if the site needs it"))
		}
	}
}

// isInDraft reports whether a section above is a draft, which holds back every language.
func (r *reader) isInDraft(p *page) bool {
	for dir := path.Dir(p.Source); dir != "."; dir = path.Dir(dir) {
		for i := range r.languages {
			s := r.sectionIn(dir, &r.languages[i])
			if s != nil && old.Flag(old.Get(s.front, "draft"), false) {
				return true
			}
		}
	}
	return false
}

func (r *reader) sectionIn(dir string, l *language) *page {
	if l.prefix == "/" {
		return r.bySource[dir+"/_index.md"]
	}
	return r.bySource[dir+"/_index."+l.code+".md"]
}

// readStatic takes the theme's files too, as posts may show its pictures. The site's own come first.
func (r *reader) readStatic() {
	from := map[string]string{}
	folders := []string{"static"}
	if theme := r.text("theme"); theme != "" {
		folders = []string{path.Join("themes", theme, "static"), "static"}
		if !old.Exists(r.site, path.Join("themes", theme, "theme.toml")) {
			r.log.Add(fault.Place{File: r.file}.Note(
				"the theme "+theme+" is not there, so its static files are left out",
				"copy into static any that a post needs"))
		}
	}
	for _, dir := range folders {
		for _, name := range old.List(r.site, dir, r.ignoring("ignored_static", r.log), r.log) {
			from[strings.TrimPrefix(name, dir)] = name
		}
	}
	for _, at := range slices.Sorted(maps.Keys(from)) {
		r.blog.Files = append(r.blog.Files, old.File{From: from[at], Address: at})
	}
	if from["/robots.txt"] == "" {
		r.addRobots()
	}
	for _, dir := range []string{"templates", "sass", "themes"} {
		if old.Exists(r.site, dir) {
			r.log.Add(fault.Place{File: dir}.Note("the design is not carried over",
				`give a page of the old site to "madness adopt", or edit the theme`))
		}
	}
}

// isRendered reads a page, a section or a taxonomy.
func isRendered(v data.Value) bool { return old.Flag(old.Get(v, "render"), true) }
