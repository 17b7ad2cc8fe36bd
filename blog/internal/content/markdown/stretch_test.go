package markdown

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/fault"
)

const shortStretch = 3 * maxFormula

func convert(engine goldmark.Markdown, source string, size int) (string, error) {
	return newReading(engine, source, size).html([]byte(source))
}

func TestStretchesGiveWhatTheWholeDoes(t *testing.T) {
	words := strings.Repeat("Some *words* here. ", 30)
	pieces := []string{
		words, words, words, "\n", "\n\n", "\n\n", "\n\n", "\n\n", "\n\n# Head\n", "\n\n- item", "\n\n  more", "\n\n> quote", "\n```\n",
		"\n\n    code", "\n\n$$\n", "\n\n: meaning", "\n{: .tip}\n", "\n===\n", "\n\na|b\n-|-\n", "\n\n<!-- more -->\n", "\n\n<!--\n", "-->",
		"\n\n<div markdown=\"1\">\n", "\n</div>\n", "[tea]", "[jam]", "\n\n[tea]: /one\n", "\n\n[tea]: /two\n'Two'\n", "\n\n![a](b \"c\")\n",
	}
	random := rand.New(rand.NewPCG(1, 1))
	engine := new(Converter).engine(dialect{Options: Options{Math: true, SmartQuotes: true}})
	for round := range 20 {
		var source strings.Builder
		for source.Len() < 4*shortStretch {
			source.WriteString(pieces[random.IntN(len(pieces))])
		}
		source.WriteString("\n\n[jam]: /last\n")
		got, err := convert(engine, source.String(), shortStretch)
		want, wholeErr := convert(engine, source.String(), source.Len())
		if err != nil || wholeErr != nil || got != want {
			t.Fatalf("round %d differs: %v, %v", round, err, wholeErr)
		}
	}
}

func TestLongTextIsTakenInStretches(t *testing.T) {
	source := strings.Repeat("Some words.\n\n", shortStretch)
	r, stretches := newReading(new(Converter).engine(dialect{}), source, shortStretch), 0
	err := r.each([]byte(source), func(ast.Node, int) error { stretches++; return nil })
	if err != nil || stretches < len(source)/shortStretch {
		t.Errorf("took %d stretches: %v", stretches, err)
	}
	_, err = convert(r.engine, source+strings.Repeat("> ", 500)+"deep", shortStretch)
	if f, _ := errors.AsType[fault.Fault](err); f.Line != 2*shortStretch+1 {
		t.Errorf("got %v, want a fault in the last line", err)
	}
}

func TestCodeIsBlankedInEveryStretch(t *testing.T) {
	words := strings.Repeat("Some words. ", 50) + "\n\n"
	count := 2 * stretchSize / len(words)
	if new(Converter).WithoutCode(strings.Repeat("`code` "+words, count)) != strings.Repeat("`    ` "+words, count) {
		t.Error("some code was left, or some words were blanked")
	}
}
