package posts

import (
	"slices"
	"time"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
)

// Language corrects the pages' lang, if the dates on the first can only be read in one other language.
func Language(pages []*page.Page) {
	d := read(pages[0])
	dates := slices.DeleteFunc(texts(d.Root), func(text *html.Node) bool {
		return words(text) > sentence || !d.foreignDate.MatchString(dom.Text(text))
	})
	readIn := func(lang string) int {
		return len(dom.All(slices.Values(dates), func(text *html.Node) bool {
			fields, _ := example.Date(dom.Text(text), lang, time.Time{})
			return len(fields) >= wholeDate
		}))
	}
	var best []string
	most := readIn(d.Lang)
	for _, lang := range example.Languages() {
		if count := readIn(lang); count > most {
			best, most = []string{lang}, count
		} else if count == most && best != nil {
			best = append(best, lang)
		}
	}
	if len(best) != 1 || most < 2 {
		return
	}
	for _, p := range pages {
		p.Lang = best[0]
		p.SetAttr(dom.First(dom.Tree(p.Root), dom.Tagged("html")), "lang", p.Lang, "the language of its dates")
	}
}
