package body

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"madness/blog/internal/dom"
)

func TestWordingIsThatOfTheParsedPage(t *testing.T) {
	parts := []string{"tea", " ", "\n", "&lt;b&gt; &amp;amp;", "<p>", "</p>", "<br>", "<hr>", "<em>", "</em>",
		"<span class=k>if</span>", "<h2 id=a>One <i>two</i></h2>", "<!-- a > b <p> -->", `<img alt="a > b">`,
		"<script>a < b && '<p>'</script>", "<template><template>in</template>side</template>",
		`<a class="footnote-ref" href="#fn">1</a>`, `<a href="/footnote#x">link</a>`, "<table><td>a<td>b</table>"}
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		var markup strings.Builder
		for range 8 {
			markup.WriteString(parts[random.IntN(len(parts))])
		}
		root, _ := dom.Parse(markup.String())
		var want []string
		for _, heading := range dom.All(dom.Below(root), dom.IsHeading) {
			want = append(want, wording(heading))
		}
		b := &Body{Page: dom.Inner(root)}
		text, headings := b.Wording()
		if text != wording(root) || !slices.Equal(headings, want) {
			t.Fatalf("%q: got %q and %q, want %q and %q", b.Page, text, headings, wording(root), want)
		}
	}
}
