package highlight

import (
	"strings"
	"testing"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"

	"madness/blog/internal/dom"
)

const polyglot = "#!/bin/sh\n#include <a.h>\n// Café /* b */ -- c ; d % e\nfunc f(x int) { return 0x1F + 2.5e3 * `r` }\n" +
	"SELECT * FROM t WHERE a<>'it''s';\n(define (g y) #t \"s\\n\")\n<a href=\"u\">&amp;</a>\nkey: [1, {b: null}]\n" +
	"class C(Base):\n\t@deco\n\tdef m(self): print(f\"{x!r}\")\n$v = \\e ~ ^ | ? \x01 'open\nend\n"

func TestNarrowedLexersGiveTheSameTokens(t *testing.T) {
	for _, plain := range lexers.GlobalLexerRegistry.Lexers {
		t.Run(plain.Config().Name, func(t *testing.T) {
			t.Parallel()
			markup := func(lexer chroma.Lexer) string {
				nodes, _ := spans(lexer, polyglot)
				return dom.Inner(dom.Append(dom.Element("code"), nodes...))
			}
			if got, want := markup(narrow(plain)), markup(plain); got != want {
				t.Errorf("got %s\nwant %s", got, want)
			}
		})
	}
}

func TestSpansKeepTheText(t *testing.T) {
	var h Highlighter
	for _, name := range []string{"go", "Python", "yml", "c++", "console"} {
		spans, ok := h.Spans(name, polyglot)
		if got := dom.RawText(dom.Append(dom.Element("code"), spans...)); !ok || got != polyglot {
			t.Errorf("%s: got %q, %v", name, got, ok)
		}
	}
	if _, ok := h.Spans("no-such-language", "x"); ok {
		t.Error("an unknown language was coloured")
	}
}

func BenchmarkSpans(b *testing.B) {
	var h Highlighter
	code := strings.Repeat("\tif x := f(42); ok { log(\"a b c\") }\n", 10)
	for b.Loop() {
		h.Spans("go", code)
	}
}
