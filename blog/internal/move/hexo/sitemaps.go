package hexo

import (
	"html"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/move/old"
)

// addSitemaps keeps the sitemap plugin's files other than sitemap.xml, which madness writes.
func (r *reader) addSitemaps() {
	names := old.Strings(old.Get(r.values, "sitemap", "path"))
	const plugin = "hexo-generator-sitemap"
	if names == nil && r.packages[plugin] != "" && !r.packages.isAt(plugin, "0.", "1.", "2.") {
		names = []string{"sitemap.txt"}
	}
	for _, name := range names {
		if path.Ext(name) == "" {
			name += ".xml"
		}
		file := old.File{Address: path.Join("/", name)}
		isTaken := slices.ContainsFunc(r.blog.Files, func(f old.File) bool { return f.Address == file.Address })
		switch {
		case isTaken || file.Address == "/sitemap.xml":
			continue
		case path.Ext(name) == ".txt":
			file.Text = r.addressList()
			r.log.Add(r.place("sitemap").Note(name+" is now a fixed list, which new posts do not join",
				"give search engines sitemap.xml instead"))
		default:
			file.Text = `<?xml version="1.0" encoding="UTF-8"?>` + "\n" +
				`<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><sitemap><loc>` +
				html.EscapeString(r.origin+r.urlFor("/sitemap.xml")) + "</loc></sitemap></sitemapindex>\n"
		}
		r.blog.Files = append(r.blog.Files, file)
	}
}

func (r *reader) addressList() string {
	lines := []string{r.origin + r.root}
	for _, e := range r.entries {
		if !e.Draft && old.Flag(e.get("sitemap"), true) {
			lines = append(lines, r.origin+r.urlFor(e.Address))
		}
	}
	return strings.Join(lines, "\n") + "\n"
}
