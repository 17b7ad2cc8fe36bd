package serve

import (
	"fmt"
	"strings"
	"time"

	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/content/body"
	"madness/blog/internal/content/header"
)

// awkwardPosts is how many of the newest posts are each awkward in their own way.
const awkwardPosts = 3

const awkwardBody = `A first paragraph with *emphasis*, **strength**, ` + "`code`" +
	`, a footnote[^1] and an address that does not break:
https://example.org/a/very/long/address/that/goes/on/and/on/without/a/single/space/in/it/anywhere

<!-- more -->

## A heading that is long enough to need a second line on a telephone

> A quotation.
>
> > And one inside it.

1. A list
   - with a list inside
2. and a second item

### A wide table

| Tea | Origin | Leaf | Water | Minutes | Infusions | Notes |
|---|---|---|--:|--:|--:|---|
| Sencha | Shizuoka | steamed | 70 °C | 1 | 3 | grassy_and_sweet_and_unbreakable |

### Wide code

~~~go
func brew(leaves Tea, water Temperature, patience time.Duration) (Cup, error) { return steep(leaves, "slowly") } // 42
~~~

Привет, 料理, مرحبا, 🍵.

[^1]: The footnote.
`

// awkwardSources is content that finds the weak spots of a design.
func awkwardSources(taxonomies []config.Taxonomy) (sources []*content.Source) {
	add := func(title, text string, tags ...string) *content.Source {
		s := &content.Source{Title: title, Slug: fmt.Sprintf("sample-%d", len(sources)+1), TagNames: tags,
			Date: time.Date(2024, time.September, 28, 23, 59, 0, 0, time.UTC).AddDate(0, 0, -45*len(sources))}
		s.SetText(body.Text{Content: text})
		s.Name, s.Stem = "awkward content/"+s.Slug, s.Slug
		sources = append(sources, s)
		return s
	}
	twenty := []string{"A tag with a needlessly long name", "C++", "料理"}
	for len(twenty) < 20 {
		twenty = append(twenty, fmt.Sprintf("Tag %d", len(twenty)+1))
	}
	add("A very long title, which goes on well past what anyone would think wise, "+
		"and has Donaudampfschifffahrtsgesellschaftskapitän in it",
		awkwardBody, "C++").Comments = true
	add("No tags", "Short.")
	add("Twenty tags", strings.Repeat("One long paragraph, with no divider, is its own summary. ", 30), twenty...)
	for part := 9; part > 0; part-- {
		add(fmt.Sprintf("Part %d", part), "One of a series.",
			"C++").Header = header.Header{{Key: "series", Values: []string{"A long series"}}}
	}
	for i, post := range sources[:awkwardPosts] {
		post.Header = header.Header{{Key: "pinned", Values: []string{"true"}}}
		for _, t := range taxonomies {
			post.Header = append(post.Header,
				header.Field{Key: t.Plural, Values: twenty[:[]int{1, 0, 3}[i]], IsList: true})
		}
	}
	page := add("A page", awkwardBody)
	page.IsPage, page.Date, page.Header = true, time.Time{}, header.Header{{Key: "order", Values: []string{"1"}}}
	return sources
}
