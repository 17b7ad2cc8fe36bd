package zola

import (
	"path"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// addRobots writes the robots.txt that Zola makes, or that of a template which asks only for the site's address.
func (r *reader) addRobots() {
	if !old.Flag(old.Get(r.Value, "generate_robots_txt"), true) {
		return
	}
	base := strings.TrimRight(r.text("base_url"), "/")
	text := "User-agent: *\nAllow: /\nSitemap: " + base + "/sitemap.xml\n"
	for _, dir := range []string{".", path.Join("themes", r.text("theme"))} {
		name := path.Join(dir, "templates", "robots.txt")
		if !old.Exists(r.site, name) {
			continue
		}
		text, _ = old.Text(r.site, name, r.log)
		text = r.siteURL.ReplaceAllStringFunc(text, func(tag string) string {
			if file := r.siteURL.FindStringSubmatch(tag)[1]; file != "" {
				return base + path.Join("/", file)
			}
			return base
		})
		if strings.Contains(text, "{{") || strings.Contains(text, "{%") {
			r.log.Add(fault.Place{File: name}.Warning("robots.txt is left out, since this template made it",
				"copy the old site's into static/"))
			return
		}
		break
	}
	r.blog.Files = append(r.blog.Files, old.File{Address: "/robots.txt", Text: text})
}
