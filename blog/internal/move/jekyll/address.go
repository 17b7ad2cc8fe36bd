package jekyll

import (
	"cmp"
	"fmt"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"madness/blog/internal/move/old"
)

// style is the setting permalink, with a built-in name spelled out.
func (s *site) style() string {
	name := cmp.Or(s.setting("permalink").Text, "date")
	return cmp.Or(map[string]string{
		"date":     "/:categories/:year/:month/:day/:title:output_ext",
		"pretty":   "/:categories/:year/:month/:day/:title/",
		"ordinal":  "/:categories/:year/:y_day/:title:output_ext",
		"weekdate": "/:categories/:year/W:week/:short_day/:title:output_ext",
		"none":     "/:categories/:title:output_ext",
	}[name], name)
}

// ending is what pages take over from the style of the posts.
func (s *site) ending() string {
	for _, ending := range []string{"/", ":output_ext"} {
		if strings.HasSuffix(s.style(), ending) {
			return ending
		}
	}
	return ""
}

func (s *site) postPattern() string {
	return cmp.Or(s.setting("collections", posts, "permalink").Text, s.style())
}

func (s *site) patternOf(d *document) string {
	switch {
	case d.value("permalink").Text != "":
		return d.value("permalink").Text
	case !d.IsPage:
		return s.postPattern()
	case d.below != d.Source:
		return cmp.Or(s.setting("collections", d.collection, "permalink").Text, "/:collection/:path"+s.ending())
	case !s.isText(d.Source):
		return "/:path/:basename:output_ext"
	case withoutExt(path.Base(d.Source)) == "index":
		return "/:path/"
	}
	return "/:path/:basename" + s.ending()
}

// place finds a document's address, and its old ones.
func (s *site) place(d *document) {
	ext := path.Ext(d.Source)
	switch {
	case s.isMarkdown(d.Source):
		ext = ".html"
	case ext == ".scss" || ext == ".sass":
		ext = ".css"
	}
	d.url = fill(s.patternOf(d), d.placeholders(ext))
	d.Address = fileAt(d.url, ext)
	if d.collection == pages && path.Ext(d.url) == ".xml" {
		d.Address = d.url
	}
	for _, alias := range old.Strings(d.value("redirect_from")) {
		alias = fill(alias, nil)
		if path.Ext(alias) == "" || path.Base(alias) == "index.html" {
			alias = fileAt(alias, ".html")
		}
		d.Aliases = append(d.Aliases, alias)
	}
}

// fileAt is the address of the file that Jekyll writes for a URL. Hosts serve tea.html for /tea.
func fileAt(url, ext string) string {
	if !strings.HasSuffix(url, "/") && !strings.HasSuffix(url, ext) {
		url += ext
	}
	if path.Base(url) == "index.html" {
		return strings.TrimSuffix(url, "index.html")
	}
	return url
}

func (d *document) placeholders(ext string) map[string]string {
	base := withoutExt(path.Base(d.Source))
	if d.below == d.Source {
		return map[string]string{"path": path.Dir(d.Source), "basename": base, "output_ext": ext}
	}
	var lowered, slugs []string
	for _, category := range d.categories {
		if !slices.Contains(lowered, strings.ToLower(category)) {
			lowered, slugs = append(lowered, strings.ToLower(category)), append(slugs, slugify(category))
		}
	}
	weekYear, week := d.Date.ISOWeek()
	values := map[string]string{
		"collection": d.collection, "path": withoutExt(d.below), "output_ext": ext,
		"name": slugify(base), "slug": slugify(d.slug), "title": dashed(d.slug, "._~!$&'()+,;=@"),
		"categories": strings.Join(lowered, "/"), "slugified_categories": strings.Join(slugs, "/"),
		"w_year": strconv.Itoa(weekYear), "week": fmt.Sprintf("%02d", week),
		"w_day": strconv.Itoa(cmp.Or(int(d.Date.Weekday()), 7)),
	}
	layouts := map[string]string{
		"year": "2006", "short_year": "06", "month": "01", "i_month": "1",
		"short_month": "Jan", "long_month": "January",
		"day": "02", "i_day": "2", "y_day": "002", "short_day": "Mon", "long_day": "Monday",
		"hour": "15", "minute": "04", "second": "05",
	}
	for name, layout := range layouts {
		values[name] = d.Date.Format(layout)
	}
	return values
}

// fill puts values in the place of each :name, and tidies the result into an address.
func fill(pattern string, values map[string]string) string {
	plain, err := url.PathUnescape(pattern)
	if err != nil {
		plain = pattern
	}
	parts := strings.Split(plain, ":")
	for i, part := range parts[1:] {
		name := part[:len(part)-len(strings.TrimLeft(part, "abcdefghijklmnopqrstuvwxyz_"))]
		name = strings.TrimSuffix(name, "_")
		parts[i+1] = ":" + part
		if value, known := values[name]; known {
			parts[i+1] = value + part[len(name):]
		}
	}
	filled := "/" + strings.ReplaceAll(strings.Join(parts, ""), "..", "/")
	if strings.HasSuffix(filled, "/") {
		return strings.TrimSuffix(path.Clean(filled), "/") + "/"
	}
	return path.Clean(filled)
}

func slugify(text string) string { return strings.ToLower(dashed(text, "")) }

// dashed puts one dash for each run of what is neither a letter, a digit nor kept.
func dashed(text, kept string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool {
		return !unicode.In(r, unicode.L, unicode.M, unicode.Nd) && !strings.ContainsRune(kept, r)
	}), "-")
}

func (s *site) collectionFileAddress(collection, below string) string {
	pattern := cmp.Or(s.setting("collections", collection, "permalink").Text, "/:collection/:path")
	values := map[string]string{
		"collection": collection, "path": withoutExt(below), "name": withoutExt(path.Base(below)),
		"title": "", "output_ext": "",
	}
	return strings.TrimSuffix(fill(pattern, values), "/") + path.Ext(below)
}

// permalink is the pattern of most posts, in the placeholders of madness.
func (s *site) permalink() string {
	commonest, counts := s.postPattern(), map[string]int{}
	for _, d := range s.documents {
		if pattern := s.patternOf(d); !d.IsPage && strings.Contains(pattern, ":") {
			counts[pattern]++
			if counts[pattern] > counts[commonest] {
				commonest = pattern
			}
		}
	}
	pattern := fileAt(fill(commonest, map[string]string{
		"title": ":slug", "name": ":filename", "path": ":folder/:filename", "slugified_categories": ":categories",
		"output_ext": ".html", "collection": posts,
	}), ".html")
	rest := strings.NewReplacer(":slug", "", ":filename", "", ":folder", "", ":categories", "", ":year", "",
		":month", "", ":day", "", ":i_month", "", ":i_day", "").Replace(pattern)
	if strings.Contains(rest, ":") || !strings.Contains(pattern, ":slug") && !strings.Contains(pattern, ":filename") {
		return "/:year/:month/:day/:slug/" // each post then gets a path
	}
	return pattern
}

// namePost records the names by which post_url finds a post: with its folders, or without.
func (s *site) namePost(d *document) {
	name := withoutExt(path.Base(d.Source))
	above, _, _ := strings.Cut(d.Source, "_posts/")
	for _, key := range []string{name, withoutExt(d.below), above + name, withoutExt(d.Source)} {
		s.posts[key] = d.url
	}
}

// escaped is an address as it stands in a URL.
func escaped(address string) string {
	marks := strings.NewReplacer("%21", "!", "%27", "'", "%28", "(", "%29", ")", "%2A", "*")
	return marks.Replace((&url.URL{Path: address}).EscapedPath())
}
