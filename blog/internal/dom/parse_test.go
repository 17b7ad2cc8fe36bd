package dom

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"
)

// dump shows all of a tree but the order of attributes, which means nothing.
func dump(n *html.Node) string {
	attributes := slices.SortedFunc(slices.Values(n.Attr), func(a, b html.Attribute) int { return strings.Compare(a.Key, b.Key) })
	out := fmt.Sprintf("(%d %d %q %q", n.Type, n.DataAtom, n.Data, attributes)
	for child := range n.ChildNodes() {
		out += dump(child)
	}
	return out + ")"
}

func agrees(t *testing.T, markup string) (tidy bool) {
	t.Helper()
	got := parseTidy(markup, new(Supply))
	if got == nil {
		return false
	}
	if want, err := parseAny(markup); err != nil || dump(got) != dump(want) {
		t.Fatalf("%q\n got %s\nwant %s", markup, dump(got), dump(want))
	}
	return true
}

func TestTidyParserAgreesWithHTML(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	tags := strings.Fields("p p h2 h3 ul ol li li blockquote pre div figure em em strong code a a span table")
	leaves := []string{"a", "\n", " &amp; ", "&#39;", "&lt", "é", "<br>", "<hr>", `<img src="a&amp;b" alt="">`, "<!-- more -->", "<!-->", "</p>", ">"}
	var markup func(depth int) string
	markup = func(depth int) (out string) {
		for range random.IntN(3) {
			if tag := tags[random.IntN(len(tags))]; depth > 0 && random.IntN(3) > 0 {
				out += "<" + tag + ">" + markup(depth-1) + "</" + tag + ">"
			} else {
				out += leaves[random.IntN(len(leaves))]
			}
		}
		return out
	}
	tidy := 0
	for range 30_000 {
		if text := markup(5); agrees(t, text) && len(text) > 20 {
			tidy++
		}
	}
	if tidy < 1000 {
		t.Errorf("only %d samples took the short way", tidy)
	}
}

func FuzzTidyParser(f *testing.F) {
	f.Add(`<p>a <em><em><em><em>b</em></em></em></em> &amp; <a href="u" title="&quot;">c</a></p><!-- more -->`)
	f.Add("<ul>\n<li><pre><code class=\"language-go\">x\n</code></pre></li></ul><hr><h2>")
	f.Fuzz(func(t *testing.T, markup string) { agrees(t, markup) })
}

func TestInnerAgreesWithHTML(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	pieces := strings.Split(`<p>|</p>|<a href="a&amp;'b" title='"<'>|</a>|<pre>|</pre>|`+"\n|\n\n|&#13;|é|'|\"|&amp;|>|"+
		`<code>|<span class=k>|<br>|<svg><a xlink:href=u>|<foreignObject>|</svg>|<script>|</script>|<textarea>|<!--c-->|<ul><li>|<div>`, "|")
	for range 10_000 {
		markup := ""
		for range random.IntN(12) {
			markup += pieces[random.IntN(len(pieces))]
		}
		root, err := Parse(markup)
		var want strings.Builder
		for child := range root.ChildNodes() {
			err = errors.Join(err, html.Render(&want, child))
		}
		if got := Inner(root); err != nil || got != want.String() {
			t.Fatalf("%q\n got %q\nwant %q: %v", markup, got, want.String(), err)
		}
	}
}
