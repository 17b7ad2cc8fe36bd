package main

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const (
	searchForm = `<!DOCTYPE html><html lang=en><form class=madness-search action="#"><input id=box></form>`
	searchPost = `<article class=madness-article><h1>Title</h1><div class=madness-article-content>Text</div></article>`
	searchCard = `<h2><a href="#">Sample</a></h2><time class=madness-article-date>Saturday, Jan 26th, 2013</time>
		<p class=madness-article-tags>In <a href="#">one</a> / <a href="#">two</a></p>
		<div class=madness-article-summary>Sample</div>`
	shownTitles = `[...document.querySelectorAll(".hit h2")].filter(h => h.checkVisibility()).map(h => h.textContent)`
	announced   = `document.querySelector("[role=status]").textContent`
)

func searchSite(t *testing.T, mock string) site {
	t.Helper()
	return newSite(t, mockFile, mock, "settings.yaml", "base-url: https://example.org/sub/\npermalink: /:slug/",
		"posts/2024-03-02-tea.md", "---\ntitle: 'Tea <img src=x>'\ntags: [Green, Hot]\n---\nSteep the oolong.",
		"posts/2024-03-10-jam.md", "# Jam\nBoil plums, and have some tea.")
}

func (b browser) press(keys string) {
	b.t.Helper()
	_, err := chromedp.Run(b.tab, chromedp.KeyEvent(keys))
	noError(b.t, err)
}

func TestSearchBoxAnswersTyping(t *testing.T) {
	b := openBrowser(t)
	b.visit(searchSite(t, searchForm+`<ul class=madness-search-results style="display:grid"><li class=hit>`+searchCard+
		`</ul><p id=none><b class=madness-search-empty>Nothing here</b></p>`+searchPost).serve())
	b.await(`!none.innerText && !document.querySelector("ul").checkVisibility() && !document.querySelector("script[src*=search]")`)

	b.text("box.focus()")
	b.press("tea")
	b.await(shownTitles + ` == "Tea <img src=x>,Jam" && !document.images.length && ` + announced + ` == "2 results"`)
	const words = `[...document.querySelectorAll(".hit time, .hit .madness-article-tags, .hit mark")].map(e => e.textContent).join("|")`
	if got, want := b.text(words), "Saturday, Mar 2nd, 2024|In Green / Hot|Sunday, Mar 10th, 2024|tea"; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
	b.press(kb.ArrowDown + kb.ArrowDown)
	b.await(`document.activeElement.pathname == "/sub/jam/" && location.search == "?q=tea"`)
	b.press(kb.Escape)
	b.await(`document.activeElement == box && !box.value && !location.search && ` + shownTitles + ` == ""`)
	b.press("<zebra>")
	b.await(`none.innerText == "Nothing here" && ` + announced + ` == "Nothing here"`)

	// The answer to the first query is held back until the second has been shown.
	b.visit(b.text("location.origin + location.pathname"))
	b.text(`window.held = [], window.real = fetch, fetch = (...a) => new Promise(go => held.push(() => go(real(...a)))), box.focus()`)
	b.press("oolong")
	b.await("held.length")
	b.press(kb.Escape)
	b.text(`fetch = real, held.forEach(go => go()), setTimeout(() => window.waited = true, 300)`)
	b.await("window.waited")
	if got := b.text(shownTitles); got != "" {
		t.Errorf("a late answer is shown: %s", got)
	}
}

func TestCardsServeAsResultsOnAPost(t *testing.T) {
	b := openBrowser(t)
	s := searchSite(t, searchForm+`<input id=second class=madness-search>`+searchPost+
		`<div class="grid madness-archive-recent-posts"><div class="hit madness-archive-recent-post">`+searchCard+`</div></div>`)
	for i := range 12 {
		s.write(fmt.Sprintf("posts/2023-01-01-bun%d.md", i), "# Bun\nKnead.")
	}
	b.visit(s.serve() + "jam/?q=oolong")
	b.await(shownTitles + ` == "Tea <img src=x>" && second.value == "oolong" && document.querySelector(".grid > .hit")`)
	b.await(`!document.querySelector("article").checkVisibility()`)

	b.text("second.focus()")
	b.press(kb.Escape)
	b.await(`document.querySelector("article").checkVisibility() && !document.querySelector(".grid")`)
	b.press("knead" + kb.Enter)
	b.await(`document.activeElement.textContent == "Bun" && ` + announced + ` == "12 results"`)
	b.await(`scrollTo(0, 1e6), ` + shownTitles + `.length == 12`)
}
