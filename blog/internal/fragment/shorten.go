package fragment

import (
	"sort"
	"strings"

	"github.com/rivo/uniseg"
)

// shorten returns as much of text as fits. It cuts at a sentence if that keeps
// half of what would fit, or else at a word, or else between two graphemes.
func shorten(text string, fits func(string) bool) string {
	if fits(text) {
		return text
	}
	byWord := longestStart(text, "…", fits, firstWord)
	if byWord == "" {
		return longestStart(text, "…", fits, firstGrapheme)
	}
	if bySentence := longestStart(text, "", fits, firstSentence); 2*len(bySentence) >= len(byWord) {
		return bySentence
	}
	return byWord
}

// longestStart takes whole parts from the start of text, and adds the mark.
func longestStart(text, mark string, fits func(string) bool, first func(string) string) string {
	var ends []int
	for end := 0; end < len(text); {
		end += len(first(text[end:]))
		ends = append(ends, end)
	}
	start := func(i int) string { return strings.TrimRight(text[:ends[i]], " ,;:") + mark }
	fitting := sort.Search(len(ends), func(i int) bool { return !fits(start(i)) })
	if fitting == 0 {
		return ""
	}
	return start(fitting - 1)
}

func firstSentence(text string) string {
	sentence, _, _ := uniseg.FirstSentenceInString(text, -1)
	return sentence
}

// firstWord goes by spaces, which keeps a link whole.
func firstWord(text string) string {
	if space := strings.IndexByte(text, ' '); space >= 0 {
		return text[:space+1]
	}
	return text
}

func firstGrapheme(text string) string {
	grapheme, _, _, _ := uniseg.FirstGraphemeClusterInString(text, -1)
	return grapheme
}
