package transform_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"madness/transform"
)

type textRules = *transform.Rules[string]

func render[T any](t *testing.T, mock *transform.Mock, data T, rules func(*transform.Rules[T])) string {
	t.Helper()
	template, err := transform.Compile(mock, rules)
	if err != nil {
		t.Fatal(err)
	}
	return string(must(template.Append(nil, data)))
}

func fill(r textRules) { r.Root().Content(itself[string]) }

func TestRules(t *testing.T) {
	link := func(r textRules) { r.At("a").SetAttr("href", itself[string]) }
	for name, c := range map[string]struct {
		mock, data string
		rules      func(textRules)
		want       string
	}{
		"a URL is encoded once":   {`<a></a>`, `/é "%41?a&b`, link, `<a href="/%C3%A9%20%22%41?a&amp;b"></a>`},
		"a script URL is dropped": {`<a></a>`, "JavaScript:alert(1)", link, `<a href="#"></a>`},
		"a scheme cannot hide":    {`<a></a>`, "java\tscript:x", link, `<a href="java%09script:x"></a>`},
		"pre keeps a first newline": {`<pre></pre>`, "\nx",
			func(r textRules) { r.At("pre").Content(itself[string]) }, "<pre>\n\nx</pre>"},
		"a separator comes from the mock": {`<p><b>x</b><i>·</i></p>`, "a b",
			func(r textRules) { r.At("b").Do(transform.CloneJoined(strings.Fields, r.At("i").Cut(), fill)) }, `<p><b>a</b><i>·</i><b>b</b></p>`},
		"outer data reaches into a clone": {`<b>x</b>`, "a b",
			func(r textRules) {
				r.At("b").Do(transform.CloneFor(strings.Fields, fill)).SetAttr("title", itself[string])
			}, `<b title="a b">a</b><b title="a b">b</b>`},
		"ranges are wrapped whole": {`<dt>a</dt><dd>b</dd><dt>c</dt><dd>d</dd>`, "",
			func(r textRules) { r.Range("dt", "dd").Wrap("div") }, `<div><dt>a</dt><dd>b</dd></div><div><dt>c</dt><dd>d</dd></div>`},
		"an attribute is optional": {`<b hidden></b>`, "",
			func(r textRules) { r.At("b").KeepAttrIf("hidden", func(s string) bool { return s != "" }) }, `<b></b>`},
		"later selectors see an edit": {`<p></p>`, "a", func(r textRules) {
			r.At("p").Edit(func(p *goquery.Selection) { p.AppendHtml("<b></b>") })
			r.At("b").Content(itself[string])
		}, `<p><b>a</b></p>`},
		"unknown variables stay": {"<script>`${x}`</script>${y}", "a",
			func(r textRules) { r.Root().ReplaceVars(map[string]transform.Value{"y": r.Text(itself[string])}) }, "<script>`${x}`</script>a"},
	} {
		t.Run(name, func(t *testing.T) {
			if got := render(t, must(transform.ParseHTML("mock", c.mock)), c.data, c.rules); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}

func TestUntouchedMarkupStays(t *testing.T) {
	const page = `<!DOCTYPE html><html><head><style>a>b{}</style><noscript><img src="a?b&c"></noscript></head><body><!--[if IE]>x<![endif]-->` +
		"<pre>\n\nx</pre>" + `<svg viewBox="0 0 1 1"><use xlink:href="#a"></use><style>a&gt;b{}</style></svg><template><tr></tr></template></body></html>`
	if got := render(t, must(transform.ParseHTML("mock", "\uFEFF"+page)), "", func(textRules) {}); got != page {
		t.Errorf("got %s", got)
	}
	const feed = "<?xml version=\"1.0\"?>\n<rss xmlns:atom=\"u\"><!-- a --><link>x</link><atom:link/><guid isPermaLink=\"true\">&lt;</guid></rss>"
	if got := render(t, must(transform.ParseXML("mock", feed)), "", func(textRules) {}); got != feed {
		t.Errorf("got %s", got)
	}
}

func TestFaultsNameTheirPlace(t *testing.T) {
	const source = "<div>\n<img>\n<b>x</b><i></i><u></u>\n<svg><style></style></svg></div>"
	for want, rules := range map[string]func(textRules){
		`mock: malformed selector "a["`:          func(r textRules) { r.Maybe("a[") },
		`mock:3: nothing matches "a"`:            func(r textRules) { r.At("b").Do(transform.CloneFor(strings.Fields, func(r textRules) { r.At("a") })) },
		"mock:2: <img> cannot hold content":      func(r textRules) { r.At("img").Content(itself[string]) },
		"mock:3: data cannot go into the onload": func(r textRules) { r.At("b").SetAttr("onload", itself[string]) },
		"mock:4: data cannot go into <style>":    func(r textRules) { r.At("style").Content(itself[string]) },
		"mock:3: markup cannot go into an attr":  func(r textRules) { r.At("b").FillAttr("title", transform.HTML("<b>")) },
		"mock:3: two ranges overlap":             func(r textRules) { r.Range("b", "i").Wrap("p"); r.Range("i", "u").Wrap("p") },
		"mock:3: a rule uses an item's data": func(r textRules) {
			r.At("b").Do(transform.CloneFor(strings.Fields, func(item textRules) { r.At("i").Fill(item.Text(itself[string])) }))
		},
	} {
		_, err := transform.Compile(must(transform.ParseHTML("mock", source)), rules)
		if _, ok := errors.AsType[*transform.Error](err); !ok || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if _, err := transform.ParseXML("feed", "<a>\n<b>\n</a>"); err == nil || !strings.HasPrefix(err.Error(), "feed:3: </a>") {
		t.Errorf("got %v", err)
	}
}

func TestOnce(t *testing.T) {
	calls := 0
	counted := func(word string) string { calls++; return word }
	words := func(r textRules) transform.Selection[string] {
		return r.At("b").Do(transform.CloneFor(strings.Fields, func(r textRules) { r.Root().Content(counted).Do(transform.Once) }))
	}
	mock := must(transform.ParseHTML("mock", "<b></b>"))
	if got := render(t, mock, "a b a", func(r textRules) { words(r) }); got != "<b>a</b><b>b</b><b>a</b>" || calls != 2 {
		t.Errorf("got %s in %d calls", got, calls)
	}
	titled := must(transform.Compile(mock, func(r textRules) { words(r).SetAttr("title", itself[string]) }))
	must(titled.Append(nil, "a b"))
	if got := string(must(titled.Append(nil, "a"))); got != `<b title="a">a</b>` {
		t.Errorf("outer data was kept: %s", got)
	}
}

func postTemplate() (*transform.Template[*Post], *Post) {
	mock := must(transform.ParseHTML("mock", `<!DOCTYPE html><title>x</title><h2><a>x</a></h2><ul><li><a>x</a></li></ul>`))
	return must(transform.Compile(mock, func(r *transform.Rules[*Post]) {
		r.At("title, h2 a").Content((*Post).Title)
		r.At("h2 a").SetAttr("href", (*Post).URL)
		r.At("ul").KeepIf((*Post).Tagged)
		r.At("li").Do(transform.CloneFor((*Post).Tags, func(r textRules) {
			r.At("a").Content(itself[string]).FillAttr("href", transform.Text("/tags/"), r.Text(itself[string]))
		}))
	})), &Post{"Salt & pepper", "/blog/2013/02/25/salt/", []string{"food", "spice", "crème"}}
}

func BenchmarkAppend(b *testing.B) {
	template, post := postTemplate()
	var out []byte
	b.ReportAllocs()
	for b.Loop() {
		out = must(template.Append(out[:0], post))
	}
}

func TestAppendDoesNotAllocate(t *testing.T) {
	template, post := postTemplate()
	out := must(template.Append(nil, post))
	// The race detector makes pools forget at random, so take the best of several.
	least := 1.0
	for range 20 {
		least = min(least, testing.AllocsPerRun(1, func() { out = must(template.Append(out[:0], post)) }))
	}
	if least > 0 {
		t.Error("rendering into a warm buffer allocates")
	}
}

func TestJSONStaysOutOfCode(t *testing.T) {
	isSet := func(text string) bool { return text != "" }
	for name, change := range map[string]func(transform.Selection[string]){
		"no type":          func(s transform.Selection[string]) { s.RemoveAttr("type") },
		"a module":         func(s transform.Selection[string]) { s.FillAttr("type", transform.Text("module")) },
		"a type from data": func(s transform.Selection[string]) { s.SetAttr("type", itself[string]) },
		"a type at times":  func(s transform.Selection[string]) { s.KeepAttrIf("type", isSet) },
		"no script":        func(s transform.Selection[string]) { s.Unwrap() },
	} {
		mock := must(transform.ParseHTML("mock", `<script type="application/ld+json"></script>`))
		_, err := transform.Compile(mock, func(r textRules) {
			change(r.At("script").Fill(transform.JSON(r, itself[string])))
		})
		if err == nil || !strings.Contains(err.Error(), "JSON can go only into") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
