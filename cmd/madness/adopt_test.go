package main

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"
)

const journalMock = `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>A post</title></head>
<body>
<header><a class="name madness-site-title" href="/">A site</a></header>
<main>
<h1 class="madness-heading madness-on-archive">Archive</h1>
<article class="whole madness-article madness-on-post madness-on-page">
  <h1>A post</h1>
  <p class="when madness-article-date">1 May 2013</p>
  <div class="text madness-article-content"><p>Text.</p></div>
  <p class="madness-article-tags"><a rel="tag" href="#">a</a>, <a rel="tag" href="#">b</a></p>
</article>
<section class="brief madness-archive-recent-post">
  <h2><a href="#">A post</a></h2>
  <p class="when madness-article-date">1 May 2013</p>
  <div class="start madness-article-summary"><p>Text.</p></div>
</section>
<nav class="madness-pager"><a class="madness-pager-newer" href="#">Newer</a> <a class="madness-pager-older" href="#">Older</a></nav>
</main>
<footer><a href="https://example.org/">Elsewhere</a></footer>
</body></html>`

const registerMock = `<!DOCTYPE html>
<html lang="de"><head><meta charset="utf-8"><title>Ein Text</title></head>
<body>
<div id="kopf"><a class="madness-site-title" href="/">Ein Blog</a></div>
<div id="mitte">
<h1 class="madness-heading madness-on-archive">Archiv</h1>
<ul class="madness-archive-recent-posts">
  <li class="madness-archive-recent-post"><span class="madness-article-date">26. Januar 2013</span> <a href="#">Ein Text</a></li>
</ul>
<p class="madness-pager"><a rel="next" class="madness-pager-older" href="#">Ältere Beiträge</a></p>
<div class="madness-article madness-on-post madness-on-page">
  <h1>Ein Text</h1>
  <small class="madness-article-date">26. Januar 2013</small>
  <div class="madness-article-content"><p>Text.</p></div>
</div>
</div>
</body></html>`

// A site's own pages, with no hooks in them, are adopted into a theme that makes them again.
func TestAdoptRoundTrip(t *testing.T) {
	sources := []string{"settings.yaml", "title: Orchard\ndescription: Notes from under the trees\npaginate: 4\n"}
	for i, fruit := range strings.Fields("Apples Pears Plums Quinces Medlars Cherries Figs") {
		text := strings.Repeat(fruit+" ripen late here, and are picked on a dry morning. ", 3)
		sources = append(sources, "posts/"+strings.ToLower(fruit)+".md", fmt.Sprintf(
			"---\ntitle: Picking %s\ndate: 2021-03-%d\ntags: [fruit, kind%d]\n---\n%s\n\n<!--more-->\n\n%s\n\n%s\n",
			fruit, 13+i, i%2, text, "Then they are stored. "+text, "Last they are eaten. "+text))
	}
	const post, otherPost = "blog/2021/03/15/plums/index.html", "blog/2021/03/17/medlars/index.html"
	for name, mock := range map[string]string{"built-in": "", "journal": journalMock, "register": registerMock} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			first, second := newSite(t, sources...), newSite(t, sources...)
			if mock != "" {
				first.write("themes/default/default.html", mock)
			}
			first.run()
			for _, page := range []string{"index.html", post} {
				first.write("public/"+page, regexp.MustCompile(` ?madness-[\w-]+`).ReplaceAllString(first.built(page), ""))
			}
			second.run("adopt", first.path("public/index.html"), first.path("public/"+post))
			second.run()
			for _, page := range []string{"index.html", post, otherPost} {
				if got, want := textAndLinks(t, second.built(page)), textAndLinks(t, first.built(page)); got != want {
					t.Errorf("%s is\n%s\nand was\n%s", page, got, want)
				}
			}
		})
	}
}

func (s site) built(name string) string {
	s.t.Helper()
	raw, err := os.ReadFile(s.path("public/" + name))
	noError(s.t, err)
	return string(raw)
}

func textAndLinks(t *testing.T, page string) string {
	root, err := html.Parse(strings.NewReader(page))
	noError(t, err)
	var parts []string
	for n := range cascadia.Query(root, cascadia.MustCompile("body")).Descendants() {
		if n.Type == html.TextNode && n.Parent.Data != "script" {
			parts = append(parts, strings.Fields(n.Data)...)
		}
		for _, a := range n.Attr {
			if a.Key == "href" {
				parts = append(parts, "<"+a.Val+">")
			}
		}
	}
	return strings.Join(parts, " ")
}

func TestAdoptReadsOtherEncodings(t *testing.T) {
	card := "<div><h2><a href=\"#\">Um t\xedtulo</a></h2><p>26 May 2013</p></div>\n"
	s := newSite(t, "posts/2024-03-01-a.md", "---\ntitle: Chá\n---\nText.\n", "design/index.html",
		"<!DOCTYPE html><meta charset=\"iso-8859-1\"><main>"+strings.Repeat(card, 3)+"</main><footer>Feito \xe0 m\xe3o</footer>")
	s.run("adopt", "design/index.html")
	s.run()
	for _, want := range []string{`charset="utf-8"`, "Feito à mão", "Chá"} {
		if got := s.built("index.html"); !strings.Contains(got, want) {
			t.Errorf("no %s in %s", want, got)
		}
	}
}
