package markdown

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestPlainWordsChangeNothing(t *testing.T) {
	pieces := []string{
		"a", "tea pot", "é", "茶", " ", " ", "  ", "\t", "\n", "\n", "\n\n", "  \n", `\`, "*", "**", "_", "`", "~", "[", "]", "](u)", "![",
		"[^1]", "\n[^1]: ", "\n[a]: /u\n", "&amp;", "&", "<b>", "<", "www.a.org", "https://a.org/", "jo@a.org", ".", "'", `"`, "--",
		":tea:", "$", "{.c}", "{{<", ">}}", "[[", "]]", "\n> ", "\n- ", "\n- [x] ", "\n# ", "\n: ", "\n===\n", "|", "\n-|-\n", "\n> [!TIP]",
	}
	random := rand.New(rand.NewPCG(1, 1))
	var c Converter
	render := func(d dialect, source string) string {
		var out strings.Builder
		document, err := parse(c.engine(d), []byte(source), meteredContext([]byte(source)))
		if err == nil {
			err = c.engine(d).Renderer().Render(&out, []byte(source), document)
		}
		if err != nil {
			t.Fatal(err)
		}
		return out.String()
	}
	for range 30_000 {
		source := ""
		for range random.IntN(12) {
			source += pieces[random.IntN(len(pieces))]
		}
		on := random.IntN(2) == 0
		quick := dialect{Options: Options{Math: on, SmartQuotes: on, Emoji: on, Wikilinks: on}, bareLinks: true}
		slow := quick
		slow.slowly = true
		if got, want := render(quick, source), render(slow, source); got != want {
			t.Fatalf("%q\n got %q\nwant %q", source, got, want)
		}
	}
}
