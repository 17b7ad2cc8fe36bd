package blog_test

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"madness/blog"
)

func TestSitemapBecomesAnIndexPastTheProtocolsLimit(t *testing.T) {
	const limit, generated = 50_000, 3 // the index, the archive and the list of tags
	dir, out := folder(t.TempDir()), folder(t.TempDir())
	dir.write(t, "settings.yaml", "base-url: https://example.org/~ann/")
	locations := func(file, wantRoot string) []string {
		var sitemap struct {
			XMLName xml.Name
			Entries []struct {
				Location string `xml:"loc"`
			} `xml:",any"`
		}
		check(t, xml.Unmarshal([]byte(out.read(t, file)), &sitemap))
		if want := (xml.Name{Space: "http://www.sitemaps.org/schemas/sitemap/0.9", Local: wantRoot}); sitemap.XMLName != want {
			t.Fatalf("%s is a %v, want %v", file, sitemap.XMLName, want)
		}
		all := make([]string, len(sitemap.Entries))
		for i, entry := range sitemap.Entries {
			all[i] = entry.Location
		}
		return all
	}

	site, err := blog.Load(blog.Options{Dir: string(dir)})
	check(t, err)
	for i := range limit + 1 - generated {
		site.Pages = append(site.Pages, &blog.Post{Title: "A page", Slug: fmt.Sprint("p", i)})
	}
	plan, err := site.Plan()
	check(t, err)
	_, err = plan.Write(blog.WriteOptions{Dir: string(out), Parts: []string{":sitemap"}})
	check(t, err)

	listed := map[string]bool{}
	for _, sitemap := range locations("sitemap.xml", "sitemapindex") {
		pages := locations(strings.TrimPrefix(sitemap, "https://example.org/~ann/"), "urlset")
		if len(pages) > limit {
			t.Errorf("%s has %d pages", sitemap, len(pages))
		}
		for _, page := range pages {
			listed[page] = true
		}
	}
	if len(listed) != limit+1 {
		t.Errorf("%d pages are listed, want %d", len(listed), limit+1)
	}
}
