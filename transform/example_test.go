package transform_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/PuerkitoBio/goquery"

	"madness/transform"
)

type Post struct {
	title, url string
	tags       []string
}

func (p *Post) Title() string  { return p.title }
func (p *Post) URL() string    { return p.url }
func (p *Post) Tags() []string { return p.tags }
func (p *Post) Tagged() bool   { return len(p.tags) > 0 }

func itself[T any](value T) T { return value }

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func show[T any](mock *transform.Mock, data T, rules func(*transform.Rules[T])) {
	if err := must(transform.Compile(mock, rules)).Execute(os.Stdout, data); err != nil {
		log.Fatal(err)
	}
}

func Example() {
	mock, err := transform.ParseHTML("post.html", `<h2><a href="#">A title</a></h2><ul><li>a tag</li></ul>`)
	if err != nil {
		log.Fatal(err)
	}
	page, err := transform.Compile(mock, func(r *transform.Rules[*Post]) {
		r.At("h2 a").Content((*Post).Title).SetAttr("href", (*Post).URL)
		r.At("ul").KeepIf((*Post).Tagged)
		r.At("li").Do(transform.CloneFor((*Post).Tags, func(r *transform.Rules[string]) {
			r.Root().Content(strings.ToUpper)
		}))
	})
	if err != nil {
		log.Fatal(err)
	}
	if err := page.Execute(os.Stdout, &Post{"Salt & pepper", "/salt and pepper/", []string{"food", "spice"}}); err != nil {
		log.Fatal(err)
	}
	// Output: <h2><a href="/salt%20and%20pepper/">Salt &amp; pepper</a></h2><ul><li>FOOD</li><li>SPICE</li></ul>
}

func ExampleRules_Range() {
	mock := must(transform.ParseHTML("list.html", `<dl><dt>title</dt><dd>address</dd></dl>`))
	show(mock, []*Post{{title: "Tea", url: "/tea/"}, {title: "Jam", url: "/jam/"}}, func(r *transform.Rules[[]*Post]) {
		r.Range("dt", "dd").Do(transform.CloneFor(itself[[]*Post], func(r *transform.Rules[*Post]) {
			r.At("dt").Content((*Post).Title)
			r.At("dd").Content((*Post).URL)
		}))
	})
	// Output: <dl><dt>Tea</dt><dd>/tea/</dd><dt>Jam</dt><dd>/jam/</dd></dl>
}

func ExampleSelection_Samples() {
	mock := must(transform.ParseHTML("list.html", `<ul><li>one</li><li>two</li></ul><ol><li>three</li><li>four</li></ol>`))
	show(mock, "tea jam", func(r *transform.Rules[string]) {
		r.At("li").Samples().Do(transform.CloneFor(strings.Fields, func(r *transform.Rules[string]) {
			r.Root().Content(itself[string])
		}))
	})
	// Output: <ul><li>tea</li><li>jam</li></ul><ol><li>tea</li><li>jam</li></ol>
}

func ExampleInsert() {
	parts := must(transform.ParseHTML("parts.html", `<p>Other things</p><a class="link" href="#">A link</a>`))
	link := must(transform.Compile(must(parts.Snippet(".link")), func(r *transform.Rules[*Post]) {
		r.At("a").Content((*Post).Title).SetAttr("href", (*Post).URL)
	}))
	show(must(transform.ParseHTML("page.html", `<p>Read </p>`)), &Post{title: "Tea", url: "/tea/"}, func(r *transform.Rules[*Post]) {
		r.At("p").Append(transform.Insert(r, link, itself[*Post]), transform.Text("."))
	})
	// Output: <p>Read <a class="link" href="/tea/">Tea</a>.</p>
}

func ExampleSelection_Cut() {
	show(must(transform.ParseHTML("page.html", `<nav>menu</nav><footer></footer>`)), 0, func(r *transform.Rules[int]) {
		r.At("footer").Append(r.At("nav").AddClass("small").Cut())
	})
	// Output: <footer><nav class="small">menu</nav></footer>
}

func ExampleSelection_ReplaceVars() {
	show(must(transform.ParseHTML("page.html", `<a href="/find?q=${term}">Find ${term}</a>`)), "R&D", func(r *transform.Rules[string]) {
		r.Root().ReplaceVars(map[string]transform.Value{"term": r.Text(itself[string])})
	})
	// Output: <a href="/find?q=R%26D">Find R&amp;D</a>
}

func ExampleSelection_Callback() {
	show(must(transform.ParseHTML("page.html", `<ol><li>a</li><li>b</li><li>c</li></ol>`)), 1, func(r *transform.Rules[int]) {
		r.At("ol").Callback(func(list *goquery.Selection, current int) {
			list.Children().Eq(current).AddClass("current")
		})
	})
	// Output: <ol><li>a</li><li class="current">b</li><li>c</li></ol>
}

func ExampleJSON() {
	mock := must(transform.ParseHTML("page.html", `<script type="application/json">["A sample"]</script>`))
	show(mock, "tea </script>", func(r *transform.Rules[string]) {
		r.At("script").Fill(transform.JSON(r, strings.Fields))
	})
	// Output: <script type="application/json">["tea","\u003c/script\u003e"]</script>
}

func ExampleParseXML() {
	mock := must(transform.ParseXML("feed.xml", `<?xml version="1.0"?><item><link>x</link><dc:Title/></item>`))
	show(mock, &Post{title: "Tea <3", url: "/tea/"}, func(r *transform.Rules[*Post]) {
		r.At("link").Content((*Post).URL)
		r.At(`dc\:Title`).Content((*Post).Title)
	})
	// Output: <?xml version="1.0"?><item><link>/tea/</link><dc:Title>Tea &lt;3</dc:Title></item>
}

func ExampleError() {
	mock := must(transform.ParseHTML("page.html", "<h1>Title</h1>\n<script>let title</script>"))
	_, err := transform.Compile(mock, func(r *transform.Rules[*Post]) {
		r.At("h2").Content((*Post).Title)
		r.At("script").Content((*Post).Title)
	})
	fmt.Println(err)
	// Output:
	// page.html: nothing matches "h2"; draw such an element in the mock, or correct the selector
	// page.html:2: data cannot go into <script>, where text is not escaped; use transform.JSON in a <script type="application/json">, or a data- attribute
}
