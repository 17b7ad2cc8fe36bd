package blog_test

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"madness/blog"
)

// editor makes random edits to a site.
type editor struct {
	*rapid.T
	site, out folder
	posts     map[string]map[string]string // by name, then by part
}

func (e *editor) pick(label string, choices ...string) string {
	return rapid.SampledFrom(choices).Draw(e.T, label)
}

func (e *editor) postName() string { return e.pick("post", "a", "b", "c", "d", "e") }

func (e *editor) postPart(part string) string {
	return e.pick(part, map[string][]string{
		"title": {"title: One", "title: Two", "title: Six"},
		"date":  {"date: 2020-01-01", "date: 2020-01-02", "date: 2021-03-04"},
		"tags":  {"tags: [tea]", "tags: [Tea]", "tags: [Tea, jam]", "tags:"},
		"extra": {"", "series: S", "series: s", "draft: true", "updated: 2022-01-01", "template: wide", "description: D",
			"author: Jo", "authors: [jo, Al]", "pinned: true", "aliases: [/old/]"},
		"before": {"Hello.", "Hallo.", "[b](b.md) [p](../pages/p.md)", "![](/a.svg)", "$x$", "<madness-note>N</madness-note>"},
		"after":  {"", "## One", "[c](c.md#one) and more", "![](/b.svg)", "[x](/blog/x.html)"},
	}[part]...)
}

var postParts = []string{"title", "date", "tags", "extra", "before", "after"}

// editPost keeps the file's time, and often its size.
func (e *editor) editPost() {
	name := e.postName()
	file := "posts/" + name + ".md"
	before, missing := os.Stat(e.site.path(file))
	parts := postParts
	if e.posts[name] == nil {
		e.posts[name] = map[string]string{}
	} else {
		parts = []string{e.pick("part", postParts...)}
	}
	p := e.posts[name]
	for _, part := range parts {
		p[part] = e.postPart(part)
	}
	e.site.write(e, file, strings.Join([]string{"---", p["title"], p["date"], p["tags"], p["extra"], "---", p["before"], "<!-- more -->", p["after"]}, "\n"))
	if missing == nil {
		check(e, os.Chtimes(e.site.path(file), before.ModTime(), before.ModTime()))
	}
}

func (e *editor) movePost() {
	from, to := e.postName(), e.postName()
	switch post := e.posts[from]; {
	case post == nil:
	case from == to:
		check(e, os.Remove(e.site.path("posts/"+from+".md")))
		delete(e.posts, from)
	default:
		check(e, os.Rename(e.site.path("posts/"+from+".md"), e.site.path("posts/"+to+".md")))
		e.posts[to] = post
		delete(e.posts, from)
	}
}

func (e *editor) editMock(name string) {
	e.site.write(e, "themes/default/"+name, `<!DOCTYPE html><title>Site</title><div class="madness-article"><h1><a href="#">T</a></h1>`+
		`<p class="madness-article-tags"><a href="#">t</a></p><div class="madness-article-content"></div></div>`+
		`<div class="madness-archive-recent-post"><h2><a href="#">T</a></h2>`+
		e.pick("card", "", `<div class="madness-article-summary"></div>`, `<p class="madness-article-tags"><a href="#">t</a></p>`)+`</div>`+
		`<q class="madness-component-note madness-slot `+e.pick("component", "red", "tan")+`">N</q>`+
		strings.Join(rapid.SliceOfNDistinct(rapid.SampledFrom(mockParts()), 0, 3, rapid.ID).Draw(e.T, "mock"), ""))
}

