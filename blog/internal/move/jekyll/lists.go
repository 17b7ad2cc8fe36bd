package jekyll

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/move/jekyll/liquid"
	"madness/blog/internal/move/old"
)

// placeArchives follows jekyll-archives. Without it, categories still stay apart from tags.
func (s *site) placeArchives() {
	enabled := old.Strings(s.setting("jekyll-archives", "enabled"))
	place := func(kind, plural, usual string) string {
		if !slices.Contains(enabled, plural) && !slices.Contains(enabled, "all") {
			return ""
		}
		pattern := cmp.Or(s.setting("jekyll-archives", "permalinks", kind).Text, usual)
		return fileAt(fill(pattern, map[string]string{"name": ":slug", "type": kind}), ".html")
	}
	urls := &s.blog.Settings.URLs
	urls.Index.Text = "/"
	urls.Year.Text = place("year", "year", "/:year/")
	urls.Month.Text = place("month", "month", "/:year/:month/")
	urls.Day.Text = place("day", "day", "/:year/:month/:day/")
	urls.Tag.Text = place("tag", "tags", "/tag/:name/")
	urls.Tag.Text = cmp.Or(urls.Tag.Text, s.autopages("tags", "tag"))
	categories := old.Taxonomy{Key: "categories", Each: place("category", "categories", "/category/:name/")}
	categories.Each = cmp.Or(categories.Each, s.autopages("categories", "cat"))
	for taxonomy, pattern := range map[string]string{"tags": urls.Tag.Text, "categories": categories.Each} {
		for _, term := range s.terms(taxonomy) {
			if pattern != "" && slugify(term) != "" {
				from := fill(pattern, map[string]string{"slug": slugify(term)})
				s.redirect(old.Redirect{From: from, Taxonomy: taxonomy, Term: term})
			}
		}
	}
	slices.SortStableFunc(s.blog.Redirects, func(a, b old.Redirect) int { return cmp.Compare(a.From, b.From) })
	if slices.ContainsFunc(s.documents, func(d *document) bool { return d.categories != nil }) {
		s.blog.Settings.Taxonomies = []old.Taxonomy{categories}
	}
}

// autopages is where jekyll-paginate-v2 lists each tag or category, if it does.
func (s *site) autopages(taxonomy, placeholder string) string {
	own := s.setting("autopages", taxonomy)
	if !old.Flag(s.setting("autopages", "enabled"), false) || !old.Flag(old.Get(own, "enabled"), true) {
		return ""
	}
	usual := map[string]string{"tags": "/tag/:tag", "categories": "/category/:cat"}[taxonomy]
	return fill(cmp.Or(old.Get(own, "permalink").Text, usual)+"/", map[string]string{placeholder: ":slug"})
}

// placeTerms gives tags or categories pages if one had a page or a feed, which would else list all posts.
func (s *site) placeTerms() {
	settings := &s.blog.Settings
	for _, r := range s.blog.Redirects {
		switch {
		case r.Taxonomy == "tags":
			settings.URLs.Tag.Text = cmp.Or(settings.URLs.Tag.Text, "/tag/:slug/")
		case r.Taxonomy == "categories" && settings.Taxonomies != nil:
			settings.Taxonomies[0].Each = cmp.Or(settings.Taxonomies[0].Each, "/category/:slug/")
		}
	}
}

// termOf names the one tag or category whose posts a page lists, if it does.
func (s *site) termOf(d *document) (taxonomy, term string) {
	if tag := d.value("pagination", "tag").Text; tag != "" {
		return "tags", tag
	}
	if category := d.value("pagination", "category").Text; category != "" && category != posts {
		return "categories", category
	}
	list := liquid.FirstLoop(d.body, &fileHost{host: &host{site: s, doc: d, self: "page"}}).List
	if len(list) == 3 && (list[1] == "tags" || list[1] == "categories") {
		return list[1], list[2]
	}
	return "", ""
}

func (s *site) redirect(r old.Redirect) { s.blog.Redirects = append(s.blog.Redirects, r) }

func (s *site) published() []*document {
	return slices.DeleteFunc(slices.Clone(s.documents), func(d *document) bool {
		return d.IsPage || d.Draft || d.Date.After(s.now) && !s.blog.Settings.Future
	})
}

