package search

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func docOf(path, text string) Doc {
	return Doc{Path: path, Size: len(text), Read: func() Content { return Content{URL: path, Text: text} }}
}

func written(t *testing.T, docs []Doc) map[string]string {
	index := New(docs, nil)
	files := map[string]string{}
	for _, piece := range slices.Concat(index.Words, slices.Concat(index.Texts...)) {
		var out strings.Builder
		if err := piece.Write(&out); err != nil {
			t.Fatal(err)
		}
		files[piece.Path] = out.String()
	}
	return files
}

func TestANewDocumentChangesFewPieces(t *testing.T) {
	var docs []Doc
	for i := range 300 {
		docs = append(docs, docOf(fmt.Sprint("/", i), strings.Repeat(fmt.Sprintf("%dth common ", i), 500)))
	}
	before := written(t, docs)
	changed := 0
	for path, text := range written(t, append(docs, docOf("/new", "zebra"))) {
		if before[path] != text {
			changed++
		}
	}
	if changed < 2 || changed > 4 { // its text, and the shards of zebra, ze* and z*
		t.Errorf("%d of %d pieces changed", changed, len(before))
	}
}

func TestStretchesKeepEveryWordWhole(t *testing.T) {
	text := strings.Repeat("größer 京都。", 3000)
	e := newEntry(docOf("/", text))
	var whole, parts []string
	cut(text, func(word string) { whole = append(whole, word) })
	for i := range e.stretches {
		cut(e.stretch(i), func(word string) { parts = append(parts, word) })
	}
	if e.stretches < 2 || !slices.Equal(whole, parts) {
		t.Errorf("%d stretches have %d words of %d", e.stretches, len(parts), len(whole))
	}
}
