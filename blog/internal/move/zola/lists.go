package zola

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
	settings "madness/blog/internal/config"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

func (r *reader) redirect(to old.Redirect) { r.blog.Redirects = append(r.blog.Redirects, to) }

func (r *reader) placeTaxonomies() {
	for i := range r.languages {
		for _, taxonomy := range r.languages[i].taxonomies {
			r.placeTaxonomy(taxonomy, &r.languages[i])
		}
	}
}

func (r *reader) placeTaxonomy(taxonomy data.Value, l *language) {
	key, slugs := old.Get(taxonomy, "name").Text, strategy(r.text("slugify", "taxonomies"))
	all := folderAddress(l.prefix + r.text("taxonomy_root") + "/" + slugs.path(key))
	newKey := taxonomyKey(key)
	counts, names := map[string]int{}, map[string]string{} // by slug
	for _, p := range r.pages {
		for _, term := range old.Strings(old.Get(p.front, "taxonomies", key)) {
			if p.language != l || p.Draft {
				continue
			}
			likely, other := r.spellings(slugs, term)
			for _, slug := range slices.Compact([]string{likely, other}) {
				counts[slug]++
				names[slug] = cmp.Or(names[slug], term)
			}
		}
	}
	if !isRendered(taxonomy) || key == "authors" && len(counts) == 0 { // Zola's own key of that name makes no lists
		r.declare(old.Taxonomy{Key: newKey})
		return
	}
	r.declare(old.Taxonomy{Key: newKey, Each: all + ":slug/", All: all})
	if len(counts) > 0 {
		r.redirect(old.Redirect{From: all, To: "/" + strings.TrimPrefix(all, l.prefix)})
	}
	if urls := &r.blog.Settings.URLs; wantsFeed(taxonomy) {
		r.nameFeeds("", &urls.ListFeed, &urls.ListRSS)
	}
	for _, slug := range slices.Sorted(maps.Keys(counts)) {
		list := old.Redirect{From: folderAddress(all + slug), Taxonomy: newKey, Term: names[slug]}
		r.redirect(list)
		r.addPagers(list, taxonomy, counts[slug])
		if wantsFeed(taxonomy) {
			r.addFeeds(list, l.feeds)
		}
	}
}

// taxonomyKey renames a taxonomy that is named like a list of madness.
func taxonomyKey(name string) string {
	if name == "tags" || name == "series" || settings.CanBeTaxonomy(strings.ToLower(name)) {
		return name
	}
	return "by-" + address.Slug(name, false)
}

// declare places a taxonomy where the first language that has it does.
func (r *reader) declare(t old.Taxonomy) {
	s := &r.blog.Settings
	switch {
	case t.Key == "tags":
		s.URLs.Tag.Text, s.URLs.Tags.Text = cmp.Or(s.URLs.Tag.Text, t.Each), cmp.Or(s.URLs.Tags.Text, t.All)
	case t.Key == "series":
		s.URLs.Series.Text = cmp.Or(s.URLs.Series.Text, t.Each)
	case !slices.ContainsFunc(s.Taxonomies, func(other old.Taxonomy) bool { return other.Key == t.Key }):
		s.Taxonomies = append(s.Taxonomies, t)
	}
}

func pagerFolder(paging data.Value) string {
	folder := old.Get(paging, "paginate_path")
	if folder.Kind == data.Empty {
		return "page/"
	}
	return folderAddress(folder.Text)[1:]
}

// addPagers names a list's numbered pages. Zola has one for the first too.
func (r *reader) addPagers(list old.Redirect, paging data.Value, count int) {
	size := number(paging, "paginate_by")
	for n := 1; size > 0 && (n == 1 || (n-1)*size < count); n++ {
		pager := list
		pager.From += pagerFolder(paging) + strconv.Itoa(n) + "/"
		r.redirect(pager)
	}
}

func (r *reader) addFeeds(list old.Redirect, names []string) {
	for _, name := range names {
		feed := list
		feed.From, feed.Feed = path.Join(list.From, name), r.formatOf(name)
		if feed.Feed != "" {
			r.redirect(feed)
		}
	}
}

// nameFeeds takes the first name of each format.
func (r *reader) nameFeeds(folder string, atom, rss *address.Pattern) {
	for _, name := range r.languages[0].feeds {
		switch r.formatOf(name) {
		case old.Atom:
			atom.Text = cmp.Or(atom.Text, folder+name)
		case old.RSS:
			rss.Text = cmp.Or(rss.Text, folder+name)
		}
	}
}

// formatOf goes by the template of that name, unless it is one of Zola's own.
func (r *reader) formatOf(name string) old.FeedFormat {
	var template string
	for _, dir := range []string{"templates", path.Join("themes", r.text("theme"), "templates")} {
		text, _ := old.Text(r.site, path.Join(dir, name), new(fault.Log))
		template = cmp.Or(template, text)
	}
	switch {
	case path.Ext(name) == ".json":
		r.log.Add(fault.Place{File: r.file}.Warning("the feed "+name+" is left out: madness writes Atom and RSS",
			"redirect it in the web server"))
		return ""
	case strings.Contains(template, "<rss"), !strings.Contains(template, "<feed") && strings.Contains(name, "rss"):
		return old.RSS
	}
	return old.Atom
}
