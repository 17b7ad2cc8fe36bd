package main

import (
	"net/http"
	"strings"
	"testing"
)

func TestBoardPreviewsEachDestination(t *testing.T) {
	s := newSite(t, "settings.yaml", "base-url: https://example.org/sub/",
		mockFile, `<h1 class="madness-article-title">A title</h1><div class="madness-article-content"></div>`,
		"themes/default/fragments/forum.html", `<p>For the forum</p><div class="madness-article-content"></div>`,
		"posts/2024-03-09-tea.md", "# Tea\n\nVery **hot** <kbd>x</kbd> ![A cup](/cup.png)",
		"posts/2024-03-01-jam.md", "# Jam\n\n[Gone](gone.md)")
	board := strings.TrimSuffix(s.serve(), "sub/") + "_madness/"
	awaitPage(t, board, http.StatusOK, "--as forum")
	awaitPage(t, board, http.StatusOK, "--format text")
	awaitPage(t, board+"cross-post?format=markdown", http.StatusOK, "Very **hot** &lt;kbd&gt;")
	awaitPage(t, board+"cross-post?as=forum", http.StatusOK, `src="/_madness/fragment?as=forum`)
	awaitPage(t, board+"fragment?as=forum", http.StatusOK, "<p>For the forum</p>")
	awaitPage(t, board+"fragment?as=forum", http.StatusOK, `src="/sub/cup.png"`)
	awaitPage(t, board+"cross-post?format=text&post=posts/2024-03-01-jam.md", http.StatusOK, "jam.md:3: warning")
	awaitPage(t, board+"cross-post?format=poem", http.StatusNotFound, "no such page")
	awaitPage(t, board+"cross-post?post=settings.yaml", http.StatusNotFound, "no such page")
}
