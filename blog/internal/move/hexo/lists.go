package hexo

import (
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/move/old"
)

func (c *config) tagDir() string      { return folder(c.text("tags", "tag_dir")) }
func (c *config) categoryDir() string { return folder(c.text("categories", "category_dir")) }
func (c *config) archiveDir() string  { return folder(c.text("archives", "archive_dir")) }
func (c *config) indexDir() string    { return folder(c.text("", "index_generator", "path")) }
func (c *config) pageDir() string     { return c.text("page", "pagination_dir") }

func (c *config) indexPageDir() string {
	return c.text(c.pageDir(), "index_generator", "pagination_dir")
}

func (c *config) perPage(generator string) int {
	return c.number(c.number(10, "per_page"), generator, "per_page")
}

// givesWayToList reports whether a page only held the place of a list that the theme drew.
func (r *reader) givesWayToList(e *entry) bool {
	isEmpty := e.IsPage && strings.TrimSpace(e.Text) == ""
	if !isEmpty || !slices.Contains([]string{r.tagDir(), r.categoryDir(), r.archiveDir()}, e.Address) {
		return false
	}
	r.log.Add(e.place("").Note("this page has no text, so the list at "+e.Address+" takes its place", ""))
	r.blog.Redirects = append(r.blog.Redirects, old.Redirect{From: e.Address})
	return true
}

// addLists places the lists and feeds, and names every address that they had.
func (r *reader) addLists() {
	taken := map[string]bool{}
	for _, e := range r.entries {
		taken[e.Address] = !e.Draft
	}
	free := func(text string) string {
		if taken[text] {
			return ""
		}
		return text
	}
	at := func(text string) address.Pattern { return address.Pattern{Text: text} }
	urls := address.Layout{
		Index: at(r.indexDir()), Archive: at(free(r.archiveDir())), Tag: at(r.tagDir() + ":slug/"),
		Page: at(path.Join(r.pageDir(), ":n") + "/"),
	}
	if r.tagDir() != "/" {
		urls.Tags = at(free(r.tagDir()))
	}
	if r.indexPageDir() != r.pageDir() {
		urls.IndexPage = at(folder(r.indexDir(), r.indexPageDir(), ":n"))
	}
	periods := []*address.Pattern{&urls.Year, &urls.Month, &urls.Day}
	for i, period := range []string{":year/", ":year/:month/", ":year/:month/:day/"}[:r.archiveDepth()] {
		*periods[i] = at(r.archiveDir() + period)
	}
	categories := old.Taxonomy{Key: "categories", Each: r.categoryDir() + ":slug/"}
	if r.categoryDir() != "/" {
		categories.All = free(r.categoryDir())
	}
	r.blog.Settings.URLs = urls
	r.blog.Settings.Taxonomies = []old.Taxonomy{categories}
	r.addFeeds()
	r.addListPages()
}

// archiveDepth counts the archives by year, by month and by day. Each needs the one before.
func (c *config) archiveDepth() int {
	return slices.Index([]bool{
		c.flag(true, "archive_generator", "yearly"),
		c.flag(true, "archive_generator", "monthly"),
		c.flag(false, "archive_generator", "daily"),
		false,
	}, false)
}

func (r *reader) addFeeds() {
	types := old.Strings(old.Get(r.values, "feed", "type"))
	paths := old.Strings(old.Get(r.values, "feed", "path"))
	if len(types) == 0 {
		types = []string{"atom"}
	} else if len(types) > 1 {
		types = []string{"atom", "rss2"} // the plugin pairs the paths with these, in whatever order they are named
	}
	for i, kind := range types {
		feed, name := &r.blog.Settings.URLs.Feed, "atom"
		if kind == "rss2" {
			feed, name = &r.blog.Settings.URLs.RSS, kind
		}
		if i < len(paths) {
			name = paths[i]
		}
		if path.Ext(name) == "" {
			name += ".xml"
		}
		feed.Text = path.Join("/", name)
	}
}

// list is one of the old lists of posts.
type list struct {
	old.Redirect
	pageDir        string
	perPage, posts int
}

func (r *reader) addListPages() {
	lists := map[string]*list{}
	count := func(generator, pageDir string, first old.Redirect) {
		if lists[first.From] == nil {
			lists[first.From] = &list{Redirect: first, pageDir: pageDir, perPage: r.perPage(generator)}
		}
		lists[first.From].posts++
	}
	for _, e := range r.entries {
		if e.IsPage || e.Draft {
			continue
		}
		count("index_generator", r.indexPageDir(), old.Redirect{From: r.indexDir()})
		for _, period := range []string{"", "2006", "2006/01", "2006/01/02"}[:r.archiveDepth()+1] {
			count("archive_generator", r.pageDir(), old.Redirect{From: folder(r.archiveDir(), e.Date.Format(period))})
		}
		for _, tag := range e.tags {
			from := folder(r.tagDir(), r.termSlug("tag_map", tag))
			count("tag_generator", r.pageDir(), old.Redirect{From: from, Taxonomy: "tags", Term: tag})
		}
		for _, chain := range e.categories {
			for i, name := range chain {
				from := folder(r.categoryDir(), r.termSlug("category_map", chain[:i+1]...))
				count("category_generator", r.pageDir(), old.Redirect{From: from, Taxonomy: "categories", Term: name})
			}
		}
	}
	for _, from := range slices.Sorted(maps.Keys(lists)) {
		l := lists[from]
		r.blog.Redirects = append(r.blog.Redirects, l.Redirect)
		for shown := l.perPage; l.perPage > 0 && shown < l.posts; shown += l.perPage {
			later := l.Redirect
			later.From = folder(from, l.pageDir, strconv.Itoa(shown/l.perPage+1))
			r.blog.Redirects = append(r.blog.Redirects, later)
		}
	}
}
