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
	front := Page{view: v, Kind: kind.Index, Heading: v.Identity.Title, list: "/", feed: address.Blog, template: v.use(v.main, kind.Index)}
	perPage := v.settings.Paginate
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

// ArchivePages returns the pages of the archive of all posts.
func (v *View) ArchivePages() []*Page {
	return v.archive(Page{view: v, Kind: kind.Archive, Heading: v.settings.Headings.Archive, list: address.Archive, feed: address.Blog}, v.site.Posts)
}

// GroupPages returns the pages of a tag's, a date's or a series' archive.
func (v *View) GroupPages(k kind.Kind, group *content.Group) []*Page {
	first := Page{view: v, Kind: k, list: group.Path, feed: group.Path}
	wording := v.settings.Headings.Date
	switch k {
	case kind.Tag:
		wording = v.settings.Headings.Tag
	case kind.Series:
		wording, first.feed = v.settings.Headings.Series, address.Blog
	default:
	}
	first.Heading = strings.ReplaceAll(wording, "%s", group.Name)
	return v.archive(first, group.Posts)
}

func (v *View) archive(first Page, posts []*content.Doc) []*Page {
	first.template = v.use(v.main, first.Kind)
	return paginate(first, posts, v.settings.Paginate, func(p *Page, posts []*content.Doc) {
		switch {
		case !p.template.hasRest:
			p.cards = posts
		case !p.template.hasCards || p.number > 1:
			p.rest = posts
		default:
			p.cards, p.rest = split(posts, v.settings.Recent.Size())
		}
		if v.settings.Paginate == 0 {
			p.rest, _ = split(p.rest, v.settings.Archived.Size())
		}
	})
}

// TagsPage returns the list of all tags. Each stands in it as a post that has
// only a title and a link.
func (v *View) TagsPage() *Page {
	p := &Page{view: v, Kind: kind.Tags, Path: address.Tags, Heading: v.settings.Headings.Tags, feed: address.Blog, number: 1, of: 1, template: v.use(v.main, kind.Tags)}
	for _, tag := range v.site.ShownTags() {
		p.cards = append(p.cards, &content.Doc{Source: &content.Source{Title: tag.Name}, Path: tag.Path, Link: tag.Link})
	}
	if p.template.hasRest {
		p.cards, p.rest = nil, p.cards
	}
	return p
}

func paginate(first Page, posts []*content.Doc, perPage int, fill func(*Page, []*content.Doc)) []*Page {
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
