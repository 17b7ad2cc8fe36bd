package jekyll

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/jekyll/liquid"
	"madness/blog/internal/move/old"
)

// host answers the Liquid of one document.
type host struct {
	*site
	doc      *document
	self     string // the variable that is the document
	faults   []fault.Fault
	blocks   []block
	included int // files so far
}

func (h *host) report(line int, problem, remedy string) {
	h.faults = append(h.faults, fault.Place{File: h.doc.Source, Line: line}.Warning(problem, remedy))
}

func brief(written string) string {
	letters := []rune(strings.Join(strings.Fields(written), " "))
	if len(letters) > 70 {
		return string(letters[:70]) + "…"
	}
	return string(letters)
}

// Kept reports Liquid that has no fixed result.
func (h *host) Kept(line int, written string) {
	h.report(line, brief(written)+" cannot be worked out here, so it stays as text",
		"write its result by hand, or draw it in the theme")
}

// Blank reports an output that Jekyll too left out.
func (h *host) Blank(line int, written string) {
	h.faults = append(h.faults, fault.Place{File: h.doc.Source, Line: line}.Note(
		brief(written)+" has no value, so it is left out, as Jekyll left it out",
		"type it again if it was meant to show"))
}

// Variable returns a value of the site or of the document.
func (h *host) Variable(path []string) (data.Value, bool) {
	if count, isCount := h.count(path); isCount {
		h.note(h.doc.Source, h.doc.lineOf(strings.Join(path[:len(path)-1], ".")),
			"the count "+strings.Join(path, ".")+" is now "+strconv.Itoa(count)+", and will not change",
			"correct it by hand")
		return old.Scalar("", strconv.Itoa(count)), true
	}
	name := strings.Join(path[:min(len(path), 2)], ".")
	switch {
	case name == "jekyll.environment":
		return old.Scalar("", "production"), true
	case name == "site.data":
		value := liquid.At(h.data, path[2:]...)
		return value, value.Kind != data.Empty
	case name == "site.url":
		return old.Scalar("", strings.TrimSuffix(h.blog.Settings.BaseURL, h.basePath())), true
	case strings.Join(path, ".") == "site.github.url":
		return old.Scalar("", h.blog.Settings.BaseURL), true
	case path[0] == "site" && len(path) > 1:
		made := strings.Fields(`posts pages tags categories time related_posts static_files html_pages html_files
			collections documents github`)
		return liquid.At(h.config, path[1:]...), !slices.Contains(made, path[1]) && !h.isCollection(path[1])
	case path[0] == h.self && len(path) > 1:
		value, fixed := h.doc.variable(path[1])
		return liquid.At(value, path[2:]...), fixed
	}
	return data.Value{}, !slices.Contains([]string{"site", h.self, "paginator", "layout", "jekyll"}, path[0])
}

// count answers site.posts.size, and the same of one tag or category.
func (s *site) count(path []string) (count int, isCount bool) {
	if len(path) < 3 || path[0] != "site" || path[len(path)-1] != "size" {
		return 0, false
	}
	if len(path) == 3 {
		return len(s.published()), path[1] == posts
	}
	for _, d := range s.published() {
		if path[1] == "tags" && slices.Contains(d.tags, path[2]) ||
			path[1] == "categories" && slices.Contains(d.categories, path[2]) {
			count++
		}
	}
	return count, len(path) == 4 && (path[1] == "tags" || path[1] == "categories")
}

func (d *document) variable(key string) (value data.Value, fixed bool) {
	texts := map[string]string{
		"title": d.Title, "url": escaped(d.url), "id": d.id(), "slug": d.slug, "path": d.Source,
		"collection": d.collection,
	}
	switch {
	case texts[key] != "":
		return old.Scalar("", texts[key]), true
	case key == "date" && !d.Date.IsZero():
		return old.Scalar("", d.Date.Format(time.DateTime+" -0700")), true
	case key == "tags":
		return old.ListOf("", d.tags), true
	case key == "categories":
		return old.ListOf("", d.categories), true
	}
	value = liquid.At(d.values, key)
	made := strings.Fields("content excerpt next previous dir name last_modified_at")
	return value, value.Kind != data.Empty || !slices.Contains(made, key)
}

// Filter applies Jekyll's own filters.
func (h *host) Filter(name, input string) (string, bool) {
	switch name {
	case "relative_url":
		return h.relative(input), true
	case "absolute_url":
		return h.absolute(input), true
	case "uri_escape":
		return normalized(input), true
	case "slugify":
		return slugify(input), true
	case "number_of_words":
		return strconv.Itoa(len(strings.Fields(input))), true
	case "markdownify":
		return h.markdownify(input), true
	}
	return "", false
}

func (h *host) markdownify(text string) string {
	if h.blog.Settings.SmartQuotes {
		return h.markdown.Typeset(h.commonMark(text))
	}
	return h.markdown.HTML(h.commonMark(text))
}

func (s *site) relative(link string) string {
	if address.IsExternal(link) {
		return link
	}
	return normalized(s.basePath() + "/" + strings.TrimPrefix(link, "/"))
}

func (s *site) absolute(link string) string {
	if address.IsExternal(link) {
		return link
	}
	return strings.TrimSuffix(s.blog.Settings.BaseURL, s.basePath()) + s.relative(link)
}

// normalized escapes the path of a link once.
func normalized(link string) string {
	target, suffix := address.Split(link)
	return escaped(address.Unescape(target)) + suffix
}
