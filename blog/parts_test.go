package blog_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"madness/blog/internal/mock/hook"
)

// drawn is a sample for a hook, which any shape can be read from.
func drawn(h hook.Hook, name string) string {
	attribute := "class"
	if !strings.HasPrefix(name, hook.Prefix) {
		attribute = "id"
	}
	switch hooked := fmt.Sprintf(`%s="%s"`, attribute, name); h.Shape {
	case hook.MetaContent:
		return `<meta ` + hooked + ` content="SAMPLE">`
	case hook.Stamped:
		return `<link ` + hooked + ` rel="stylesheet" href="site.css?${build-date}">`
	case hook.Unwrapped:
		return `<template ` + hooked + `>Words</template>`
	case hook.Date:
		return `<p ` + hooked + `><a href="#">26 January 1913</a></p>`
	case hook.Sharing:
		return `<a ` + hooked + ` href="//share?url=SAMPLE&title=SAMPLE">Words</a>`
	case hook.Number:
		return `<p ` + hooked + `>1913</p>`
	case hook.PageList:
		return `<ul ` + hooked + `><li><a href="#">1913</a></li></ul>`
	case hook.Rest:
		return `<div ` + hooked + `><h3>1913</h3><ul><li><a class="madness-article-title" href="#">SAMPLE</a></li></ul></div>`
	case hook.Grid, hook.OnePost, hook.Name, hook.Text, hook.Markup, hook.Value:
		return `<div ` + hooked + `><a href="#">SAMPLE</a></div>`
	case hook.PostList, hook.CardList, hook.TagList, hook.MenuList, hook.StepList, hook.Headings, hook.TagLine:
		return `<ul ` + hooked + `><li><a href="#">SAMPLE</a></li><li><a href="#">SAMPLE</a></li></ul>`
	default:
		return `<div ` + hooked + `><a href="#" data-title="T">Words</a></div>`
	}
}

// partsFor draws a hook in each place where it reads something else.
func partsFor(h hook.Hook) (parts []string) {
	keys := []string{""}
	switch {
	case h.Name == hook.AllOf, h.Name == hook.TopOf:
		keys = []string{"tags", "series", "years", "months", "authors"}
	case h.Name == hook.ListOf:
		keys = []string{"newest", "pinned", "teas"}
	case h.Name == hook.SiteValue:
		keys = []string{"motto"}
	case h.Argument != "":
		keys = []string{"description", "image", "words", "author"}
	}
	for _, key := range keys {
		part := drawn(h, h.Name+key)
		if key == "years" || key == "months" {
			part = strings.ReplaceAll(part, "SAMPLE", "May 1913")
		}
		switch h.Of {
		case hook.Nobody:
		case hook.OfTag:
			parts = append(parts, `<ul class="madness-tags"><li><a href="#">A tag</a> `+part+`</li></ul>`)
		case hook.OfPost, hook.OfNearest:
			parts = append(parts, `<ul class="madness-recent-posts"><li><a href="#">A post</a> `+part+`</li></ul>`,
				`<section class="madness-article">`+part+`</section><div class="madness-archive-recent-post"><h2>A card</h2>`+part+`</div>`)
		default:
			parts = append(parts, part)
		}
	}
	return slices.DeleteFunc(parts, func(string) bool { return h.Name == hook.CardRow })
}

// mockParts are the pieces that a mock may have: those for each row of the
// hook table, so that a hook is covered by being there, and those with no hook.
func mockParts() []string {
	parts := []string{
		`<link rel="next" href="#"><link rel="prev" href="#">`,
		`<meta name="description">`,
		`<meta name="keywords"><meta name="author"><meta property="article:modified_time">`,
		`<meta property="og:image" content="a.svg">`,
		`<p id="one">An id that a heading wants</p><a href="/blog/x.html">A link</a>`,
		`<p class="madness-include-footer">Footer</p>`,
		`<script class="madness-math" src="//math"></script><div class="madness-article-next"><a>A</a><div class="madness-article-summary"></div></div>`,
	}
	for _, h := range hook.Table() {
		parts = append(parts, partsFor(h)...)
	}
	return parts
}

