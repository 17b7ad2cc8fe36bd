package content

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/content/header"
	"madness/blog/internal/source"
)

// LooseFiles returns the files among the posts that a link may publish. Those
// in a folder of drafts count only where drafts are published.
func (l *Library) LooseFiles(published []*Source) []source.File {
	if len(l.loose) == 0 || slices.ContainsFunc(published, func(s *Source) bool { return s.Draft }) {
		return l.loose
	}
	return slices.DeleteFunc(slices.Clone(l.loose), func(file source.File) bool {
		s := &Source{Entry: Entry{File: file}}
		l.holdByFolder(s)
		return s.Draft
	})
}

var imageKey = regexp.MustCompile(`(^|[-_]|featured?|hero|og|cover|header|share|social)` +
	`(image|img|cover|thumb|thumbnail|banner|hero|photo|picture|teaser|poster|avatar)s?([-_](src|path|url))?$`)

// PlaceImages points the header's images at where their files are published.
// It is called once, as soon as that is known.
func (d *Doc) PlaceImages() {
	for i, field := range d.Header {
		for j, link := range field.Values {
			if !strings.Contains(link, ".") || address.IsExternal(link) || !imageKey.MatchString(field.Key) {
				continue
			}
			if placed := d.placeImage(link); placed != link {
				d.Source = d.withValue(i, j, placed)
			}
		}
	}
}

func (d *Doc) placeImage(link string) string {
	site, base := d.site.Renderer.Site, d.site.Settings.Base
	target, suffix := address.Split(link)
	written := address.Unescape(address.Resolve(address.Escape(d.Path), target))
	if spelled, found := site.Spelling(written); found {
		if spelled == written {
			return link
		}
		return base.Link(spelled) + suffix
	}
	if address.IsRootRelative(link) {
		return link
	}
	name := path.Join(path.Dir(d.Name), address.Unescape(target))
	published, found := site.PathOf(name)
	if !found {
		return link
	}
	d.images = append(d.images, name)
	return base.Link(published) + suffix
}

// withValue returns a copy, since a source may serve several plans.
func (s *Source) withValue(field, value int, text string) *Source {
	changed := *s
	changed.Header = append(header.Header(nil), s.Header...)
	changed.Header[field].Values = slices.Clone(s.Header[field].Values)
	changed.Header[field].Values[value] = text
	return &changed
}

// Linked returns the names of the files that the header's images and the text
// link to. The text is rendered only if it mentions one of the endings.
func (d *Doc) Linked(endings []string) []string {
	text := d.Text().Content
	mentions := func(ending string) bool {
		return strings.Contains(text, ending) || strings.Contains(d.Header.Text("summary"), ending)
	}
	if !slices.ContainsFunc(endings, mentions) {
		return d.images
	}
	renderer := d.site.Renderer
	if len(d.site.Settings.Images.Widths) == 0 {
		return slices.Concat(d.images, d.Body().Linked(renderer.Site))
	}
	// The real body waits for the build, which remembers what decoding its photographs told.
	in := d.input()
	in.ForLinks = true
	return slices.Concat(d.images, renderer.Render(in).Linked(renderer.Site))
}
