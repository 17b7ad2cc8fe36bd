package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
)

const gallery = "../../docs/mocks.md"

// A pair is optional settings, what is drawn, and a result that starts with its page's address.
var pair = regexp.MustCompile("(?:```yaml\n([^`]*)```\n\n)?```html\n([^`]*)```\n\n```html\n<!-- (/\\S*) -->\n([^`]*)```")

var hookClass = regexp.MustCompile(` class="(madness-[\w-]+ ?)+"|madness-[\w-]+ | madness-[\w-]+`)

// With UPDATE=1, the results in the manual are rewritten.
func TestGalleryShowsWhatIsBuilt(t *testing.T) {
	raw, err := os.ReadFile(gallery)
	noError(t, err)
	manual := strings.ReplaceAll(string(raw), "\r", "")
	pairs := pair.FindAllStringSubmatch(manual, -1)
	if results := strings.Count(manual, "```html\n<!-- /"); len(pairs) != results || results == 0 {
		t.Fatalf("%d pairs for %d results", len(pairs), results)
	}
	for _, p := range pairs {
		settings, drawn, page, shown := p[1], p[2], p[3], p[4]
		built := buildDrawing(t, settings, drawn, page)
		switch {
		case withoutLayout(built) == withoutLayout(shown):
		case os.Getenv("UPDATE") != "":
			manual = strings.Replace(manual, p[0], strings.TrimSuffix(p[0], shown+"```")+built+"\n```", 1)
			noError(t, os.WriteFile(gallery, []byte(manual), 0o666))
		default:
			t.Errorf("%s\ngives\n%s\nand not\n%s", drawn, built, shown)
		}
	}
}

// withoutLayout lets the manual break lines between tags.
func withoutLayout(markup string) string {
	return strings.NewReplacer("> ", ">", " <", "<").Replace(strings.Join(strings.Fields(markup), " "))
}

func buildDrawing(t *testing.T, settings, drawn, page string) string {
	mock := `<!DOCTYPE html><html lang="en"><body><main>` + drawn + `</main>`
	if !strings.Contains(drawn+settings, "madness-article-content") {
		mock += `<div class="madness-article-content"></div>`
	}
	s := newSite(t,
		"themes/default/default.html", mock,
		"settings.yaml", "title: Kettle\ndescription: Notes on tea\nauthor: Ann\nbase-url: https://tea.example\n"+settings,
		"posts/2024-03-01-sencha.md", "---\ntitle: Sencha\ntags: green\n---\nSteamed.",
		"posts/2024-03-02-oolong.md", "---\ntitle: Oolong\ntags: [dark, green]\ncategory: China\nimage: /pot.svg\n---\n"+
			"Rolled.\n\n<!--more-->\n\nThen dried.",
		"posts/2024-03-03-assam.md", "---\ntitle: Assam\ntags: dark\n---\nMalty.",
		"pages/about.md", "---\ntitle: About\norder: 1\n---\nAnn drinks tea.")
	s.run("--strict")
	file, err := os.ReadFile(s.path("public" + page + "index.html"))
	noError(t, err)
	document, err := goquery.NewDocumentFromReader(strings.NewReader(string(file)))
	noError(t, err)
	built, err := document.Find("main").Html()
	noError(t, err)
	built = regexp.MustCompile(`\n\s*\n`).ReplaceAllString(hookClass.ReplaceAllString(built, ""), "\n")
	return strings.TrimSpace(built)
}
