package jekyll

import (
	"cmp"
	"html"
	"path"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/move/jekyll/liquid"
	"madness/blog/internal/move/old"
)

// id is what Jekyll calls a post: the folder of its URL, and its slug.
func (d *document) id() string {
	return path.Join(escaped(path.Dir(strings.TrimSuffix(d.url, "/"))), d.slug)
}

// placeFeeds follows jekyll-feed, which some themes bring along.
func (s *site) placeFeeds() {
	settings := &s.blog.Settings
	main := fill(cmp.Or(s.setting("feed", "path").Text, "feed.xml"), nil)
	switch {
	case slices.ContainsFunc(s.documents, func(d *document) bool { return d.Address == main }):
		return // the author's own file comes first
	case s.hasTheme("chirpy"):
		settings.URLs.Feed.Text, settings.FeedLimit = main, 5
		return
	case !s.uses("jekyll-feed") && !s.hasTheme("minima"):
		return
	}
	settings.URLs.Feed.Text = main
	settings.FeedLimit, _ = strconv.Atoi(cmp.Or(s.setting("feed", "posts_limit").Text, "10"))
	for _, d := range s.documents {
		if !d.IsPage && s.hasHost() {
			d.FeedID = s.absolute(d.id())
		}
	}
	if !s.hasHost() {
		s.reportNoHost()
	}
	s.placeTermFeeds()
}

func (s *site) reportNoHost() {
	s.warn(s.blog.Settings.File, 0,
		"no url is set, so the feed's ids are unknown, and subscribers may see old posts again",
		"set url to where the site is published, and import again")
}

func (s *site) hasHost() bool { return strings.Contains(s.blog.Settings.BaseURL, "://") }

func (s *site) placeTermFeeds() {
	feed := func(dir, taxonomy, term string) {
		s.redirect(old.Redirect{From: path.Join("/", dir, term+".xml"), Taxonomy: taxonomy, Term: term, Feed: old.Atom})
	}
	categories := slices.Concat(old.Strings(s.setting("feed", "categories")),
		old.Strings(s.setting("feed", "collections", posts, "categories")))
	for _, category := range categories {
		feed("feed", "categories", category)
	}
	if tags := s.setting("feed", "tags"); old.Flag(tags, tags.Items != nil) {
		only, except := old.Strings(old.Get(tags, "only")), old.Strings(old.Get(tags, "except"))
		for _, tag := range s.terms("tags") {
			if (only == nil || slices.Contains(only, tag)) && !slices.Contains(except, tag) {
				feed(cmp.Or(old.Get(tags, "path").Text, "feed/by_tag"), "tags", tag)
			}
		}
	}
	for _, collection := range s.setting("feed", "collections").Items {
		if label := cmp.Or(collection.Key, collection.Text); label != posts {
			s.warn(s.blog.Settings.File, collection.Line,
				"the feed of "+label+" is not carried over: its entries are pages now",
				"move them into posts/ with a tag, which has a feed")
		}
	}
}

// takeFeed turns a feed that was written by hand into one that madness makes, with the same ids.
func (s *site) takeFeed(d *document) bool {
	if !d.IsPage || d.Draft || s.isMarkdown(d.Source) {
		return false
	}
	text := d.body
	if strings.TrimSpace(text) == "" && !isHTML(d.Address) {
		text = s.layoutOf(d)
	}
	format, place, idTag := old.Atom, &s.blog.Settings.URLs.Feed.Text, "id"
	if strings.Contains(text, "<rss") {
		format, place, idTag = old.RSS, &s.blog.Settings.URLs.RSS.Text, "guid"
	}
	loop, entry := postLoop(text)
	if loop.Variable == "" || format != old.RSS && !strings.Contains(text, "<feed") {
		return false
	}
	if reached := liquid.FirstLoop(text, &fileHost{host: &host{site: s, doc: d, self: "page"}}); reached.List != nil {
		loop = reached
	}
	s.note(d.Source, d.line, "madness now writes this feed, in its own form", "to change it, edit the theme's feed")
	s.keepAliases(d)
	if len(loop.List) == 3 {
		s.redirect(old.Redirect{From: d.Address, Feed: format, Taxonomy: loop.List[1], Term: loop.List[2]})
		return true
	}
	isFirst := s.blog.Settings.URLs.Feed.Text == "" && s.blog.Settings.URLs.RSS.Text == ""
	if *place == "" {
		*place = d.Address
	} else {
		s.redirect(old.Redirect{From: d.Address, Feed: format})
	}
	if isFirst {
		s.blog.Settings.FeedLimit = loop.Limit
	}
	s.keepIDs(d, loop.Variable, idTemplate(text, entry, idTag), isFirst)
	return true
}

// postLoop finds the first loop of a feed as it is written, and all that follows its head.
func postLoop(text string) (loop liquid.Loop, rest string) {
	for _, tag := range strings.Split(text, "{%")[1:] {
		inside, _, _ := strings.Cut(tag, "%}")
		words := strings.Fields(strings.Trim(inside, "-"))
		if len(words) >= 4 && words[0] == "for" {
			_, rest, _ = strings.Cut(text, inside)
			list := strings.SplitN(words[3], ".", 3)
			return liquid.Loop{Variable: words[1], List: list, Limit: loopLimit(inside)}, rest
		}
	}
	return loop, ""
}

func loopLimit(options string) int {
	_, after, _ := strings.Cut(options, "limit:")
	word, _ := liquid.CutWord(strings.TrimSuffix(after, "-"))
	limit, _ := strconv.Atoi(word) // anything else is all
	return limit
}

// idTemplate is the Liquid of an entry's id, after the assignments to variables that it names.
func idTemplate(feed, entry, idTag string) string {
	template := cmp.Or(element(entry, idTag), element(entry, "link"))
	before := feed[:len(feed)-len(entry)+strings.Index(entry, template)]
	isNamed := map[string]bool{}
	for _, tag := range slices.Backward(strings.Split(before, "{%")[1:]) {
		inside, _, _ := strings.Cut(tag, "%}")
		words := namesIn(strings.Trim(inside, "-"))
		if len(words) < 2 || words[0] != "assign" || !slices.Contains(namesIn(template), words[1]) {
			continue
		}
		if isNamed[words[1]] {
			return "" // a condition may have chosen between the two
		}
		isNamed[words[1]] = true
		template = "{%" + inside + "%}" + template
	}
	return template
}

func namesIn(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" \t\n{}|:,=", r) })
}

// element returns the content of the first element of a name.
func element(text, name string) string {
	text, _, isClosed := strings.Cut(text, "</"+name+">")
	start := strings.LastIndex(text, "<"+name)
	if !isClosed || start < 0 {
		return ""
	}
	_, content, _ := strings.Cut(text[start:], ">")
	return content
}

// keepIDs works out the id that a feed gave each post. A post has only one, so the first feed decides.
func (s *site) keepIDs(feed *document, variable, template string, decides bool) {
	for _, d := range s.published() {
		h := &host{site: s, doc: d, self: variable}
		id := strings.TrimSpace(html.UnescapeString(liquid.Render(template, 1, h)))
		switch {
		case !s.hasHost() && !strings.Contains(id, ":"):
			s.reportNoHost()
			return
		case h.faults != nil || !strings.Contains(id, ":"),
			!decides && id != cmp.Or(d.FeedID, s.absolute(escaped(d.url))):
			s.warn(feed.Source, feed.line,
				"the ids of this feed cannot be kept, so its subscribers may see old posts again",
				"give each post its id in the header")
			return
		case decides:
			d.FeedID = id
		}
	}
}
