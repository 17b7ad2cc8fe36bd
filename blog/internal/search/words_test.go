package search

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"
)

func TestScriptCutsAsTheIndexDoes(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("needs node")
	}
	alphabet := []rune("aZ19..  -'_éÉİıßẞÆøŁΣςάЙﬁ²Ａ１½™…\u0301\u00ad\u200d\ufe0f京都𠮷のがカｶﾞー々・。한글ไม้हिंदीשָׁمَ😀")
	random := rand.New(rand.NewPCG(1, 1))
	texts := []string{strings.Repeat("я", 40), "1.2.3 1..2 a.1 1."}
	for range 3000 {
		text := make([]rune, random.IntN(12))
		for i := range text {
			text[i] = alphabet[random.IntN(len(alphabet))]
		}
		texts = append(texts, string(text))
	}
	input, err := json.Marshal(texts)
	if err != nil {
		t.Fatal(err)
	}
	const probe = `for (const text of JSON.parse(require("fs").readFileSync(0, "utf8")))
		console.log(cut(fold(text)).map(({word}) => word + ":" + shardOf(word, 512) + " ").join(""));`
	node := exec.Command("node", "-e", strings.Replace(engine, "const loaded", probe+"const loaded", 1))
	node.Stdin = bytes.NewReader(input)
	output, err := node.CombinedOutput()
	lines := strings.Split(string(output), "\n")
	if err != nil || len(lines) != len(texts)+1 {
		t.Fatalf("%v: %s", err, output)
	}
	for i, text := range texts {
		want := ""
		cut(text, func(word string) { want += fmt.Sprintf("%s:%d ", word, shardOf(word, 512)) })
		if lines[i] != want {
			t.Fatalf("%+q: the script has %+q, the index %+q", text, lines[i], want)
		}
	}
}
