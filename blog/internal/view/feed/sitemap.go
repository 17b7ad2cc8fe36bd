package feed

import (
	"io"
	"time"

	"madness/transform"
)

// SitemapLimit is the most that the protocol allows in one file.
const SitemapLimit = 50_000

// Location is a page in a sitemap, or a sitemap in an index of them.
type Location struct {
	URL     string
	Changed time.Time // zero if not known
}

// Sitemap writes a list of pages.
func Sitemap(w io.Writer, pages []Location) error { return locations(w, "urlset", "url", pages) }

// SitemapIndex writes a list of sitemaps.
func SitemapIndex(w io.Writer, sitemaps []Location) error {
	return locations(w, "sitemapindex", "sitemap", sitemaps)
}

func locations(w io.Writer, list, item string, all []Location) error {
	mock, err := transform.ParseXML("sitemap", `<?xml version="1.0" encoding="UTF-8"?>
<`+list+` xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<`+item+`><loc/><lastmod/></`+item+`>
</`+list+`>
`)
	if err != nil {
		return err
	}
	template, err := transform.Compile(mock, func(r *transform.Rules[[]Location]) {
		r.At(item).Do(transform.CloneJoined(itself[[]Location], transform.Text("\n"),
			func(r *transform.Rules[Location]) {
				r.At("loc").Content(func(l Location) string { return l.URL })
				r.At("lastmod").Content(func(l Location) string {
					return l.Changed.Format(time.RFC3339)
				}).KeepIf(func(l Location) bool { return !l.Changed.IsZero() })
			}))
	})
	if err != nil {
		return err
	}
	return template.Execute(w, all)
}
