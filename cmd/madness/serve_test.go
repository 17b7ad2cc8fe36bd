package main

import (
	"fmt"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"
)

const (
	mockFile  = "themes/default/default.html"
	smallMock = `<!DOCTYPE html><link rel="stylesheet" href="site.css"><h1 class="madness-heading">T</h1><div class="madness-article-content"></div>`
)

func TestServeAnswersOnlyWithTheSite(t *testing.T) {
	s := newSite(t, "settings.yaml", "base-url: https://example.org/~ann/", mockFile, smallMock, "themes/default/site.css", "a{}",
		"posts/2024-03-09-café.md", "---\ntitle: Secret\ndraft: true\n---", "pages/404.md", "# Lost")
	url := s.serve()
	origin, isUnderBase := strings.CutSuffix(url, "/~ann/")
	if !isUnderBase || !strings.HasPrefix(url, "http://127.0.0.1:") {
		t.Fatalf("it is at %s", url)
	}
	for link, text := range map[string]string{"/": "/~ann/site.css", "/~ann/blog/2024/03/09/caf%C3%A9": "Secret", "/~ann/site.css": "a{}", "/~ann/blog/atom.xml": "<feed"} {
		awaitPage(t, origin+link, http.StatusOK, text)
	}
	for _, link := range []string{"/site.css", "/~ann/settings.yaml", "/~ann/default.html", "/~ann/../settings.yaml", "/~ann/%2e%2e/settings.yaml"} {
		awaitPage(t, origin+link, http.StatusNotFound, "Lost")
	}
	if status, _ := get(t, url, "example.org"); status != http.StatusForbidden {
		t.Errorf("another host got %d", status)
	}
	if entries, _ := os.ReadDir(s.dir); len(entries) != 4 {
		t.Errorf("it wrote something: %v", entries)
	}
}

func TestServeFollowsEveryKindOfChange(t *testing.T) {
	s := newSite(t, "posts/2024-03-09-tea.md", "# Tea\nGreen")
	url := s.serve()
	post := url + "blog/2024/03/09/tea/"
	awaitPage(t, post, http.StatusOK, "Green")

	for _, colour := range []string{"Black", "White"} {
		s.saveByRename("posts/2024-03-09-tea.md", "# Tea\n"+colour)
		awaitPage(t, post, http.StatusOK, colour)
	}
	s.write("posts/.#2024-03-09-tea.md", "---\nan editor's lock")
	for _, text := range []string{"Plum", "Quince"} {
		s.write("posts/new/2024-03-10-jam/index.md", "# Jam\n"+text)
		awaitPage(t, url+"blog/2024/03/10/jam/", http.StatusOK, text)
	}
	noError(t, os.RemoveAll(s.path("posts/new")))
	awaitPage(t, url+"blog/2024/03/10/jam/", http.StatusNotFound, "")

	s.write("static/a/b.txt", "An asset")
	awaitPage(t, url+"a/b.txt", http.StatusOK, "An asset")
	s.write(mockFile, smallMock+"Own theme")
	awaitPage(t, post, http.StatusOK, "Own theme")

	s.write("other/settings.yaml", "title: Other")
	s.write("settings.yaml", "title: Renamed\nmounts: {old: other}")
	awaitPage(t, url, http.StatusOK, "Renamed")
	s.write("other/posts/2020-01-01-a.md", "# Mounted")
	awaitPage(t, url+"old/", http.StatusOK, "Mounted")
}

func TestServeOutlivesEveryKindOfError(t *testing.T) {
	good := map[string]string{"settings.yaml": "title: A", mockFile: smallMock, "posts/2024-03-09-tea.md": "# Tea"}
	s := newSite(t, "settings.yaml", "title: [", mockFile, smallMock, "posts/2024-03-09-tea.md", "# Tea")
	url := s.serve()
	for _, broken := range [][3]string{
		{"settings.yaml", "title: [", "settings.yaml:1: error"},
		{mockFile, "", "no place for their content"},
		{mockFile, smallMock + "\n<p class=madness-article-date>01/02/2013", "&lt;p class=madness-article-date&gt;01/02/2013"},
		{"posts/2024-03-09-tea.md", "# Tea\n<madness-nope>", "unknown component"},
	} {
		s.write(broken[0], broken[1])
		awaitPage(t, url+"blog/2024/03/09/tea/", http.StatusInternalServerError, broken[2])
		awaitPage(t, url+"_madness/", http.StatusInternalServerError, broken[2])
		s.write(broken[0], good[broken[0]])
		awaitPage(t, url+"blog/2024/03/09/tea/", http.StatusOK, "Tea")
	}
}

