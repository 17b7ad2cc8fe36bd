package pattern

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dlclark/regexp2/v2"
)

func TestMatchesAsRegexp2Does(t *testing.T) {
	random, letters := rand.New(rand.NewPCG(1, 2)), []rune("aabbA é\n")
	for _, expression := range []string{
		`(a|ab)(b*)\b`, `(a*)*b`, `(a|b?)+?\s`, `(?:(a)|(b)){2,3}`, `(\w+?) ?\1`, `(?i)(a)b?\1`, `(?<=(a+)b)\w`,
		`(?<!ab|^)(.)`, `(?>a+|b)(a|b)`, `(?!(a)b)(?=(\w+))a`, `(?m)((a+b)*? )*$`, `(?s)(?<x>.{1,3}?)\B\k<x>`, `[^a]*\Z`,
	} {
		ours, err := Compile(`\G` + expression)
		if err != nil {
			t.Fatal(err)
		}
		theirs := regexp2.MustCompile(`\G` + expression)
		for range 2000 {
			text := make([]rune, 1+random.IntN(8))
			for i := range text {
				text[i] = letters[random.IntN(len(letters))]
			}
			m, at := Matcher{Steps: 1e6}, random.IntN(len(text))
			want, _ := theirs.FindRunesMatchStartingAt(text, at)
			if got := m.Match(ours, text, at); got != (want != nil) || got && !ours.CanStartWith(text[at]) {
				t.Fatalf("%s at %d of %q: got %v", expression, at, string(text), got)
			}
			for number := 0; want != nil && number < len(ours.Names); number++ {
				if from, to := m.Group(number); string(text[from:to]) != want.GroupByName(ours.Names[number]).String() {
					t.Fatalf("%s at %d of %q: group %d is %d to %d", expression, at, string(text), number, from, to)
				}
			}
		}
	}
}

func TestTimeAndStackAreBounded(t *testing.T) {
	for expression, length := range map[string]int{`(a|aa)+b`: 100, `(a|bc)*d`: 2 * maxDepth} {
		t.Run(expression, func(t *testing.T) {
			defer func() {
				if got := recover(); got != (Exhausted{}) {
					t.Errorf("got %v", got)
				}
			}()
			p, _ := Compile(expression)
			m := Matcher{Steps: 5e7}
			m.Match(p, []rune(strings.Repeat("a", length)), 0)
		})
	}
}
