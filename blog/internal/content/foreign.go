package content

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"madness/blog/internal/digest"
)

// foreignTag matches a statement, a Hugo or Zola shortcode, or a value of Liquid's.
// Other double braces may be a formula's, or a script's.
var foreignTag = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\{%-?\s*[a-zA-Z_][^{}]*%\}|\{\{[<%]\s*/?\w|` +
		`\{\{-?\s*(\w\w+\(\s*(\w+\s*=|\)\s*\}\})|(site|page)\.\w|["'][^{}\n]*["']\s*\|\s*\w)`)
})

// ForeignTagLine is the line of the first tag of another generator outside code, or 0.
// Finding the code takes a parse, so the answer is remembered.
func (d *Doc) ForeignTagLine(memory digest.Memory) int {
	if !d.MayHaveTags() {
		return 0
	}
	d.sumUp()
	key := new(digest.Mix).Add(d.fullText).Text("foreign tag").Number(d.text.Line).Sum()
	if note := memory.Recall(key); len(note) == 1 {
		if line, err := strconv.Atoi(note[0]); err == nil {
			return line
		}
	}
	line := 0
	prose := d.site.Renderer.Prose(d.Text())
	if at := foreignTag().FindStringIndex(prose); at != nil {
		line = max(d.text.Line, 1) + strings.Count(prose[:at[0]], "\n")
	}
	memory.Remember(key, []string{strconv.Itoa(line)})
	return line
}
