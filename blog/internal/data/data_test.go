package data

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func agrees(t *testing.T, text string) (simple bool) {
	t.Helper()
	got, ok := simpleYAML(text, 2)
	if want, err := fullYAML(text, 2); ok && (err != nil || fmt.Sprint(got) != fmt.Sprint(want)) {
		t.Fatalf("%q\n got %v\nwant %v, %v", text, got, want, err)
	}
	return ok
}

func TestSimpleYAMLAgreesWithYAML(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	pieces := []string{"a", "a", "é", "1.10", "null", " ", ", ", ":", "-", "#", "[", "]", "'", `"`, "&", "*", "?", "\t", "\u0085", "|", "%"}
	words := func() (out string) {
		for range random.IntN(3) {
			out += pieces[random.IntN(len(pieces))]
		}
		return "a" + out
	}
	simple := 0
	for range 20_000 {
		if agrees(t, fmt.Sprintf("title: %s\n%s: [%s]\n", words(), words(), words())) {
			simple++
		}
	}
	if simple < 1000 {
		t.Errorf("only %d samples took the short way", simple)
	}
}

func FuzzReaders(f *testing.F) {
	for _, seed := range []string{"title: Tea\ntags: [a, b c]\n", "a: &a [*a]", "[a.b]\nc = [1, {d = 2}]\n", `{:a [1 #{2}] "b" nil}`, "a: 'b\n\tc"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		agrees(t, text)
		for _, read := range []func() (Value, error){
			func() (Value, error) { return YAML(text, 1) },
			func() (Value, error) { return TOML(text, 1) },
			func() (Value, error) { return EDN(text) },
		} {
			if _, err := read(); err != nil && !strings.Contains(err.Error(), "; ") {
				t.Errorf("%q has no remedy: %v", text, err)
			}
		}
	})
}
