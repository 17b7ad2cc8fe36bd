package hexo

import (
	"strconv"
	"strings"

	"madness/blog/internal/move/markup"
)

// anchors names one text's headings, and numbers those that repeat.
func (r *reader) anchors() func(markup.Heading) string {
	seen := map[string]int{}
	return func(h markup.Heading) string {
		words := r.anchorWords(h)
		if !r.hasEarlyMarked() {
			words = tagInWords().ReplaceAllString(words, "") // even in code
		}
		id := slugize(words, r.number(keepCase, "marked", "modifyAnchors"))
		seen[id]++
		if seen[id] > 1 {
			return id + "-" + strconv.Itoa(seen[id]-1)
		}
		return id
	}
}

var (
	tagInWords  = lazy(`<[^ ][^>]*>?`)
	codeSpan    = lazy("`+([^`]+)`+")
	opensSingle = lazy(`(^|[-—/(\[{"\s])'`)
	opensDouble = lazy(`(^|[-—/(\[{‘\s])"`)
)

// anchorWords is a heading's words with any smart quotes and dashes, which stay in its anchor. Code keeps its own.
func (c *config) anchorWords(h markup.Heading) string {
	if !c.hasSmartQuotes() {
		return h.Text
	}
	curl := func(words string) string {
		words = strings.NewReplacer("---", "—", "--", "–", "...", "…").Replace(words)
		words = strings.ReplaceAll(opensSingle().ReplaceAllString(words, "${1}‘"), "'", "’")
		return strings.ReplaceAll(opensDouble().ReplaceAllString(words, "${1}“"), `"`, "”")
	}
	done, rest := "", h.Text
	for _, span := range codeSpan().FindAllStringSubmatch(h.Source, -1) {
		if before, after, found := strings.Cut(rest, span[1]); found {
			done, rest = done+curl(before)+span[1], after
		}
	}
	return done + curl(rest)
}
