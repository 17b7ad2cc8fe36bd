package main

import (
	"net/http"
	"strings"
	"testing"
)

const drawnMock = `<!DOCTYPE html><title>Site</title><link rel="stylesheet" href="look.css">
<div class="madness-include-top"></div>
<article class="madness-article madness-on-post"><h1>Sample</h1><div class="madness-article-content">Text</div></article>
<div class="madness-archive-recent-post"><h2><a href="#">One</a></h2></div><div><h2><a href="#">Two</a></h2></div>
<p><a href="/gone/">&lt;b&gt;Gone</a></p>
<p><a href="#">Follow me</a></p>`

func siteWithDrawnMock(t *testing.T) (board string) {
	s := newSite(t, "settings.yaml", "base-url: https://example.org/sub/", mockFile, drawnMock,
		"themes/default/look.css", "h2 { margin-top: 900px }",
		"themes/default/includes/top.html", "\n<b class=madness-site-title>Name</b>",
		"posts/2024-03-09-tea.md", "# Tea")
	return strings.TrimSuffix(s.serve(), "sub/") + "_madness/"
}

func TestBoardMarksTheMockAsDrawn(t *testing.T) {
	b := openBrowser(t)
	b.visit(siteWithDrawnMock(t))
	b.text(`document.querySelector("#readings a").click()`)
	b.await(`document.querySelector("#boxes span")`)

	const page = `document.querySelector("iframe").contentDocument`
	const marks = `[...document.querySelectorAll("#marks li")].flatMap(row =>
		[...` + page + `.querySelectorAll("body [data-madness-marks~='" + row.dataset.number + "']")].map(element =>
			[row.querySelector(".line").textContent, row.dataset.sort, element.localName, element.textContent].join(" ")))`
	for _, want := range []string{
		"top.html:2 fill b Name", "3 remove article SampleText", "4 repeat div One", "4 fill a One", "4 sample div Two",
		"5 finding p <b>Gone", "5 stay a <b>Gone", "6 finding p Follow me",
	} {
		if got := b.text(marks); !strings.Contains(got, want) {
			t.Errorf("no mark %q among %s", want, got)
		}
	}

	// A row brings its element into view, and a link in the mock chooses its rows.
	b.text(`document.querySelector("li[data-sort=sample]").dispatchEvent(new Event("focus"))`)
	b.await(page + `.scrollingElement.scrollTop > 900 && document.querySelector("#boxes .chosen[data-sort=sample]")`)
	b.text(page + `.querySelector("p a").click()`)
	b.await(`document.querySelector("li.chosen .detail").textContent == '"<b>Gone"'`)
	b.text(`document.querySelector("[name=sample]").click()`)
	b.await(`!document.querySelector("#boxes [data-sort=sample]") && document.querySelector("#boxes [data-sort=stay]")`)
}

func TestBoardReadsTheMockForEachKind(t *testing.T) {
	board := siteWithDrawnMock(t)
	awaitPage(t, board+"reading?kind=post", http.StatusOK, "post/content")
	awaitPage(t, board+"reading?kind=tag", http.StatusOK, "it has madness-on-post")
	awaitPage(t, board+"reading?kind=poem", http.StatusNotFound, "no such page")
	awaitPage(t, board+"drawn?mock=settings.yaml", http.StatusNotFound, "no such page")

	// The mock cannot make pages, which is no fault of a site that has none.
	awaitPage(t, board+"reading?kind=page", http.StatusOK, "for page pages")
	awaitPage(t, board, http.StatusOK, "Findings")
}