// BenchmarkSaveToPage measures, at 10,000 posts, the time from saving a file
// to being served the page with the change.
func BenchmarkSaveToPage(b *testing.B) {
	s := newSite(b)
	s.run("init", ".")
	mock, err := os.ReadFile(s.path(mockFile))
	noError(b, err)
	text := strings.Repeat("Some *words* and [a link](https://example.org/) in a paragraph.\n\n", 60)
	for i := range 10_000 {
		s.write(fmt.Sprintf("posts/%d.md", i), fmt.Sprintf("---\ntitle: Post %d\ndate: %s\ntags: [t%d, t%d]\n---\n%s",
			i, time.Date(2005, 1, 1, 8*i, 0, 0, 0, time.UTC).Format(time.DateTime), i%50, i%7, text))
	}
	page := s.serve() + "blog/2024/04/02/welcome/"
	for name, file := range map[string][2]string{"mock": {mockFile, string(mock)}, "post": {"posts/2024-04-02-welcome.md", "# Welcome\n"}} {
		b.Run(name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				mark := fmt.Sprintf("%s-%d.", name, i)
				s.write(file[0], file[1]+mark)
				awaitPage(b, page, http.StatusOK, mark)
			}
		})
	}
}

func TestServeAndCheckFindAPageWithoutItsExtension(t *testing.T) {
	s := newSite(t, "settings.yaml", "base-url: https://example.org/~ann/", "static/about.html", "<p id=me>Flat",
		"static/both.html", "File", "static/both/index.html", "Folder", "posts/2024-03-09-a.md", "# A\n[Me](/about#me)")
	url := s.serve()
	for link, text := range map[string]string{"about": "Flat", "both": "File", "both/": "Folder"} {
		awaitPage(t, url+link, http.StatusOK, text)
	}
	awaitPage(t, url+"about/", http.StatusNotFound, "")
	s.run("check")
	s.write("posts/2024-03-09-a.md", "# A\n[You](/about#you) [Us](/about/)")
	said, _ := s.command("check").CombinedOutput()
	if !strings.Contains(string(said), "broken anchor") || !strings.Contains(string(said), "broken link") {
		t.Errorf("check said %s", said)
	}
}

func TestServeBindsToEveryAddress(t *testing.T) {
	s := newSite(t, "posts/2024-03-09-tea.md", "# Tea")
	url := s.serve("--bind", "0.0.0.0")
	for host, want := range map[string]int{"192.0.2.7:4000": http.StatusOK, "example.org": http.StatusForbidden} {
		if status, _ := get(t, url, host); status != want {
			t.Errorf("%s got %d", host, status)
		}
	}
	said, err := s.command("serve", "--bind", "127.0.0.1:80").CombinedOutput()
	if err == nil || !strings.Contains(string(said), "the port goes in --port") {
		t.Errorf("an address with a port gave %v: %s", err, said)
	}
}

func TestBoardShowsEverySortOfPage(t *testing.T) {
	s := newSite(t, "settings.yaml", "taxonomies: {category: /in/:slug/, author: /by/:slug/}\nurls: {archive: /all/}",
		"posts/2024-01-01-a.md", "---\ntitle: A\ncategory: Tea\n---", "pages/404.md", "# Lost", "pages/index.md", "# Home", "pages/me.md", "# Me")
	_, board := get(t, strings.TrimSuffix(s.serve(), "/")+"/_madness/")
	for _, link := range []string{"/", "/blog/", "/me.html", "/all/", "/in/", "/in/tea/", "/_madness/awkward/by/"} {
		if !strings.Contains(board, `src="`+link) {
			t.Errorf("the board does not show %s", link)
		}
	}
	if strings.Contains(board, "404") {
		t.Error("the board shows the page for missing addresses")
	}
}
