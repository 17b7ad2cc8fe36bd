package hugo

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/move/old"
)

// arrange makes a language's lists, and gives every page its dates and its address.
func (r *reader) arrange(l *language) {
	l.branch("/")
	for _, p := range l.pages {
		l.branch("/" + p.section())
	}
	for _, name := range l.taxonomies() {
		l.branch("/" + name)
	}
	// What cascades has to reach a section before its pages.
	slices.SortStableFunc(l.pages, func(a, b *page) int { return cmp.Compare(len(a.logical()), len(b.logical())) })
	for _, p := range l.pages {
		r.prepare(p)
	}
	for _, p := range l.pages {
		if p.source != "" && p.isPublished() && (!p.date.After(r.now) || l.is("buildFuture")) {
			r.enlist(p)
		}
	}
}

func (r *reader) prepare(p *page) {
	r.inherit(p)
	r.settle(p)
	r.place(p)
	p.lang.index(p)
}

// enlist puts a page in its lists. A section with tags is in theirs too.
func (r *reader) enlist(p *page) {
	for _, branch := range p.above() {
		if p.kind == single {
			branch.members = append(branch.members, p)
		}
	}
	for _, plural := range p.lang.taxonomies() {
		all := p.lang.branch("/" + plural)
		for _, name := range old.Strings(p.get(plural)) {
			list := p.lang.branch(p.lang.termDir(plural, name))
			if list.address == "" {
				list.title = name
				r.prepare(list)
			}
			if list.term == "" {
				list.term = name
				all.members = append(all.members, list)
			}
			list.members = append(list.members, p)
		}
	}
}

func (l *language) termDir(plural, name string) string {
	return "/" + plural + path.Join("/", l.sanitized(name))
}

// awaitsPosts reports whether a draft or a later post has a term. A static feed would then stop its build.
func awaitsPosts(list *page) bool {
	l, plural := list.lang, list.section()
	isIt := func(name string) bool { return l.branches[pathKey(l.termDir(plural, name))] == list }
	has := func(p *page) bool { return p.isPost() && slices.ContainsFunc(old.Strings(p.get(plural)), isIt) }
	return list.kind == term && slices.ContainsFunc(l.pages, has)
}

// addList says what is to answer for a list, its later pages and its feeds.
func (r *reader) addList(list *page) {
	if !list.isPublished() {
		return
	}
	l := list.lang
	first := old.Redirect{From: list.address}
	switch {
	case list.kind == term:
		first.Taxonomy, first.Term = l.taxonomyKey(list.section()), list.term
	case list.term != "":
		first.Taxonomy, first.Term = r.sectionKey, list.term
	case list.kind == taxonomy:
		first.To = list.address
	case list.kind == section:
		first.To = r.blog.Settings.URLs.Archive.Text
	default:
		first.To = r.blog.Settings.URLs.Index.Text
	}
	add := func(from string, format old.FeedFormat) {
		redirect := first
		redirect.From, redirect.Feed = from, format
		if format != "" {
			redirect.To = ""
		}
		r.blog.Redirects = append(r.blog.Redirects, redirect)
	}
	add(list.address, "")
	for _, alias := range list.aliases() {
		add(alias, "")
	}
	// The theme chose what to page, so these are all that there can have been.
	for n := 1; n == 1 || (n-1)*l.pageSize() < len(list.members); n++ {
		if n > 1 || !l.is("pagination", "disableAliases") {
			add(list.folder()+strings.ReplaceAll(l.pagePattern(), ":n", strconv.Itoa(n)), "")
		}
	}
	for _, feed := range r.feeds(list) {
		// Without posts there is nothing to renew it from, and another list's would all be new to its readers.
		if postsIn(list) == 0 && !awaitsPosts(list) && (list.kind != home || !l.isMain || r.hasTranslations()) {
			r.freeze(list, feed)
		} else {
			add(list.folder()+feed.name, feed.format)
		}
	}
	r.addListText(list)
}

// addListText keeps the text of an _index.md as a page, unless its address is needed for a list of posts.
func (r *reader) addListText(list *page) {
	if strings.TrimSpace(list.body) == "" {
		return
	}
	if list.kind == section && !slices.ContainsFunc(list.members, (*page).isPost) {
		r.addDoc(list)
		return
	}
	r.log.Add(list.at(list.bodyLine).Warning("this text is left out: "+list.address+" is a list, which has none",
		"put it in the theme, or in a page"))
}

func (l *language) pagePattern() string {
	word := cmp.Or(l.get("pagination", "path").Text, l.get("paginatePath").Text, "page")
	return ended(l.sanitized(word)+"/:n", l.is("uglyURLs"))[1:]
}

// hasTranslations reports whether any language but the default has posts.
func (r *reader) hasTranslations() bool {
	return slices.ContainsFunc(r.languages[1:], func(l *language) bool { return postsIn(l.branch("/")) > 0 })
}

// mainSection is the one that has the most posts.
func (l *language) mainSection() *page {
	var main *page
	most := 0
	for _, p := range l.pages {
		if p.kind != section || path.Dir(p.dir()) != "/" {
			continue
		}
		posts := slices.DeleteFunc(slices.Clone(p.members), func(member *page) bool { return !member.isPost() })
		if len(posts) > most {
			main, most = p, len(posts)
		}
	}
	return main
}
