package markdown

import (
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"
)

// fuzzInline holds that no text panics, or is cut inside a character.
func fuzzInline(f *testing.F, options Options, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	var c Converter
	f.Fuzz(func(t *testing.T, source string) {
		markup, _ := c.HTML(source, options)
		if utf8.ValidString(source) && !utf8.ValidString(markup) {
			t.Errorf("%q gives %q", source, markup)
		}
	})
}

func FuzzBareLinks(f *testing.F) {
	fuzzInline(f, Options{SmartQuotes: true}, `"https://a.org/ü\_(x)"。`, "_a_b_c@d.org_ www.a.org *x@1.2*", "> a._b@c.de\n\tftp://a.b")
}

func FuzzCJK(f *testing.F) {
	fuzzInline(f, Options{}, "这**重。**后\n*茶* 3~5 ~a~ ~~「a」~~あ")
}

func FuzzEmoji(f *testing.F) { fuzzInline(f, Options{Emoji: true}, ":tea::+1: 1:100:2 ![:x:](a)") }

func FuzzWikilinks(f *testing.F) {
	fuzzInline(f, Options{Wikilinks: true}, "[[a#b|c]] ![[d|3]] [[[e]]](f) %%g%%", "a|b\n-|-\n[[a|b]]|[[c\\|d]]")
}

func FuzzFormulas(f *testing.F) {
	fuzzInline(f, Options{Math: true}, "a|b\n-|-\n$a|b$|\\(|\\)", "\\begin{a}\n\\begin{a}\\end{a}\n\\end{a}")
}

func FuzzPrivateNotes(f *testing.F) {
	f.Add("a\n\n> - b\n\n# c\n[^d]: e")
	var c Converter
	endsNote := regexp.MustCompile("[%`~<]") // or may put its end in code
	f.Fuzz(func(t *testing.T, note string) {
		markup, err := c.HTML("one %%"+endsNote.ReplaceAllString(note, "")+"\n%% two", Options{Wikilinks: true})
		if err == nil && markup != "<p>one  two</p>\n" {
			t.Errorf("the note %q gives %q", note, markup)
		}
	})
}

func TestManyMarksStayWithinTheLimit(t *testing.T) {
	var c Converter
	for _, piece := range []string{"[[a]] ", ":tea: ", "a@b.org ", "http://a.org/( ", "%%a%%", "茶\n"} {
		_, err := c.HTML(strings.Repeat(piece, 10_000), Options{Emoji: true, Wikilinks: true, Math: true})
		if err != nil {
			t.Errorf("%q: %v", piece, err)
		}
	}
}
