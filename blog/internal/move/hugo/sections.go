package hugo

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/move/old"
)

// allLanguages is the folder of the main feeds, where the default language's must leave out the other languages.
const allLanguages = "/all-languages/"

// ownLists are the lists, of a language or a section, that show this post: as in Hugo, only the nearest section does.
func (p *page) ownLists() []*page {
	above := p.above()
	if above[0].kind != section {
		return above[len(above)-1:]
	}
	return []*page{above[len(above)-1], above[0]}
}

// postsIn counts the posts that a list shows.
func postsIn(list *page) (count int) {
	for _, p := range list.members {
		if p.isPost() && (list.kind == term || slices.Contains(p.ownLists(), list)) {
			count++
		}
	}
	return count
}

// nameSections names each language and section that has only some of the posts. The
// names are the values of a taxonomy, which gives each a list and feeds of its own.
func (r *reader) nameSections() {
	all := 0
	for _, l := range r.languages {
		all += postsIn(l.branch("/"))
	}
	taken := map[string]bool{}
	for _, l := range r.languages {
		for _, list := range l.pages {
			if list.kind != home && list.kind != section || !list.isPublished() {
				continue
			}
			if count := postsIn(list); count == 0 || count == all {
				continue
			}
			name := address.Slug(cmp.Or(strings.Trim(list.folder(), "/"), l.code), false)
			list.term = name
			for n := 2; taken[list.term]; n++ {
				list.term = name + "-" + strconv.Itoa(n)
			}
			taken[list.term] = true
			r.sections = append(r.sections, list)
		}
	}
	r.sectionKey = "sections"
	for r.usesKey(r.sectionKey) {
		r.sectionKey = "hugo-" + r.sectionKey
	}
}

// usesKey reports whether a taxonomy or a header has a key, in the plural or the singular.
func (r *reader) usesKey(plural string) bool {
	singular := strings.TrimSuffix(plural, "s")
	has := func(p *page) bool {
		return p.get(plural).Key != "" || p.get(singular).Key != "" ||
			p.kind == taxonomy && strings.TrimSuffix(p.section(), "s") == singular
	}
	return slices.ContainsFunc(r.languages, func(l *language) bool { return slices.ContainsFunc(l.pages, has) })
}

// placeSections puts their lists at the top, which is where most were, unless something else has such a place.
func (r *reader) placeSections() {
	if len(r.sections) == 0 {
		return
	}
	each := "/:slug/"
	if slices.ContainsFunc(r.sections, r.isDisplaced) {
		each = path.Join("/", r.sectionKey, ":slug") + "/"
	}
	r.blog.Settings.Taxonomies = append(r.blog.Settings.Taxonomies, old.Taxonomy{Key: r.sectionKey, Each: each})
	r.log.Add(r.configAt.Note(
		"sections and languages keep their lists and feeds by the key "+r.sectionKey+" in headers",
		"give each new post that key too, or those feeds will lack it"))
}

func (r *reader) isDisplaced(list *page) bool {
	at := "/" + list.term + "/"
	isThere := func(p *page) bool {
		return p != list && p.isPublished() && (p.address == at || slices.Contains(p.aliases(), at))
	}
	return slices.ContainsFunc(r.blog.Files, func(f old.File) bool { return f.Address == at+"index.html" }) ||
		slices.ContainsFunc(r.languages, func(l *language) bool { return slices.ContainsFunc(l.pages, isThere) })
}

// sectionNames are those of a post's lists.
func (p *page) sectionNames() (names []string) {
	for _, list := range p.ownLists() {
		if list.term != "" {
			names = append(names, list.term)
		}
	}
	return names
}
