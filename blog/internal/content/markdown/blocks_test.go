package markdown

import (
	"strings"
	"testing"
)

// fuzzBetween converts any text in a place where one parser reads it. The words before it must survive.
func fuzzBetween(f *testing.F, before, after string, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	var c Converter
	f.Fuzz(func(t *testing.T, text string) {
		markup, err := c.HTML("Kept\n\n# Too\n\n"+before+text+after, Options{})
		if err == nil && !strings.HasPrefix(markup, "<p>Kept</p>") && !strings.Contains(text, "]:") {
			t.Errorf("lost the first paragraph: %q", markup)
		}
	})
}

func FuzzCallouts(f *testing.F) {
	fuzzBetween(f, "> [!", "\n> text", "NOTE]", "tip]- A *title*\n>\t> [!a|b]+")
}

func FuzzDefinitionLists(f *testing.F) {
	fuzzBetween(f, "Term\n:", "\n: more", " a\n\n  b\n\nOther", "\ta\n  : b\n\n[a]: b")
}

func FuzzAttributes(f *testing.F) {
	fuzzBetween(f, "[a](b){", "}", ": .a #b c='d'", ".a}\n{.b}\n{#c")
}

func FuzzWrappers(f *testing.F) {
	fuzzBetween(f, "<div markdown=1>", "</div>", "*a*", "\n\t- a\n\t<p markdown>\n\tb</p>\n", "\n<summary>a</summary>\n> b")
}

func FuzzFences(f *testing.F) {
	fuzzBetween(f, "~~~", "\nx\n~~~", `go:a.go {linenos=true, hl_lines=[2,"4-5"]}`, "{.go #a 2,4-5}", "go,hl_lines=2 3")
}
