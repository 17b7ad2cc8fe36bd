package plan

import (
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
	"sync"

	"madness/blog/internal/address"
	"madness/blog/internal/digest"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view/feed"
)

// IsHTML reports whether the output is a web page.
func (o *Output) IsHTML() bool {
	return strings.HasSuffix(o.File, ".html") || strings.HasSuffix(o.File, ".htm")
}

// OwnDoc reports whether the output is the page of a post or a page.
func (o *Output) OwnDoc() bool {
	return o.Page != nil && (o.Page.Kind == kind.Post || o.Page.Kind == kind.Page)
}

func (p *Plan) addSitemap() {
	if !p.settings.Sitemap {
		return
	}
	p.claimAll()
	pages := slices.DeleteFunc(slices.Clone(p.Outputs), isUnlisted)
	if len(pages) <= feed.SitemapLimit {
		p.addLocations("sitemap.xml", feed.Sitemap, func() []feed.Location { return p.locate(pages) })
		return
	}
	var sitemaps []feed.Location
	for some := range slices.Chunk(pages, feed.SitemapLimit) {
		file := fmt.Sprintf("sitemap-%d.xml", len(sitemaps)+1)
		p.addLocations(file, feed.Sitemap, func() []feed.Location { return p.locate(some) })
		sitemaps = append(sitemaps, feed.Location{URL: p.settings.Base.Absolute("/" + file)})
	}
	p.addLocations("sitemap.xml", feed.SitemapIndex, func() []feed.Location { return sitemaps })
}

// isUnlisted reports whether the sitemap leaves an output out.
func isUnlisted(o *Output) bool {
	isErrorPage := path.Base(o.File) == "404.html"
	return !o.IsHTML() || o.redirect || isErrorPage || o.OwnDoc() && o.Page.Doc.ShunsSitemap()
}

func (p *Plan) locate(pages []*Output) []feed.Location {
	locations := make([]feed.Location, len(pages))
	for i, page := range pages {
		locations[i].URL = p.settings.Base.Absolute(address.PathFor(page.File))
		if page.OwnDoc() {
			locations[i].Changed = page.Page.Doc.Changed()
		}
	}
	return locations
}

func (p *Plan) addLocations(file string, write func(io.Writer, []feed.Location) error, list func() []feed.Location) {
	list = sync.OnceValue(list)
	p.add(&Output{File: file, Part: Sitemap, optional: true,
		Render: func(w io.Writer) error { return write(w, list()) },
		Fingerprint: p.fingerprint(func(m *digest.Mix, _ digest.Memory) {
			for _, location := range list() {
				_, offset := location.Changed.Zone()
				m.Text(location.URL).Number(int(location.Changed.Unix()), offset)
			}
		})})
}