// terms lists the tags or the categories of the published posts.
func (s *site) terms(taxonomy string) []string {
	var all []string
	for _, d := range s.published() {
		if taxonomy == "tags" {
			all = append(all, d.tags...)
		} else {
			all = append(all, d.categories...)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// takeRedirect follows the key redirect_to, with which a page only leads elsewhere.
func (s *site) takeRedirect(d *document) bool {
	targets := old.Strings(d.value("redirect_to"))
	if targets == nil || d.Draft {
		return false
	}
	to := targets[0]
	if !address.IsExternal(to) {
		to = fill(to, nil)
	}
	for _, from := range append(d.Aliases, d.Address) {
		s.redirect(old.Redirect{From: from, To: to})
	}
	if !d.IsPage || strings.TrimSpace(d.body) != "" {
		s.note(d.Source, d.value("redirect_to").Line, "this only led to "+to+", so it is now a redirect, in no list",
			"copy it into the new site if you want its text")
	}
	return true
}

// listed says what a page is a list of: index, archive, tags, categories, or nothing.
func (s *site) listed(d *document) string {
	layout := d.value("layout").Text
	has := func(variable string) bool {
		return strings.Contains(d.body, "in "+variable) || strings.Contains(d.body, "= "+variable)
	}
	isBare := strings.TrimSpace(d.body) == ""
	switch {
	case has("paginator.posts"), s.isPaged(d), d.Address == "/" && (isBare || layout == "home" || has("site.posts")):
		return "index"
	case d.Address == "/":
		return ""
	case has("site.tags"), isBare && layout == "tags":
		return "tags"
	case has("site.categories"), isBare && layout == "categories":
		return "categories"
	case isBare && (layout == "home" || layout == "blog"):
		return "index"
	case has("site.posts"), isBare && slices.Contains([]string{"archive", "archives", "posts"}, layout):
		return "archive"
	}
	return ""
}

// isPaged reports whether jekyll-paginate repeats a page: the index.html nearest above paginate_path.
func (s *site) isPaged(d *document) bool {
	if s.setting("paginate").Text == "" || path.Base(d.Source) != "index.html" {
		return false
	}
	dir := path.Dir(path.Clean(strings.Trim(s.setting("paginate_path").Text, "/")))
	for dir != "." && !old.Exists(s.files, path.Join(dir, "index.html")) {
		dir = path.Dir(dir)
	}
	return dir == path.Dir(d.Source)
}

// mostWords is the length of an introduction. A page that says more stays a page, whatever it also lists.
const mostWords = 60

// takeList turns a page that lists the posts into the list that madness makes.
func (s *site) takeList(d *document) bool {
	kind := s.listed(d)
	if !d.IsPage || d.Draft || kind == "" || !s.isText(d.Source) || len(strings.Fields(prose(d.body))) > mostWords {
		return false
	}
	settings := &s.blog.Settings
	places := map[string]*string{"archive": &settings.URLs.Archive.Text, "tags": &settings.URLs.Tags.Text}
	if settings.Taxonomies != nil && settings.Taxonomies[0].Each != "" {
		places["categories"] = &settings.Taxonomies[0].All
	}
	taxonomy, term := s.termOf(d)
	isOfOneTerm := term != "" ||
		strings.Contains(d.body, "site."+kind+".") && !strings.Contains(d.body, "in site."+kind+" ")
	switch place := places[kind]; {
	case kind == "index" && (d.Address == "/" || term == "" && !s.hasIndexAtRoot()):
		settings.URLs.Index.Text = d.Address
	case place != nil && *place == "" && !isOfOneTerm:
		*place = d.Address
	}
	s.redirect(old.Redirect{From: d.Address, Taxonomy: taxonomy, Term: term})
	s.keepAliases(d)
	if strings.TrimSpace(d.body) != "" {
		s.note(d.Source, d.line,
			"this page listed posts, so "+d.Address+" is now a list of the theme's, or leads to one",
			"put any words of its own into the theme")
	}
	return true
}

func (s *site) hasIndexAtRoot() bool {
	return slices.ContainsFunc(s.documents, func(d *document) bool {
		return d.Address == "/" && s.listed(d) == "index"
	})
}

// prose is a text without its Liquid and its HTML tags.
func prose(text string) string {
	var out strings.Builder
	depth := 0
	for _, r := range text {
		switch {
		case r == '{' || r == '<':
			depth++
		case r == '}' || r == '>':
			depth = max(depth-1, 0)
		case depth == 0:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// placePages follows jekyll-paginate, or its second version.
func (s *site) placePages() {
	settings := &s.blog.Settings
	isHome := func(d *old.Doc) bool { return d.Address == "/" && !d.Draft }
	if settings.URLs.Index.Text == "/" && slices.ContainsFunc(s.blog.Docs, isHome) {
		settings.URLs.Index.Text = address.Blog
	}
	size, pattern := s.setting("paginate").Text, cmp.Or(s.setting("paginate_path").Text, "/page:num")
	if old.Flag(s.setting("pagination", "enabled"), false) {
		size = cmp.Or(s.setting("pagination", "per_page").Text, "10")
		pattern = path.Join(settings.URLs.Index.Text, cmp.Or(s.setting("pagination", "permalink").Text, "/page/:num/"))
	}
	count, err := strconv.Atoi(size)
	if err != nil || count <= 0 {
		return
	}
	if !isHTML(pattern) {
		pattern += "/"
	}
	settings.Paginate = count
	settings.URLs.IndexPage.Text = fileAt(fill(pattern, map[string]string{"num": ":n"}), ".html")
	for number := range (len(s.published()) - 1) / count {
		from := settings.URLs.IndexPage.With(":n", strconv.Itoa(number+2))
		s.redirect(old.Redirect{From: from, To: settings.URLs.Index.Text})
	}
}
