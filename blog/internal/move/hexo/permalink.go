package hexo

import (
	"crypto/sha1"
	"encoding/hex"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/move/old"
)

var placeholder = lazy(`:\w*[^_\W]`)

// namePattern matches the file names that new_post_name describes, less their endings.
func namePattern(rule string) *regexp.Regexp {
	pattern := placeholder().ReplaceAllStringFunc(regexp.QuoteMeta(withoutExtension(rule)), func(name string) string {
		part := `.+?`
		switch name {
		case ":year":
			part = `\d{4}`
		case ":month", ":day":
			part = `\d\d`
		case ":i_month", ":i_day":
			part = `\d\d?`
		case ":hash":
			part = `[0-9a-f]{12}`
		}
		return "(?P<" + name[1:] + ">" + part + ")"
	})
	return regexp.MustCompile("^" + pattern + "$")
}

func (c *config) readName(name string) map[string]string {
	parts := map[string]string{}
	for i, text := range c.postName.FindStringSubmatch(name) {
		parts[c.postName.SubexpNames()[i]] = text
	}
	return parts
}

// nearestPermalink has the slug stand for the last placeholder that madness lacks, or for the title.
func (c *config) nearestPermalink() string {
	rule := c.permalink()
	hasSlug := strings.Contains(rule, ":title") || strings.Contains(rule, ":name")
	pattern := placeholder().ReplaceAllStringFunc(rule, func(name string) string {
		byDefault := c.text("", "permalink_defaults", name[1:])
		switch name {
		case ":year", ":month", ":day", ":i_month", ":i_day":
			return name
		case ":category":
			return ":categories"
		case ":title", ":name":
			return ":slug"
		}
		if byDefault != "" || hasSlug {
			return byDefault
		}
		hasSlug = true
		return ":slug"
	})
	if !hasSlug {
		pattern = strings.TrimSuffix(pattern, ".html") + "/:slug/"
	}
	return served(pattern)
}

func (r *reader) placePost(e *entry) {
	route := r.route(e, e.Date)
	e.Address = served(route)
	e.FeedID = r.feedID(route)
	if nulled := r.routeOf(e, e.Date, true); nulled != route {
		e.nullRoute = nulled
	}
	// Hexo writes addresses by the clock of the machine that builds, which on a server is mostly UTC.
	if elsewhere := served(r.route(e, e.Date.UTC())); elsewhere != e.Address && r.zone != nil && !e.Draft {
		e.Aliases = append(e.Aliases, elsewhere)
		r.log.Add(e.place("date").Note(
			"if Hexo ran on a machine in UTC, this was at "+elsewhere+", which is now an alias",
			"if so, put that address in the post's id, so that feeds do not show it as new"))
	}
}

func (r *reader) feedID(route string) string {
	if r.url == "" {
		return ""
	}
	if r.packages.isAt("hexo-generator-feed", "0.", "1.") && r.text("atom", "feed", "type") == "atom" {
		return r.url + route // not yet encoded
	}
	id := r.url + r.pretty(encodeURI(unescaped(route)))
	if before, query, found := strings.Cut(id, "?"); found && !strings.Contains(query, "=") {
		return before + "?" + query + "=" // Hexo takes the rest of such a name for a query
	}
	return id
}

// keepNullRoutes knows that Hexo writes null for an empty key. Of the posts that
// then share a route, the oldest was the one published, and the newest the one in feeds.
func (r *reader) keepNullRoutes() {
	sharing := map[string][]*entry{}
	for _, e := range r.entries {
		if e.nullRoute != "" && !e.Draft {
			sharing[e.nullRoute] = append(sharing[e.nullRoute], e)
		}
	}
	byDate := func(a, b *entry) int { return a.Date.Compare(b.Date) }
	for route, posts := range sharing {
		oldest := slices.MinFunc(posts, byDate)
		oldest.Aliases = append(oldest.Aliases, served(route))
		slices.MaxFunc(posts, byDate).FeedID = r.feedID(route)
	}
}

// route is a post's path as Hexo wrote it in links.
func (r *reader) route(e *entry, date time.Time) string { return r.routeOf(e, date, false) }

func (r *reader) routeOf(e *entry, date time.Time, withNulls bool) string {
	route := e.get("permalink").Text
	if route == "" {
		route = placeholder().ReplaceAllStringFunc(r.permalink(), func(name string) string {
			if withNulls && e.leavesEmpty(name[1:]) {
				return "null"
			}
			return r.fill(name[1:], e, date)
		})
	}
	if strings.HasSuffix(route, "/") || r.hasAssetFolders() && !strings.HasSuffix(route, ".html") {
		return folder(route)
	}
	return path.Join("/", route)
}

func (r *reader) fill(name string, e *entry, date time.Time) string {
	layouts := map[string]string{
		"year": "2006", "month": "01", "day": "02", "i_month": "1", "i_day": "2",
		"hour": "15", "minute": "04", "second": "05",
	}
	if layout := layouts[name]; layout != "" {
		return date.Format(layout)
	}
	seconds := strconv.FormatInt(date.Unix(), 10)
	switch name {
	case "title", "slug":
		return e.slug
	case "name":
		return path.Base(e.slug)
	case "post_title":
		return slugize(e.Title, lowerCase)
	case "timestamp":
		return seconds
	case "hash":
		sum := sha1.Sum([]byte(e.slug + seconds))
		return hex.EncodeToString(sum[:6])
	case "category":
		if len(e.categories) == 0 {
			return r.text("uncategorized", "default_category")
		}
		return r.termSlug("category_map", e.categories[len(e.categories)-1]...)
	}
	own := strings.Join(old.Strings(e.get(name)), ",")
	for _, text := range []string{e.named[name], own, r.text("", "permalink_defaults", name)} {
		if text != "" {
			return text
		}
	}
	if name == "layout" {
		return r.text("post", "default_layout")
	}
	if !e.Draft {
		r.log.Add(e.place(name).Warning("this has no "+name+" for the permalink, so the file's name stands in",
			"if it was published under another address, make that its path"))
	}
	return e.slug
}

// termSlug is the path of a tag, or of a category from the top down. Its map minds case.
func (c *config) termSlug(mapKey string, names ...string) string {
	var slugs []string
	for _, name := range names {
		spelling := name
		for _, item := range old.Get(c.values, mapKey).Items {
			if item.Key == name && item.Text != "" {
				spelling = item.Text
			}
		}
		slugs = append(slugs, slugize(spelling, c.number(keepCase, "filename_case")))
	}
	return strings.Join(slugs, "/")
}

func (r *reader) pageAddress(e *entry) string {
	route := e.get("permalink").Text
	switch {
	case route == "":
		route = withoutExtension(r.below(e.Source)) + ".html"
	case !strings.HasSuffix(route, "/") && path.Ext(route) == "":
		route += ".html"
	}
	return served(route)
}

// pretty applies pretty_urls, which changes links and ids but no file's name.
func (c *config) pretty(link string) string {
	isIndex := strings.HasSuffix(link, "index.html")
	switch {
	case isIndex && !c.flag(true, "pretty_urls", "trailing_index"):
		return strings.TrimSuffix(link, "index.html")
	case !isIndex && !c.flag(true, "pretty_urls", "trailing_html"):
		return strings.TrimSuffix(link, ".html")
	}
	return link
}

// served is the address that answers for a route: a folder, unless it names a file of HTML.
func served(route string) string {
	route, _, _ = strings.Cut(route, "?")
	route = path.Join("/", unescaped(route))
	if isHTML(route) && path.Base(route) != "index.html" {
		return route
	}
	return folder(strings.TrimSuffix(route, "/index.html"))
}