// editOther writes or removes one of the site's other files.
func (e *editor) editOther() {
	drawing := func(width int) string { return fmt.Sprintf(`<svg width="%d" height="5"/>`, width) }
	versions := map[string][]string{
		"static/a.svg": {"", drawing(1), drawing(2)}, "static/b.svg": {"", drawing(3), "not an image"},
		"static/blog/x.html": {"", "x"}, "static/thing": {"", "a file"},
		"themes/default/site.css":             {"a{}", "b{}"},
		"themes/default/includes/footer.html": {"<p>One</p>", "<p>Two</p>", `<ul class="madness-recent-posts"><li><a href="#">A post</a></li></ul>`},
		"pages/index.md":                      {"", "# Home"},
		"pages/p.md":                          {"", "# P", "---\ntitle: P\norder: 1\n---", "---\ntitle: Q\norder: 1\npath: /q/\n---"},
		"settings.yaml": {"title: A", "title: B\npaginate: 2", "title: A\nbase-url: https://example.org/blog/\nrss: true",
			"title: A\nmath: true\nhidden-tags: [jam]\natom: {limit: 1}", "title: A\nparams: {motto: N}\nurls: {tag: /t/:slug.html, day: false, feed: /feed.xml, index: /new/}", vocabulary, vocabulary + "\npaginate: 1\nurls: {archive: false}",
			"title: A\nminify: true\npermalink: /:slug.html", "recent-posts: {columns: 1, rows: 1}"},
	}
	name := e.pick("file", slices.Sorted(maps.Keys(versions))...)
	if text := e.pick("version", versions[name]...); text != "" {
		e.site.write(e, name, text)
	} else {
		check(e, os.RemoveAll(e.site.path(name)))
	}
}

// editOutput keeps the size and the time of what it spoils.
func (e *editor) editOutput() {
	files := slices.DeleteFunc(slices.Sorted(maps.Keys(e.out.contents(e))), func(name string) bool { return strings.HasSuffix(name, "/") })
	name := e.pick("output", files...)
	before, err := os.Stat(e.out.path(name))
	check(e, err)
	if rapid.Bool().Draw(e.T, "remove") {
		check(e, os.Remove(e.out.path(name)))
		return
	}
	e.out.write(e, name, strings.Repeat("x", int(before.Size())))
	check(e, os.Chtimes(e.out.path(name), before.ModTime(), before.ModTime()))
}

// build mostly uses the cache, as the program does for a large site.
func (e *editor) build(parts ...string) *blog.Report {
	if rapid.IntRange(0, 3).Draw(e.T, "uncached") == 3 {
		return e.site.build(e, e.out, parts...)
	}
	return e.site.buildCached(e, e.out, parts...)
}

func TestRebuildEqualsCleanBuild(t *testing.T) {
	useOwnCache(t)
	scratch := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		dir, err := os.MkdirTemp(scratch, "")
		check(t, err)
		e := &editor{T: t, site: folder(dir + "/site"), out: folder(dir + "/out"), posts: map[string]map[string]string{}}
		e.site.write(t, "settings.yaml", "title: A"+vocabulary)
		e.site.write(t, "themes/default/includes/footer.html", "<p>One</p>")
		e.editMock("default.html")
		e.editMock("wide.html")
		for range 4 {
			e.editPost()
		}
		e.build()
		edits := []func(){e.editPost, e.editPost, e.editPost, e.editOther, e.editOther, e.movePost, e.editOutput,
			func() { e.editMock(e.pick("mock", "default.html", "wide.html")) }}
		for step := range 8 {
			edits[rapid.IntRange(0, len(edits)-1).Draw(t, "edit")]()
			if rapid.IntRange(0, 3).Draw(t, "partial") == 3 {
				e.build(e.pick("part", blog.Parts()...))
				e.editPost()
			}
			clean := folder(fmt.Sprint(dir, "/clean", step))
			got, want := e.build(), e.site.build(t, clean)
			wantSame(t, e.out.contents(t), clean.contents(t))
			if !slices.Equal(got.Warnings, want.Warnings) {
				t.Fatalf("got the warnings %v\nwant %v", got.Warnings, want.Warnings)
			}
		}
	})
}

func TestRebuildRendersOnlyWhatAnEditReaches(t *testing.T) {
	site, out := folder(t.TempDir()), folder(t.TempDir())
	site.write(t, "themes/default/default.html", `<div class="madness-article-content"></div><a class="madness-archive-recent-post" href="#">T</a>`)
	site.write(t, "posts/2020-01-01-a.md", "# A\n[b](2021-01-01-b.md)")
	site.write(t, "posts/2021-01-01-b.md", "# B\nText")
	rendered := func() (count int) {
		totals := make(chan int, 100)
		_, err := site.plan(t).Write(blog.WriteOptions{Dir: string(out), Progress: func(_, total int) { totals <- total }})
		check(t, err)
		return len(totals)
	}
	rendered()
	if got := rendered(); got != 0 {
		t.Errorf("with no edit, %d files were rendered", got)
	}
	site.write(t, "posts/2021-01-01-b.md", "# B\nOther text")
	if got := rendered(); got != 5 {
		t.Errorf("%d files were rendered, not the post and its four feeds", got)
	}
}
