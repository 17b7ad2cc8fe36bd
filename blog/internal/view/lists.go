package view

import (
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content"
)

// IndexPages returns the front page, and those that follow it.
func (v *View) IndexPages() []*Page {
	front := Page{Kind: Index, Heading: v.Identity.Title, list: "/", feed: address.Blog, template: v.use(v.main, Index)}
	perPage := v.settings.Paginate
	if !front.template.hasCards {
		perPage = 0
	}
	return paginate(front, v.site.Posts, perPage, func(p *Page, posts []*content.Doc) {
		if p.template.hasArticle && p.number == 1 && len(posts) > 0 {
			p.Doc, posts = posts[0], posts[1:]
		}
		if p.Cards = posts; perPage == 0 {
			p.Cards, _ = split(posts, v.settings.Recent.Size())
		}
	})
}

// ArchivePages returns the pages of the archive of all posts.
func (v *View) ArchivePages() []*Page {
	return v.archive(Page{Kind: Archive, Heading: v.settings.Headings.Archive, list: address.Archive, feed: address.Blog}, v.site.Posts)
}

// GroupPages returns the pages of a tag's, a date's or a series' archive.
func (v *View) GroupPages(kind Kind, group *content.Group) []*Page {
	first := Page{Kind: kind, list: group.Path, feed: group.Path}
	wording := v.settings.Headings.Date
	switch kind {
	case Tag:
		wording = v.settings.Headings.Tag
	case Series:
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
			p.Cards = posts
		case !p.template.hasCards || p.number > 1:
			p.Rest = posts
		default:
			p.Cards, p.Rest = split(posts, v.settings.Recent.Size())
		}
		if v.settings.Paginate == 0 {
			p.Rest, _ = split(p.Rest, v.settings.Archived.Size())
		}
	})
}

// TagsPage returns the list of all tags. Each stands in it as a post that has
// only a title and a link.
func (v *View) TagsPage() *Page {
	p := &Page{Kind: Tags, Path: address.Tags, Heading: v.settings.Headings.Tags, feed: address.Blog, number: 1, of: 1, template: v.use(v.main, Tags)}
	for _, tag := range v.site.ShownTags() {
		p.Cards = append(p.Cards, &content.Doc{Source: &content.Source{Title: tag.Name}, Path: tag.Path, Link: tag.Link})
	}
	if p.template.hasRest {
		p.Cards, p.Rest = nil, p.Cards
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
