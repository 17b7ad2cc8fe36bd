package view

import (
	"cmp"
	"fmt"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/digest"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view/bind"
)

var (
	description = ofOwnBody(func(p *Page) string { return cmp.Or(p.ofOwn(describe), p.view.Identity.Description) })
	keywords    = bind.Of(func(p *Page) string { return p.ofOwn(keywordsOf) })
	authors     = bind.Of(func(p *Page) string { return strings.Join(p.authors(), ", ") })
	authorNames = bind.Of((*Page).authors)
	publishedAt = bind.Of(func(p *Page) string {
		return p.ofOwn(func(d *content.Doc) string { return inFull(d.Date) })
	})
	modifiedAt = bind.Of(func(p *Page) string {
		return p.ofOwn(func(d *content.Doc) string { return inFull(d.Changed()) })
	})
	pageType = bind.Of(func(p *Page) string {
		if p.Kind == kind.Post {
			return "article"
		}
		return "website"
	})

	pageBefore = bind.Of(func(p *Page) string { return cmp.Or(p.linkToPage(p.number-1), p.neighbourLink(olderPost)) })
	pageAfter  = bind.Of(func(p *Page) string { return cmp.Or(p.linkToPage(p.number+1), p.neighbourLink(newerPost)) })

	atomFeed = bind.Of(func(p *Page) string { return p.view.linkTo(p.feeds.Atom) })
	rssFeed  = bind.Of(func(p *Page) string { return p.view.linkTo(p.feeds.RSS) })
)

// ofOwn reads the post or the page that p is for. It is empty on a list.
func (p *Page) ofOwn(read func(*content.Doc) string) string {
	if p.Kind.In(kind.Docs) {
		return read(p.Doc)
	}
	return ""
}

// ofOwnBody is for a value that needs the text of the post or the page that a page is for.
func ofOwnBody[U any](get func(*Page) U) bind.Value[*Page, U] {
	return bind.Costly(func(p *Page, into bind.Reading) {
		if p.Kind.In(kind.Docs) {
			into.Add(p.Doc.Digest(into.Memory))
		} else {
			into.Text(fmt.Sprint(get(p)))
		}
	}, get)
}

func describe(d *content.Doc) string {
	if written := d.Header.Text("description"); written != "" {
		return written
	}
	return d.Body().Description()
}

func keywordsOf(d *content.Doc) string {
	return cmp.Or(d.Header.Text("keywords"), strings.Join(tagNames(d), ", "))
}

func (p *Page) authors() []string {
	if p.Kind.In(kind.Docs) && len(p.Doc.Authors()) > 0 {
		return p.Doc.Authors()
	}
	return ifAny(p.view.Identity.Author)
}

func person(r *bind.Rules[string]) {
	r.Maybe("[of=name]").Text(bind.Of(func(name string) string { return name }))
}

func (p *Page) neighbourLink(side func(*Page) (shown, bool)) string {
	if p.Kind != kind.Post {
		return ""
	}
	if neighbour, ok := side(p); ok {
		return neighbour.Link
	}
	return ""
}

// previewImage falls back on the drawn image, unless that is only a sample.
func (v *View) previewImage(drawn string) bind.Transformation[*Page] {
	if !address.IsExternal(drawn) {
		target, _ := address.Split(drawn)
		path := address.Unescape(target)
		drawn = ""
		if path != "" && v.site.Renderer.Site.Has(path) {
			drawn = v.settings.Base.Absolute(path)
		}
	}
	image := func(p *Page) string {
		if p.Kind.In(kind.Docs) {
			post := shown{Doc: p.Doc, page: p}
			if hasValue(post.values("image")) {
				return value{of: post, key: "image", text: post.Body().Image}.url()
			}
		}
		return drawn
	}
	reads := func(p *Page, into bind.Reading) {
		into.Text(drawn)
		if p.Kind.In(kind.Docs) {
			into.Add(p.Doc.Digest(into.Memory))
		}
	}
	return func(s bind.Selection[*Page]) { s.Text(bind.Costly(reads, image)) }
}

// stamp makes a browser fetch a stylesheet again when it changes.
func (v *View) stamp(link string) bind.Transformation[*Page] {
	return func(s bind.Selection[*Page]) {
		link = strings.TrimPrefix(link, v.settings.Base.Origin)
		path, _ := v.settings.Base.PathOf(link)
		var sum digest.Sum
		if file, ok := v.site.Renderer.Site.FileAt(path); ok {
			sum, _ = digest.OfWritten(file.CopyTo) // publishing it reports any fault
		} else {
			problem := fmt.Sprintf("%s is not among the site's files, so ${build-date} is a constant",
				cmp.Or(path, link))
			v.log.Add(s.At().Warning(problem,
				"add the file, or correct the link"))
		}
		s.Fixed(sum.String()[:12])
	}
}
