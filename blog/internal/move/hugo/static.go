package hugo

import (
	"html"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/move/old"
)

// readStatic adds the blog's static files, then those of its themes and of Hugo itself whose addresses are free.
func (r *reader) readStatic() {
	isLitter := func(name string, _ bool) bool { return path.Base(name) == ".DS_Store" }
	for _, f := range r.list("static", isLitter) {
		r.blog.Files = append(r.blog.Files, old.File{From: f.source, Address: f.path})
	}
	for _, theme := range r.themes {
		if !old.Exists(r.site, theme) {
			r.log.Add(r.configAt.Warning("the folder "+theme+" is missing, so its static files are left out",
				"copy what posts link to into static/"))
		}
		dir := path.Join(theme, "static")
		for _, name := range old.List(r.site, dir, isLitter, r.log) {
			r.offer(old.File{From: name, Address: strings.TrimPrefix(name, dir)})
		}
	}
	if r.main().is("enableRobotsTXT") && r.main().makes("robotsTXT") {
		r.addRobots()
	}
	for _, l := range r.languages {
		if len(r.languages) > 1 && !l.isOff && l.makes("sitemap") {
			r.offer(old.File{Address: path.Join("/", l.code, "sitemap.xml"), Text: r.sitemapIndex()})
		}
	}
}

func (r *reader) offer(file old.File) {
	if !slices.ContainsFunc(r.blog.Files, func(other old.File) bool { return other.Address == file.Address }) {
		r.blog.Files = append(r.blog.Files, file)
	}
}

// addRobots writes Hugo's own robots.txt, or copies a template that has nothing to run.
func (r *reader) addRobots() {
	for _, dir := range append([]string{"."}, r.themes...) {
		name := path.Join(dir, "layouts", "robots.txt")
		if !old.Exists(r.site, name) {
			continue
		}
		if text, _ := old.Text(r.site, name, r.log); strings.Contains(text, "{{") {
			r.log.Add(r.configAt.Warning("robots.txt is left out, since the template "+name+" made it",
				"copy the old site's into static/"))
		} else {
			r.offer(old.File{From: name, Address: "/robots.txt"})
		}
		return
	}
	r.offer(old.File{Address: "/robots.txt", Text: "User-agent: *\n"})
}

// sitemapIndex leads from a language's sitemap to the one that all now share.
func (r *reader) sitemapIndex() string {
	return `<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><sitemap><loc>` +
		html.EscapeString(r.base.Absolute("/sitemap.xml")) + "</loc></sitemap></sitemapindex>\n"
}
