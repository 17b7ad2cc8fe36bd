package hugo

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/move/old"
)

func (r *reader) readSettings() {
	l := r.main()
	limit, _ := strconv.Atoi(cmp.Or(l.get("services", "rss", "limit").Text, l.get("rssLimit").Text))
	typographer := l.get("markup", "goldmark", "extensions", "typographer")
	r.blog.Settings = old.Settings{
		File:        r.configAt.File,
		Title:       l.get("title").Text,
		Description: cmp.Or(l.get("params", "description").Text, l.get("description").Text),
		Author:      cmp.Or(authorName(l.get("params", "author")), authorName(l.get("author"))),
		Language:    cmp.Or(l.get("locale").Text, l.get("languageCode").Text, l.code),
		BaseURL:     l.get("baseURL").Text,
		Zone:        l.zone,
		Permalink:   r.pattern(l, "posts"),
		Paginate:    l.pageSize(),
		FeedLimit:   max(limit, 0),
		Future:      l.is("buildFuture"),
		Emoji:       l.is("enableEmoji"),
		SmartQuotes: old.Flag(typographer, !old.Flag(old.Get(typographer, "disable"), false)),
		Math:        l.is("markup", "goldmark", "extensions", "passthrough", "enable") || l.is("params", "math"),
		Params:      entries(l.get("params")),
	}
	r.placeLists(&r.blog.Settings)
	for _, each := range r.languages {
		if each.isMain || !each.isOff {
			r.placeTaxonomies(each, &r.blog.Settings)
		}
	}
	r.reportSettings()
}

// needsPlainCJK is true of a blog in those scripts, unless Hugo joined its lines as madness does.
func (r *reader) needsPlainCJK() bool {
	cjk := r.main().get("markup", "goldmark", "extensions", "cjk")
	if old.Flag(old.Get(cjk, "enable"), false) && old.Flag(old.Get(cjk, "eastAsianLineBreaks"), false) {
		return false
	}
	isCJK := func(c rune) bool {
		return c > unicode.MaxLatin1 && unicode.In(c, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul)
	}
	return slices.ContainsFunc(r.blog.Docs, func(doc *old.Doc) bool { return strings.ContainsFunc(doc.Text, isCJK) })
}

func authorName(author data.Value) string {
	return cmp.Or(old.Get(author, "name").Text, strings.Join(old.Strings(author), ", "))
}

func (r *reader) placeLists(s *old.Settings) {
	l := r.main()
	index := l.branch("/")
	s.URLs.Index.Text = index.address
	feeds := index.address
	if r.hasTranslations() {
		s.URLs.Index.Text, feeds = "/", allLanguages
	}
	s.URLs.Page.Text = l.pagePattern()
	if main := l.mainSection(); main != nil {
		s.Permalink = r.pattern(l, main.section())
		if main.isPublished() && main.term == "" && postsIn(main) > 0 {
			s.URLs.Archive.Text = main.address
		}
	}
	for _, f := range r.feeds(index) {
		placeFeed(f.format, feeds+f.name, &s.URLs.Feed, &s.URLs.RSS)
	}
	for _, f := range r.feeds(&page{file: file{lang: l}, kind: term}) {
		placeFeed(f.format, f.name, &s.URLs.ListFeed, &s.URLs.ListRSS)
	}
	if l.prefix != "" {
		r.blog.Redirects = append(r.blog.Redirects, old.Redirect{From: "/", To: index.address})
	} else if len(r.languages) > 1 {
		r.blog.Redirects = append(r.blog.Redirects, old.Redirect{From: "/" + l.code + "/", To: index.address})
	}
}

func placeFeed(format old.FeedFormat, at string, atom, rss *address.Pattern) {
	if format == old.Atom {
		atom.Text = cmp.Or(atom.Text, at)
	} else {
		rss.Text = cmp.Or(rss.Text, at)
	}
}

func (r *reader) placeTaxonomies(l *language, s *old.Settings) {
	for _, plural := range l.taxonomies() {
		placed := old.Taxonomy{Key: l.taxonomyKey(plural)}
		if all := l.branch("/" + plural); all.isPublished() {
			placed.All = all.address
		}
		if l.makes(term) {
			const name = "madnessterm"
			index := file{path: path.Join("/", plural, name, "_index.md"), lang: l}
			sample := &page{file: index, kind: term, title: name}
			r.place(sample)
			placed.Each = strings.Replace(sample.address, name, ":slug", 1)
		}
		if placed.Key != plural && len(l.branch("/"+plural).members) > 0 {
			r.log.Add(r.configAt.Note(
				"to keep its lists and feeds, the key "+plural+" is now "+placed.Key+" in "+l.code,
				"draw madness-field-"+placed.Key+" in the theme, to show it on posts"))
		}
		if placed.Key == "tags" {
			s.URLs.Tag.Text, s.URLs.Tags.Text = placed.Each, placed.All
		} else {
			s.Taxonomies = append(s.Taxonomies, placed)
		}
	}
	// Otherwise they would count as tags.
	if l.isMain && !slices.Contains(l.taxonomies(), "categories") {
		s.Taxonomies = append(s.Taxonomies, old.Taxonomy{Key: "categories"})
	}
}

// reportSettings names what the settings and the templates did that has no counterpart.
func (r *reader) reportSettings() {
	l := r.main()
	report := func(applies bool, problem, remedy string) {
		if applies {
			r.log.Add(r.configAt.Warning(problem, remedy))
		}
	}
	report(len(l.get("menu").Items)+len(l.get("menus").Items) > 0,
		"the menus are left out", "draw their links in the theme")
	report(len(r.languages) > 1,
		"the languages now share the index and the archive, and no post links to its translations",
		"link them in the posts, if readers need it")
	report(slices.ContainsFunc(r.languages, func(other *language) bool {
		return other.get("baseURL").Text != l.get("baseURL").Text
	}), "each language had a host of its own, but all are now on the first, the others in folders",
		"redirect the other hosts to those folders")
	report(hasFold(old.Strings(l.get("frontmatter", "date")), ":git"),
		"dates are not taken from Git", "write a date in each header, and import again")
	report(old.Exists(r.site, "layouts/_default/_markup") || old.Exists(r.site, "layouts/_markup"),
		"the render hooks in layouts are not run", "compare a post's links, images and headings with the old site's")
	report(len(l.get("module", "imports").Items) > 0, "modules are not fetched, so their files are left out",
		"copy what posts link to into static/")
	report(old.Exists(r.site, "assets"), "the folder assets is left out, since only templates publish from it",
		"copy what posts link to into static/")
}
