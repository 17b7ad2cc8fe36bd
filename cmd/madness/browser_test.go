package main

import (
	"context"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

type browser struct {
	t   *testing.T
	tab context.Context
}

func openBrowser(t *testing.T) browser {
	t.Helper()
	names := []string{"chromium", "chromium-browser", "google-chrome"}
	i := slices.IndexFunc(names, func(name string) bool { _, err := exec.LookPath(name); return err == nil })
	if i < 0 && os.Getenv("CI") != "" {
		t.Fatal("CI is set, but chromium is not installed")
	} else if i < 0 {
		t.Skip("chromium is not installed, so the browser tests are skipped")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(names[i]), chromedp.WindowSize(800, 600),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.Flag("disable-component-update", true), chromedp.WSURLReadTimeout(2*time.Minute))
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stop)
	tab, closeTab := chromedp.NewContext(allocator)
	t.Cleanup(closeTab)
	return browser{t, tab}
}

func (b browser) visit(url string) {
	b.t.Helper()
	_, err := chromedp.Run(b.tab, chromedp.Navigate(url))
	noError(b.t, err)
}

func (b browser) text(script string) string {
	b.t.Helper()
	result, err := chromedp.Run(b.tab, chromedp.Evaluate[string]("String("+script+")"))
	noError(b.t, err)
	return result
}

// await takes an error for "not yet", as the page may be loading.
func (b browser) await(condition string) {
	b.t.Helper()
	eventually(b.t, condition, func() bool {
		holds, err := chromedp.Run(b.tab, chromedp.Evaluate[bool]("Boolean("+condition+")"))
		return err == nil && holds
	})
}

func TestBrowserFollowsTheDesigner(t *testing.T) {
	b := openBrowser(t)
	s := newSite(t, mockFile, smallMock, "themes/default/site.css", "h1 { color: rgb(1, 1, 1) }", "posts/2024-03-09-tea.md", "# Tea\n"+strings.Repeat("Text\n\n", 200))
	b.visit(s.serve() + "blog/2024/03/09/tea/")

	b.text("scrollTo(0, 1234)")
	s.saveByRename(mockFile, smallMock+"<footer>Saved</footer>")
	b.await(`document.querySelector("footer") && document.readyState == "complete" && scrollY == 1234`)

	b.text("window.sameDocument = true")
	s.saveByRename("themes/default/site.css", "h1 { color: rgb(2, 2, 2) }")
	b.await(`getComputedStyle(document.querySelector("h1")).color == "rgb(2, 2, 2)"`)
	if b.text("window.sameDocument") != "true" {
		t.Error("a stylesheet reloaded the page")
	}

	s.write(mockFile, smallMock+"\n<p class=madness-article-date>01/02/2013")
	b.await(`/default.html:2: error[^]*<p class=madness-article-date>/.test(document.querySelector("[role=alert]").innerText)`)
	s.write(mockFile, smallMock+"<aside>Mended</aside>")
	b.await(`document.querySelector("aside") && !document.querySelector("[role=alert]") && scrollY == 1234`)
}

func TestBoardShowsEveryKindOfPage(t *testing.T) {
	b := openBrowser(t)
	s := newSite(t, "posts/2024-03-09-tea.md", "---\ntitle: Tea\ntags: Green\n---\n[Gone](/gone/)")
	board := s.serve() + "_madness/"
	const frames = `[...document.querySelectorAll("iframe")]`
	for content, want := range map[string]string{
		"":        "My blog,Tea,A page,Archive,Tag: Green,Archive of posts @ 2024,Series: A long series,Tags",
		"awkward": "My blog,A very long title,No tags,Twenty tags,A page,Archive,Tag: A tag with a needlessly long name,Archive of posts @ 2024,Series: A long series,Tags",
		"empty":   "My blog,Archive,Tags",
	} {
		b.visit(board + "?content=" + content)
		b.text(frames + `.forEach(frame => frame.loading = "eager")`)
		b.await(frames + `.every(frame => frame.contentDocument.querySelector("footer"))`)
		for _, width := range []string{"360", "1280"} {
			if got := b.text(frames + `.filter(frame => frame.clientWidth == ` + width + `).map(frame => frame.contentDocument.querySelector("h1").textContent.split(",")[0])`); got != want {
				t.Errorf("%q at %s:\n got %s\nwant %s", content, width, got, want)
			}
		}
		b.await(`document.querySelector("#findings").innerText.includes("broken link: the site has no /gone/")`)
	}
}

func TestFragmentsWorkInABarePage(t *testing.T) {
	b := openBrowser(t)
	text := "## Same\nA note.[^1]\n\n```go\nfunc f() {}\n```\n\n" + strings.Repeat("Text\n\n", 80) + "[^1]: The note of "
	s := newSite(t, "settings.yaml", "base-url: https://example.org", "posts/2024-03-09-tea.md", "# Tea\n"+text+"tea.", "posts/2024-03-10-jam.md", "# Jam\n"+text+"jam.")
	s.write("host/index.html", "<!DOCTYPE html><meta charset=utf-8>"+s.run("fragment", "--inline-styles", "tea")+s.run("fragment", "--inline-styles", "jam"))
	host := httptest.NewServer(http.FileServer(http.Dir(s.path("host"))))
	defer host.Close()
	b.visit(host.URL)

	b.await(`getComputedStyle(document.querySelector("pre span")).color != getComputedStyle(document.querySelector("pre")).color`)
	if got := b.text(`(ids => [ids.length, new Set(ids).size])([...document.querySelectorAll("[id]")].map(e => e.id))`); got != "6,6" {
		t.Errorf("ids, and distinct ones: %s", got)
	}
	b.text(`document.querySelectorAll(".footnote-ref")[1].click()`)
	b.await(`document.querySelector(":target").textContent.includes("The note of jam.") && scrollY > 0`)
	b.text(`document.querySelector(":target .footnote-backref").click()`)
	b.await(`document.querySelector(":target").contains(document.querySelectorAll(".footnote-ref")[1])`)
}

func TestMinifiedSiteShowsTheSameText(t *testing.T) {
	b := openBrowser(t)
	s := newSite(t)
	s.run("init", ".")
	s.run("-o", "plain")
	settings, err := os.ReadFile(s.path("settings.yaml"))
	noError(t, err)
	s.write("settings.yaml", string(settings)+"minify: true\n")
	s.run("-o", "small")
	shown := func(dir, page string) (text string, size int) {
		host := httptest.NewServer(http.FileServer(http.Dir(s.path(dir))))
		defer host.Close()
		b.visit(host.URL + "/" + page)
		_, source := get(t, host.URL+"/"+page)
		return b.text("document.body.innerText"), len(source)
	}
	noError(t, fs.WalkDir(os.DirFS(s.path("plain")), ".", func(page string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(page, ".html") && page != "blog/index.html" { // that one only redirects
			want, plainSize := shown("plain", page)
			if got, size := shown("small", page); got != want || size >= plainSize {
				t.Errorf("%s has %d bytes of %d\n got %s\nwant %s", page, size, plainSize, got, want)
			}
		}
		return err
	}))
}

func TestRedirectKeepsThePart(t *testing.T) {
	b := openBrowser(t)
	s := newSite(t, "posts/2024-03-09-tea.md", "---\ntitle: Tea\naliases: [/old/]\n---\n## Steps")
	b.visit(s.serve())
	b.text(`location.assign("/old/?cups=2#steps")`)
	b.await(`location.href.endsWith("/blog/2024/03/09/tea/?cups=2#steps") && document.querySelector("#steps:target")`)
}
