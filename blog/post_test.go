package blog_test

import (
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"madness/blog"
)

func TestSetFieldReachesTheMockAndTheRebuild(t *testing.T) {
	site, out := folder(t.TempDir()), folder(t.TempDir())
	site.write(t, "settings.yaml", "permalink: /:slug/")
	site.write(t, "themes/default/default.html", `<div class="madness-article-content"></div><p class="madness-field-mood">M</p>`)
	site.write(t, "posts/2020-01-01-tea.md", "---\nmood: tired\n---\nTea.")
	for _, c := range []struct {
		values []string
		want   string
	}{{[]string{"<calm>"}, "<calm>"}, {[]string{"calm", "warm"}, "calm, warm"}, {nil, ""}} {
		loaded, err := blog.Load(blog.Options{Dir: string(site)})
		check(t, err)
		post := loaded.Posts[0]
		post.SetField("Mood", c.values...)
		plan, err := loaded.Plan()
		check(t, err)
		_, err = plan.Write(blog.WriteOptions{Dir: string(out)})
		check(t, err)
		values := out.page(t, "tea/").Find(".madness-field-mood")
		shown := strings.Join(values.Map(func(_ int, value *goquery.Selection) string { return value.Text() }), ", ")
		if shown != c.want || post.Field("mood") != c.want {
			t.Errorf("the page shows %q and Field gives %q, want %q", shown, post.Field("mood"), c.want)
		}
	}
}

func TestContentRuleMayKeepWhatItIsGiven(t *testing.T) {
	site := folder(t.TempDir())
	site.write(t, "posts/2020-01-01-tea.md", "Pour *slowly*.")
	loaded, err := blog.Load(blog.Options{Dir: string(site)})
	check(t, err)
	var kept *goquery.Selection
	loaded.AddContentRule("em", func(found *goquery.Selection, _ *blog.Post) { kept = found })
	_, err = loaded.Check()
	check(t, err)
	if got := kept.Parent().Text(); got != "Pour slowly." {
		t.Errorf("after the build, it reads %q", got)
	}
}
