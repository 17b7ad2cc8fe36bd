package body

import (
	"strings"

	"madness/blog/internal/dom"
)

// labelTasks names each box of a task list after its item, for screen readers.
func labelTasks(d *Draft) {
	if d.Format != Markdown || !strings.Contains(d.Content, " [") && !strings.Contains(d.Content, "\t[") {
		return
	}
	for box := range dom.Below(d.Root) {
		isTask := dom.Is(box, "input") && dom.Attr(box, "type") == "checkbox" && dom.HasAttr(box, "disabled")
		if !isTask || box.PrevSibling != nil || !dom.Is(box.Parent, "li", "p") || dom.HasAttr(box, "aria-label") {
			continue
		}
		var words strings.Builder
		for n := box.NextSibling; n != nil && !dom.Is(n, "ul", "ol"); n = n.NextSibling {
			words.WriteString(" " + dom.Text(n))
		}
		dom.SetAttr(box, "aria-label", describe(strings.Join(strings.Fields(words.String()), " ")))
	}
}
