package highlight

import (
	"errors"
	"strings"
	"testing"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
	"golang.org/x/net/html"

	"madness/blog/internal/content/highlight/pattern"
	"madness/blog/internal/dom"
)

const polyglot = "#!/bin/sh\n#include <a.h>\n// Café /* b */ -- c ; d % e\nfunc f(x int) { return 0x1F + 2.5e3 * `r` }\n" +
	"SELECT * FROM t WHERE a<>'it''s';\n(define (g y) #t \"s\\n\")\n<a href=\"u\">&amp;</a>\nkey: [1, {b: null}]\n" +
	"class C(Base):\n\t@deco\n\tdef m(self): print(f\"{x!r}\")\n$v = \\e ~ ^ | ? \x01 'open\nend\n"

func markup(nodes []*html.Node, _ error) string {
	return dom.Inner(dom.Append(dom.Element("code"), nodes...))
}

// byChroma is the markup of chroma's own tokens, or "" if it fails.
func byChroma(lexer chroma.Lexer, code string) string {
	defer func() { _ = recover() }()
	j := &job{Matcher: pattern.Matcher{Steps: 10 * sourceSteps}}
	j.addAll(must(lexer.Tokenise(nil, code)))
	return markup(j.spans(code))
}

func TestEveryLanguageIsColouredAsByChroma(t *testing.T) {
	var h Highlighter
	for _, lexer := range lexers.GlobalLexerRegistry.Lexers {
		t.Run(lexer.Config().Name, func(t *testing.T) {
			t.Parallel()
			if simple, ok := lexer.(*chroma.RegexLexer); ok {
				for _, state := range newGrammar(simple).states {
					state() // panics at a pattern or an emitter that it does not know
				}
			}
			got := markup(h.Spans(lexer.Config().Name, polyglot, &Budget{}))
			if want := byChroma(lexer, polyglot); got != want {
				t.Errorf("got %s\nwant %s", got, want)
			}
		})
	}
}

func TestCodeWithinCodeIsColouredAsByChroma(t *testing.T) {
	var h Highlighter
	for name, code := range map[string]string{
		"go":       "x := `a {{ .B | c }} d`\n",
		"markdown": "---\na: 1\n---\n# T\n- *b*\n```py\nimport os\n```\n```nothing\nx\n```\n",
		"rst":      ".. code:: c\n\n  int a;\n  int b;\n\nText\n",
		"http":     "POST / HTTP/1.1\nContent-Type: application/a+json; b=c\n\n{\"a\": 1}\n",
		"phtml":    "<p class=a><?php echo $b; ?></p><script>let c = 1</script>\n",
		"raku":     "say qq{a {$b} c}, :d<e>; m/f+/;\n=begin pod\n=begin code :lang<go>\nfunc g()\n=end code\n=end pod\n",
	} {
		got := markup(h.Spans(name, code, &Budget{}))
		if want := byChroma(lexers.Get(name), code); got != want || got == "" {
			t.Errorf("%s: got %s\nwant %s", name, got, want)
		}
	}
}

func TestSpansKeepTheText(t *testing.T) {
	var h Highlighter
	for _, name := range []string{"go", "Python", "yml", "c++", "console"} {
		spans, err := h.Spans(name, polyglot, &Budget{})
		if got := dom.RawText(dom.Append(dom.Element("code"), spans...)); err != nil || got != polyglot {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	if _, err := h.Spans("no-such-language", "x", &Budget{}); err == nil {
		t.Error("an unknown language was coloured")
	}
}

func TestWorkIsBoundedWhereverCodeIs(t *testing.T) {
	var h Highlighter
	words := strings.Repeat("  one two three\n", 1500)
	for name, code := range map[string]string{
		"java":     words,
		"markdown": "```java\n" + words + "```\n",
		"rst":      ".. code:: java\n\n" + words,
		"http":     "POST / HTTP/1.1\nContent-Type: text/x-java\n\n" + words,
		"raku":     "q{" + strings.Repeat(" {", 50_000) + "}",
	} {
		budget := Budget{spent: sourceSteps - 10_000_000}
		if _, err := h.Spans(name, code, &budget); !errors.Is(err, ErrTooCostly) {
			t.Errorf("%s: got %v", name, err)
		}
		if _, err := h.Spans("c", "int a;", &budget); !errors.Is(err, ErrTooCostly) {
			t.Errorf("after %s the source has work left: %v", name, err)
		}
	}
}

func TestWorkDoesNotDependOnEarlierSources(t *testing.T) {
	var h Highlighter
	for _, name := range []string{"html", "raku", "markdown"} {
		var first, second Budget
		_, _ = h.Spans(name, polyglot, &first)
		_, _ = h.Spans(name, polyglot, &second)
		if first.spent != second.spent || first.spent == 0 {
			t.Errorf("%s took %d steps, then %d", name, first.spent, second.spent)
		}
	}
}

func BenchmarkSpans(b *testing.B) {
	var h Highlighter
	code := strings.Repeat("\tif x := f(42); ok { log(\"a b c\") }\n", 10)
	for b.Loop() {
		_, _ = h.Spans("go", code, &Budget{})
	}
}
