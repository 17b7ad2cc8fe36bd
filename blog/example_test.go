package blog_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/PuerkitoBio/goquery"

	"madness/blog"
	"madness/transform"
)

// exampleSite writes a site with one post and a small mock.
func exampleSite() string {
	dir, err := os.MkdirTemp("", "example")
	must(err)
	for name, text := range map[string]string{
		"settings.yaml":               "title: Notes\nbase-url: https://example.org\npermalink: /:slug.html",
		"themes/default/default.html": `<h1 class="madness-heading">Title</h1><div id="madness-article-content"></div><footer></footer>`,
		"posts/2024-03-09-tea.md":     "---\ntitle: Tea\n---\nSee [the shop](https://shop.example).",
		"posts/2024-03-10-memo.txt":   "Title: Memo\n\n1 < 2",
	} {
		must(os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
		must(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	}
	return dir
}

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func loadExample(options blog.Options) (site *blog.Site, remove func()) {
	options.Dir = exampleSite()
	site, err := blog.Load(options)
	must(err)
	return site, func() { must(os.RemoveAll(options.Dir)) }
}

func planOf(site *blog.Site) *blog.Plan {
	plan, err := site.Plan()
	must(err)
	return plan
}

// writeAndPrint writes the site, and prints one of its files.
func writeAndPrint(plan *blog.Plan, file string) {
	report, err := plan.Write(blog.WriteOptions{})
	must(err)
	text, err := os.ReadFile(filepath.Join(report.Dir, file))
	must(err)
	fmt.Println(strings.ReplaceAll(string(text), "\n", ""))
}

func Example() {
	dir := exampleSite()
	defer func() { must(os.RemoveAll(dir)) }()

	site, err := blog.Load(blog.Options{Dir: dir})
	must(err)
	plan, err := site.Plan()
	must(err)
	report, err := plan.Write(blog.WriteOptions{Parts: []string{":index", ":posts"}})
	must(err)
	fmt.Println(report.Written)
	// Output: [index.html tea.html]
}

func ExampleOptions_formats() {
	site, remove := loadExample(blog.Options{Formats: map[string]func(string) (string, error){
		".txt": func(text string) (string, error) {
			return "<pre>" + html.EscapeString(strings.TrimSpace(text)) + "</pre>", nil
		},
	}})
	defer remove()
	writeAndPrint(planOf(site), "memo.html")
	// Output: <h1 class="madness-heading">Memo</h1><div><pre>1 &lt; 2</pre></div><footer></footer>
}

func ExampleSite_posts() {
	site, remove := loadExample(blog.Options{})
	defer remove()
	for _, post := range site.Posts {
		post.Title = strings.ToUpper(post.Title)
	}
	site.Posts = append(site.Posts, &blog.Post{Title: "Made in Go", Date: time.Date(2024, 4, 1, 0, 0, 0, 0, time.UTC), Body: "*Hello*"})
	for _, page := range planOf(site).Posts() {
		fmt.Println(page.Title, page.URL)
	}
	// Output:
	// Made in Go https://example.org/made-in-go.html
	// TEA https://example.org/tea.html
}

func ExampleSite_AddContentRule() {
	site, remove := loadExample(blog.Options{})
	defer remove()
	site.AddContentRule(`a[href^="https:"]`, func(link *goquery.Selection, _ *blog.Post) { link.SetAttr("rel", "external") })
	fmt.Print(planOf(site).Posts()[0].HTML())
	// Output: <p>See <a href="https://shop.example" rel="external">the shop</a>.</p>
}

func ExampleSite_AddPageRules() {
	site, remove := loadExample(blog.Options{})
	defer remove()
	site.AddPageRules(blog.PostKind, func(r *transform.Rules[*blog.Page]) {
		r.At("footer").Content(func(page *blog.Page) string { return "From " + page.Post.Source() })
		r.At("#madness-article-content").Remove()
	})
	writeAndPrint(planOf(site), "tea.html")
	// Output: <h1 class="madness-heading">Tea</h1><footer>From posts/2024-03-09-tea.md</footer>
}

func ExamplePage_Posts() {
	site, remove := loadExample(blog.Options{BaseURL: "https://example.org/notes/"})
	defer remove()
	site.Posts = append(site.Posts, &blog.Post{Title: "Jam", Date: time.Date(2024, 4, 1, 0, 0, 0, 0, time.UTC)})
	others := func(page *blog.Page) []*blog.Page {
		return slices.DeleteFunc(page.Posts(), func(other *blog.Page) bool { return other.Path == page.Path })
	}
	site.AddPageRules(blog.PostKind, func(r *transform.Rules[*blog.Page]) {
		r.At("h1").Do(transform.CloneFor(others, func(r *transform.Rules[*blog.Page]) {
			r.Root().Content(func(other *blog.Page) string { return other.Title + " is at " + other.Path })
		}))
		r.At("div, footer").Remove()
	})
	writeAndPrint(planOf(site), "tea.html")
	// Output: <h1 class="madness-heading">Jam is at /notes/jam.html</h1>
}

func ExamplePlan_Add() {
	site, remove := loadExample(blog.Options{})
	defer remove()
	plan := planOf(site)
	plan.Add("/search.json", func(w io.Writer) error {
		titles := map[string]string{}
		for _, page := range plan.Posts() {
			titles[page.URL] = page.Title
		}
		return json.NewEncoder(w).Encode(titles)
	})
	writeAndPrint(plan, "search.json")
	// Output: {"https://example.org/tea.html":"Tea"}
}

func ExamplePlan_Then() {
	site, remove := loadExample(blog.Options{})
	defer remove()
	plan := planOf(site)
	plan.Then(func(report *blog.Report) error {
		fmt.Println("to upload:", report.Written)
		return nil
	})
	_, err := plan.Write(blog.WriteOptions{Parts: []string{":main-feed"}})
	must(err)
	// Output: to upload: [blog/atom.xml]
}

func ExampleMessages() {
	site, remove := loadExample(blog.Options{})
	defer remove()
	site.Posts[0].Slug = "../tea"
	_, err := site.Plan()
	if messages, ok := errors.AsType[blog.Messages](err); ok {
		fmt.Println(messages[0].File, messages[0].Problem)
	}
	// Output: posts/2024-03-09-tea.md the slug "../tea" could lead outside the output folder
}
