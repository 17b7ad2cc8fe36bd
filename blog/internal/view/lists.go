package view

import (
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/mock/kind"
)

// IndexPages returns the front page, and those that follow it.
func (v *View) IndexPages() []*Page {
	front := v.listPage(kind.Index, v.site.URLs.Index.Text, v.Identity.Title)
	perPage := v.perPage(front)
	if !front.template.hasCards {
		perPage = 0
	}
	return paginate(front, v.site.Posts, perPage, func(p *Page, posts []*content.Doc) {
		if p.template.features && p.number == 1 && len(posts) > 0 {
			p.Doc, posts = posts[0], posts[1:]
		}
		p.cards = posts
		if perPage == 0 {
			p.cards, _ = split(posts, v.settings.Recent.Size())
		}
	})
}

func (v *View) listPage(k kind.Kind, path, heading string) Page {
	return Page{
		view: v, Kind: k, Heading: heading, list: path, feeds: v.site.URLs.MainFeeds(), template: v.use(v.main, k),
	}
}

// perPage is 0 for a list whose further pages would have no place.
func (v *View) perPage(first Page) int {
	if first.pathOf(2) == "" {
		return 0
	}
	return v.settings.Paginate
}

// ArchivePages returns the pages of the archive of all posts.
func (v *View) ArchivePages() []*Page {
	return v.archive(v.listPage(kind.Archive, v.site.URLs.Archive.Text, v.settings.Headings.Archive), v.site.Posts)
}

// GroupPages returns the pages of a group's archive. In the wording of its heading, %s is its name.
func (v *View) GroupPages(k kind.Kind, wording string, group *content.Group) []*Page {
	first := v.listPage(k, group.Path, strings.ReplaceAll(wording, "%s", group.Name))
	first.group, first.feeds = group, group.Feeds.Or(first.feeds)
	return v.archive(first, group.Posts)
}

func (v *View) archive(first Page, posts []*content.Doc) []*Page {
	perPage := v.perPage(first)
	return paginate(first, posts, perPage, func(p *Page, posts []*content.Doc) {
		switch {
		case !p.template.hasRest:
			p.cards = posts
		case !p.template.hasCards || p.number > 1:
			p.rest = posts
		default:
			p.cards, p.rest = split(posts, v.settings.Recent.Size())
		}
		if perPage == 0 {
			p.rest, _ = split(p.rest, v.settings.Archived.Size())
		}
	})
}

// ValuesPage returns the list of all tags, or of a taxonomy's values. Each
// stands in it as a post that has only a title and a link.
func (v *View) ValuesPage(at address.Pattern, heading string, values []*content.Group) []*Page {
	page := v.listPage(kind.Tags, at.Text, heading)
	page.values = values
	return paginate(page, nil, 0, func(p *Page, _ []*content.Doc) {
		for _, value := range values {
			p.cards = append(p.cards,
				&content.Doc{Source: &content.Source{Title: value.Name}, Path: value.Path, Link: value.Link})
		}
		if p.template.hasRest {
			p.cards, p.rest = nil, p.cards
		}
	})
}

// paginate returns no page for a list that is left out.
func paginate(first Page, posts []*content.Doc, perPage int, fill func(*Page, []*content.Doc)) []*Page {
	if first.list == "" {
		return nil
	}
	if perPage == 0 {
		perPage = max(len(posts), 1)
	}
	pages := make([]*Page, max((len(posts)+perPage-1)/perPage, 1))
	for i := range pages {
		p := first
		p.number, p.of, p.Path = i+1, len(pages), p.pathOf(i+1)
		own, _ := split(posts[i*perPage:], perPage)
		fill(&p, own)
		pages[i] = &p
	}
	return pages
}

func split(posts []*content.Doc, count int) (first, rest []*content.Doc) {
	if count == config.All || count > len(posts) {
		count = len(posts)
	}
	return posts[:count], posts[count:]
}
