package fault

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Distance counts the edits between two words, ignoring case.
func Distance(a, b string) int {
	return levenshtein.ComputeDistance(strings.ToLower(a), strings.ToLower(b))
}

// Nearest returns up to count candidates, the most like word first. Those
// that hold the word count as close.
func Nearest(word string, candidates []string, count int) []string {
	distances := make(map[string]int, len(candidates))
	for _, candidate := range candidates {
		distances[candidate] = Distance(word, candidate)
		if len(word) > 2 && strings.Contains(candidate, word) {
			distances[candidate] = min(distances[candidate], 2)
		}
	}
	sorted := slices.SortedFunc(slices.Values(candidates), func(a, b string) int {
		return cmp.Or(cmp.Compare(distances[a], distances[b]), cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
	})
	sorted = slices.Compact(sorted)
	return sorted[:min(count, len(sorted))]
}

// Suggest is the remedy for a mistyped word: the nearest candidate, and all
// of them if even that is far off. There must be at least one.
func Suggest(word string, candidates []string) string {
	nearest := Nearest(word, candidates, 1)[0]
	if Distance(word, nearest) <= max(2, len(word)/3) || strings.Contains(nearest, word) {
		return fmt.Sprintf("did you mean %q?", nearest)
	}
	return "use one of: " + strings.Join(candidates, ", ")
}