// vocabulary is the settings that make hooks of those parts.
const vocabulary = "\ntaxonomies: {author: /by/:slug/}\nlists: {teas: {where: {tags: tea}, order: title}}\nparams: {motto: M}"

func post(header, text string) string { return "---\n" + header + "\n---\n" + text }

// everyEdit changes one thing at a time, of all that a page could show.
func everyEdit() [][2]string {
	const a, b, c = "posts/2020-01-01-a.md", "posts/2020-01-01-b.md", "posts/2020-01-01-c.md"
	return [][2]string{
		{c, post("title: C\ntags: tea\nseries: s", "One.\n\nAnd more.")},
		{c, post("title: C\ntags: tea\nseries: s", "![](/a.svg) $x$\n\n## One\n\n## Two")},
		{"static/a.svg", `<svg width="2" height="5"/>`},
		{a, post("title: A\ntags: Tea\nseries: S", "One.")}, // these rename the series, and then the tag, for the third
		{b, post("title: B\ntags: tea\nseries: S", "One.")},
		{b, post("title: Bee\ntags: Tea\nseries: S\ndescription: D\ncomments: true\nimage: /b.svg", "One.")},
		{b, post("title: Bee\ntags: jam\nauthor: Jo\npinned: true\ndate: 2021-02-03\nupdated: 2022-01-01", "One.")},
		{"pages/p.md", post("title: Q\norder: 1\ngroup: [description]\npath: /q/", "")},
		{c, post("title: A C\ntags: jam\nauthor: JO", "")},
		{"pages/index.md", "# Home"},
		{"themes/default/site.css", "b{}"},
		{a, ""},
	}
}

// Each part is alone in its mock, so that no dependency hides behind another.
func TestEveryHookRebuildsRightAndLeaksNoSample(t *testing.T) {
	for i, part := range mockParts() {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			t.Parallel()
			t.Log(part)
			site, out := folder(t.TempDir()), folder(t.TempDir())
			site.write(t, "settings.yaml", "title: T\nmath: true\npaginate: 2\nsitemap: false\npermalink: /:slug.html"+vocabulary)
			site.write(t, "themes/default/default.html", part+`<main class="madness-on-post madness-on-page madness-article-content"></main>`)
			site.write(t, "themes/default/includes/footer.html", "<p>One</p>")
			site.write(t, "themes/default/site.css", "a{}")
			site.write(t, "pages/p.md", post("title: P\norder: 1", ""))
			for _, name := range []string{"a", "b", "c"} {
				site.write(t, "posts/2020-01-01-"+name+".md", post("title: "+strings.ToUpper(name)+"\ntags: tea\nseries: s", "One."))
			}
			site.build(t, out)
			for _, edit := range everyEdit() {
				site.write(t, edit[0], edit[1])
				if edit[1] == "" {
					check(t, os.Remove(site.path(edit[0])))
				}
				wantNoSample(t, wantRebuilt(t, site, out))
			}
		})
	}
}

// wantRebuilt holds a rebuild to a clean build, and returns its files.
func wantRebuilt(t *testing.T, site, out folder) map[string]string {
	t.Helper()
	clean := folder(t.TempDir())
	site.build(t, out)
	site.build(t, clean)
	files := out.contents(t)
	wantSame(t, files, clean.contents(t))
	return files
}

func wantNoSample(t *testing.T, files map[string]string) {
	t.Helper()
	for name, text := range files {
		if strings.HasSuffix(name, ".html") && (strings.Contains(text, "SAMPLE") || strings.Contains(text, "1913")) {
			t.Fatalf("%s has a sample: %s", name, text)
		}
	}
}
