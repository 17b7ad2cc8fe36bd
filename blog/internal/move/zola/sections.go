package zola

import (
	"cmp"
	"fmt"
	"html"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/move/old"
)

// placeSections makes the section with the most posts the list of all posts.
// The others become pages, or lead to it.
func (r *reader) placeSections() {
	main := r.fillSections()
	settings := &r.blog.Settings
	settings.Permalink = main.Address + ":slug/"
	settings.Paginate = number(main.front, "paginate_by")
	settings.URLs.Page.Text = pagerFolder(main.front) + ":n/"
	settings.URLs.Index.Text = "/"
	if home := r.bySource["content/_index.md"]; home != nil && home != main && home.hasText() && main.Address != "/" {
		settings.URLs.Index.Text = main.Address
	} else if main.Address != "/" {
		settings.URLs.Archive.Text = main.Address
	}
	for _, s := range r.sections {
		r.placeSection(s, s == main || s.Address == settings.URLs.Index.Text, main.Address)
	}
	for _, l := range r.languages {
		r.redirect(old.Redirect{From: l.prefix, To: "/"})
		if l.hasFeed {
			r.addFeeds(old.Redirect{From: l.prefix}, l.feeds)
		}
	}
	if own := r.languages[0]; own.hasFeed {
		r.nameFeeds("/", &settings.URLs.Feed, &settings.URLs.RSS)
	}
}

// fillSections lists each page in its section, and above it while that is transparent.
func (r *reader) fillSections() (main *page) {
	posts := map[*page]int{}
	main = cmp.Or(r.bySource["content/_index.md"], &page{Doc: old.Doc{Address: "/"}})
	for _, p := range r.pages {
		for dir := p.parent; !p.Draft; dir = path.Dir(dir) {
			s := r.sectionIn(dir, p.language)
			if s == nil {
				break
			}
			s.listed = append(s.listed, p)
			if !p.IsPage && p.language.prefix == "/" && isRendered(s.front) && s.get("redirect_to").Text == "" {
				posts[s]++
			}
			if !old.Flag(s.get("transparent"), false) {
				break
			}
		}
	}
	for _, s := range r.sections {
		if posts[s] > posts[main] {
			main = s
		}
	}
	return main
}

func (p *page) hasText() bool { return strings.TrimSpace(p.Text) != "" }

func (r *reader) placeSection(s *page, isList bool, allPosts string) {
	target := s.get("redirect_to").Text
	if target != "" && !address.IsExternal(target) {
		target = aliasAddress(target)
	}
	isShown := !s.Draft && isRendered(s.front) && target == ""
	listsPages := slices.ContainsFunc(s.listed, func(p *page) bool { return p.IsPage })
	isPage := isShown && !isList && (s.hasText() || listsPages || s.listed == nil && s.Address != s.language.prefix)
	if !s.Draft {
		r.redirectSection(s, cmp.Or(target, allPosts), isPage)
	}
	switch {
	case isPage:
		r.appendList(s)
	case !s.hasText():
		return
	default:
		r.log.Add(s.at("title").Warning("the text of this section is kept as a draft page, as no list has a text",
			"move it into the mock, or publish the page"))
		s.Draft, s.Address, s.Aliases, s.Beside = true, s.Address+"section-text/", nil, nil
	}
	s.Title = cmp.Or(s.Title, strings.Trim(path.Base(s.Address), "/"), r.text("title"))
	r.blog.Docs = append(r.blog.Docs, &s.Doc)
}

func (r *reader) redirectSection(s *page, nearest string, isPage bool) {
	if wantsFeed(s.front) {
		r.addFeeds(old.Redirect{From: s.Address}, s.language.feeds)
	}
	if isRendered(s.front) {
		r.addPagers(old.Redirect{From: s.Address, To: s.Address}, s.front, len(s.listed))
	}
	if isPage {
		return
	}
	r.blog.Files = append(r.blog.Files, s.Beside...)
	aliases := s.Aliases
	if isRendered(s.front) {
		aliases = append(aliases, s.Address)
	}
	for _, from := range aliases {
		r.redirect(old.Redirect{From: from, To: nearest})
	}
}

// appendList links a section that is now a page to what it listed, which might else be out of reach.
func (r *reader) appendList(s *page) {
	if s.listed == nil {
		return
	}
	slices.SortStableFunc(s.listed, func(a, b *page) int {
		return cmp.Or(number(a.front, "weight")-number(b.front, "weight"), b.Date.Compare(a.Date))
	})
	var list strings.Builder
	for _, p := range s.listed {
		title := html.EscapeString(strings.Join(strings.Fields(cmp.Or(p.Title, p.Address)), " "))
		fmt.Fprintf(&list, "<li><a href=\"%s\">%s</a></li>\n", r.link(p), title)
	}
	s.Text += "\n\n<ul>\n" + list.String() + "</ul>\n"
	r.log.Add(s.at("title").Note("this section is now a page, with a fixed list of what it held",
		"add to the list by hand"))
}
