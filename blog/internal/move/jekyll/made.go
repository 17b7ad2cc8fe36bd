package jekyll

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"time"

	"madness/blog/internal/data"
	"madness/blog/internal/move/jekyll/liquid"
	"madness/blog/internal/move/old"
)

// fileHost answers the Liquid of a file that is no page, where neither components nor Markdown can stand.
type fileHost struct {
	*host
	line    int    // of the first thing that has no fixed result
	written string // that thing
	isDated bool
}

// Kept remembers the first, since a file is carried whole or not at all.
func (h *fileHost) Kept(line int, written string) {
	if h.written == "" {
		h.line, h.written = line, written
	}
}

// Variable takes the time of the import for that of the build.
func (h *fileHost) Variable(path []string) (data.Value, bool) {
	switch strings.Join(path, ".") {
	case "site.time":
		h.isDated = true
		return old.Scalar("", h.now.In(h.zone).Format(time.DateTime+" -0700")), true
	case "jekyll.version":
		return old.Scalar("", ""), true
	}
	return h.host.Variable(path)
}

// Tag gives links their base path, and copies in what is included.
func (h *fileHost) Tag(tag liquid.Tag) (string, bool) {
	name, attributes := liquid.CutWord(tag.Args)
	switch file := h.includedFile(tag, name); {
	case tag.Name == "link" || tag.Name == "post_url":
		link, known := h.host.Tag(tag)
		if known {
			return h.basePath() + link, true
		}
	case strings.HasPrefix(tag.Name, "include") && attributes == "" && old.Exists(h.files, file):
		h.included++
		if h.included <= mostIncluded {
			return liquid.Render(h.optionalText(file), tag.Line, h), true
		}
	}
	return "", false
}

// takeFile makes a static file of a document that is no page, such as robots.txt, or else reports why it cannot.
func (s *site) takeFile(d *document) bool {
	if s.isText(d.Source) && (isHTML(d.Address) || strings.HasSuffix(d.Address, "/")) {
		return false
	}
	h := &fileHost{host: &host{site: s, doc: d, self: "page"}}
	text := strings.TrimLeft(d.body, "\n")
	if old.Flag(d.value("render_with_liquid"), true) {
		text = liquid.Render(text, d.line+len(d.body)-len(text), h)
	}
	needsTool := s.isMarkdown(d.Source) || slices.Contains([]string{".scss", ".sass", ".coffee"}, path.Ext(d.Source))
	remedy := "copy it from the old site's output to static" + d.Address + ", where it will no longer change"
	switch {
	case d.Draft:
		s.note(d.Source, 1, "Jekyll did not publish this, so it is left out", "copy it by hand, if the site needs it")
	case needsTool || s.layoutOf(d) != "" || !d.IsPage || strings.HasSuffix(d.Address, "/"):
		s.warn(d.Source, 1, d.Address+" is left out: Jekyll made it with a converter or a layout", remedy)
	case h.written != "" && d.Address == "/sitemap.xml":
		s.note(d.Source, h.line, "madness now writes the sitemap", "see that it lists what you want")
	case h.written != "":
		s.warn(d.Source, h.line, d.Address+" is left out: "+brief(h.written)+" cannot be worked out here", remedy)
	default:
		s.blog.Files = append(s.blog.Files, old.File{Address: d.Address, Text: text})
		s.keepAliases(d)
		s.log.Add(h.faults...)
		if h.isDated {
			s.note(d.Source, d.line, "the time in "+d.Address+" is now that of the import", "edit static"+d.Address)
		}
	}
	return true
}

// layoutOf returns the text of a document's layout, if the source has that.
func (s *site) layoutOf(d *document) string {
	if d.value("layout").Text == "compress" {
		return "" // jekyll-compress-html only takes out spaces
	}
	name := path.Join(cmp.Or(s.setting("layouts_dir").Text, "_layouts"), d.value("layout").Text)
	for _, ext := range []string{".html", ".xml", ".json", ".liquid"} {
		if old.Exists(s.files, name+ext) {
			return s.optionalText(name + ext)
		}
	}
	return ""
}

// placeRobots follows jekyll-sitemap, which names its sitemap in a robots.txt if the site has none.
func (s *site) placeRobots() {
	const name = "robots.txt"
	isMade := slices.ContainsFunc(s.documents, func(d *document) bool { return d.Address == "/"+name })
	if s.uses("jekyll-sitemap") && s.hasHost() && !isMade && !old.Exists(s.files, name) {
		text := "Sitemap: " + s.absolute("sitemap.xml") + "\n"
		s.blog.Files = append(s.blog.Files, old.File{Address: "/" + name, Text: text})
	}
}
