package hexo

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// read returns a blog whose first Doc is the post.
func read(t *testing.T, settings, post string) (*old.Blog, *fault.Log) {
	t.Helper()
	file := func(text string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(text)} }
	site := fstest.MapFS{
		"_config.yml":                       file("url: https://tea.example/b\n" + settings),
		"source/_posts/2024-Green.md":       file(post),
		"source/_posts/2024-Green/pot.png":  file("png"),
		"source/_posts/jam.md":              file("title: Jam\ndate: 2020-01-02\npermalink: jam/\n---\n"),
		"source/downloads/code/brew.py":     file("one\ntwo\nthree\n"),
		"source/images/cup.png":             file("png"),
		"source/_posts/2024-Green/_own.txt": file("private"),
	}
	if !Recognise(site) {
		t.Fatal("not recognised")
	}
	log := &fault.Log{}
	blog, err := Read(site, log)
	if err != nil {
		t.Fatal(err)
	}
	return blog, log
}

func TestAddresses(t *testing.T) {
	const day = "date: 2024-03-09 01:00:00"
	for _, c := range []struct{ settings, header, want string }{
		{"", day, "/2024/03/09/2024-Green/"},
		{"timezone: Asia/Tokyo", day + " +09:00", "/2024/03/08/2024-Green/"},
		{"timezone: Asia/Tokyo", `date: "2024-03-08T20:00:00Z"`, "/2024/03/09/2024-Green/"},
		{"new_post_name: :year-:title.md\npermalink: :i_month/:title.html", day, "/3/Green.html"},
		{"permalink: :lang/:abbrlink/\npermalink_defaults: {lang: en}", day + "\nabbrlink: 9f", "/en/9f/"},
		{"permalink: :post_title/", day + "\ntitle: Thé, Øl", "/the-ol/"},
		{"permalink: :category/:name/\nfilename_case: 1\ncategory_map: {C++: cpp}", day + "\ncategories: [Code, C++]",
			"/code/cpp/2024-Green/"},
	} {
		blog, _ := read(t, c.settings, "---\n"+c.header+"\n---\n")
		if post := blog.Docs[0]; post.Address != c.want || post.FeedID != "https://tea.example/b"+c.want {
			t.Errorf("%q: at %s with the id %s, want %s", c.settings, post.Address, post.FeedID, c.want)
		}
	}
}

func TestListsAndFeeds(t *testing.T) {
	blog, _ := read(t, "per_page: 1\nindex_generator: {per_page: 1}\ntag_map: {C#: sharp}\nfeed: {type: rss2, path: all}",
		"date: 2024-03-09\ntags: C#\ncategories: [[A, B], C]\n---\n")
	for _, want := range []string{"/page/2/", "/archives/2024/03/", "/tags/sharp/", "/categories/A/B/", "/categories/C/"} {
		if !slices.ContainsFunc(blog.Redirects, func(r old.Redirect) bool { return r.From == want }) {
			t.Errorf("no list at %s", want)
		}
	}
	if got := blog.Settings.URLs.RSS.Text; got != "/all.xml" {
		t.Errorf("the feed is at %q", got)
	}
}

func TestTexts(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"茶\n水\n`a\nb`", "茶  \n水  \n`a\nb`"},
		{"用*.d和*.o", `用\*.d和\*.o`},
		{"## Green Tea\n## Green Tea", "## Green Tea {#Green-Tea}\n## Green Tea {#Green-Tea-1}"},
		{"{% asset_img pot.png A pot %}", `<img src="/b/2024-Green/pot.png" title="A pot">`},
		{"![](2024-Green/pot.png) ![](images/cup.png)", "![](/b/2024-Green/pot.png) ![](/b/images/cup.png)"},
		{"See {% post_link jam %}", `See <a href="/b/jam/">Jam</a>`},
		{"{% codeblock lang:go %}\n  <b>\n{% endcodeblock %}", "```go\n<b>\n```"},
		{"{% include_code brew.py from:2 to:2 %}", "```py\ntwo\n```"},
		{"{% quote Ann, Leaves %}\nHot\n{% endquote %}", `<strong>Ann</strong><cite style="margin-left: .5em">Leaves<`},
		{"{% note tip %}\nHot\n{% endnote %}", "<madness-note arg1=\"tip\">\n\nHot\n\n</madness-note>"},
		{"`{% img /a %}` `{% raw %}{{a}}{% endraw %}`", "`{% img /a %}` `{{a}}`"},
		{"```\n{% raw %}a{% endraw %}\n```", "```\n{% raw %}a{% endraw %}\n```"},
		{"a {% raw %}*b*{% endraw %}", "a &#42;b&#42;"},
		{"```\ncode\n     ```\n\nafter", "```\ncode\n```\n\nafter"},
	} {
		blog, _ := read(t, "permalink: :title/\npost_asset_folder: true", "date: 2024-03-09\n---\n"+c.text)
		if got := blog.Docs[0].Text; !strings.Contains(got, c.want) {
			t.Errorf("%q became %q, want %q in it", c.text, got, c.want)
		}
	}
}

func TestLogicIsReportedByLine(t *testing.T) {
	_, log := read(t, "", "---\ndate: 2024-03-09\n---\nTea\n{% for a in b %}x{% endfor %}")
	if !slices.ContainsFunc(log.Faults(), func(f fault.Fault) bool { return f.Line == 5 }) {
		t.Errorf("got %v", log.Faults())
	}
}
