package data

import (
	"strings"
	"testing"
)

func sketch(v Value) string {
	var parts []string
	for _, item := range v.Items {
		parts = append(parts, sketch(item))
	}
	brackets := map[Kind][2]string{Scalar: {"=", ""}, List: {"[", "]"}, Map: {"{", "}"}}[v.Kind]
	return v.Key + brackets[0] + v.Text + strings.Join(parts, " ") + brackets[1]
}

func TestListsOfTables(t *testing.T) {
	for text, want := range map[string]string{
		"[[a]]\nx=1\n[[a]]\n[[a]]\nx=2":                "{a[{x=1} {} {x=2}]}",
		"[[a.b]]\nx=1\n[c]\ny=2\n[[a.b]]\nx=3":         "{c{y=2} a{b[{x=1} {x=3}]}}",
		"[[a]]\n[a.t]\nx=1\n[[a]]\n[a.t]\nx=2":         "{a[{t{x=1}} {t{x=2}}]}",
		"[[a]]\n[[a.b]]\nx=1\n[[a.b]]\n[[a]]\n[[a.b]]": "{a[{b[{x=1} {}]} {b[{}]}]}",
	} {
		if got, err := TOML(text, 1); err != nil || sketch(got) != want {
			t.Errorf("%q is %s, %v; want %s", text, sketch(got), err, want)
		}
	}
	if got, _ := JoinedTOML("[[a]]\nx=1\n[[a]]\ny=2", 1); sketch(got) != "{a{x=1} a{y=2}}" {
		t.Errorf("joined, it is %s", sketch(got))
	}
}
