package blog_test

import (
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"pgregory.net/rapid"
)

func TestPagerReachesEveryPostOnce(t *testing.T) {
	scratch := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		dir, err := os.MkdirTemp(scratch, "")
		check(t, err)
		site, out := folder(dir), folder(dir+"/public")
		number := func(label string, least, most int) int { return rapid.IntRange(least, most).Draw(t, label) }
		maybe := func(markup string) string { return rapid.SampledFrom([]string{markup, ""}).Draw(t, "markup") }
		perPage := number("paginate", 1, 7)
		site.write(t, "settings.yaml", fmt.Sprintf("paginate: %d\nrecent-posts: {columns: %d, rows: %d}\narchive-posts: {columns: %d, rows: %d}",
			perPage, number("columns", 1, 3), number("rows", -1, 2), number("columns", 1, 3), number("rows", -1, 2)))
		site.write(t, "themes/default/default.html", `<div class="madness-article-content"></div>`+
			maybe(`<div class="madness-article"><h1><a class="post" href="#">T</a></h1></div>`)+
			`<div class="`+maybe("madness-archive-recent-post-row")+`"><h2 class="madness-archive-recent-post"><a class="post" href="#">T</a></h2></div>`+
			maybe(`<div class="madness-archive-archived-posts">`+maybe("<h3>year</h3>")+`<div class="madness-archive-archived-post-row"></div></div>`)+
			`<a class="madness-pager-newer" href="#">Newer</a><a class="madness-pager-older" href="#">Older</a>`)
		var want []string
		for day := number("posts", 0, 20); day > 0; day-- {
			want = append(want, fmt.Sprint("Post ", day))
			site.write(t, fmt.Sprintf("posts/2020-01-%02d-p.md", day), fmt.Sprintf("---\ntitle: Post %d\ntags: tea\n---", day))
		}
		site.build(t, out)

		lists := []string{"/", "/blog/archives/", "/blog/tags/tea/", "/blog/2020/", "/blog/2020/01/"}
		if want == nil {
			lists = lists[:2]
		}
		for _, link := range lists {
			var got []string
			for before := ""; link != ""; {
				page := out.page(t, link)
				titles := page.Find("a.post").Map(func(_ int, a *goquery.Selection) string { return a.Text() })
				older := page.Find(".madness-pager-older").AttrOr("href", "")
				if page.Find(".madness-pager-newer").AttrOr("href", "") != before || older != "" && len(titles) != perPage || len(titles) > perPage {
					t.Fatalf("%s has %q, or does not lead back to %q", link, titles, before)
				}
				got, before, link = append(got, titles...), link, older
			}
			if !slices.Equal(got, want) {
				t.Fatalf("got %q, want %q", got, want)
			}
		}
	})
}
