package plan

import (
	"fmt"

	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/parallel"
)

// warnOfForeignTags gives one warning for all the texts that hold another generator's tags.
func (p *Plan) warnOfForeignTags(memory digest.Memory) {
	docs := p.Site.Docs()
	lines := make([]int, len(docs))
	parallel.Each(len(docs), func(i int) { lines[i] = docs[i].ForeignTagLine(memory) })
	var first fault.Place
	count := 0
	for i, line := range lines {
		if line == 0 {
			continue
		}
		count++
		if count == 1 || docs[i].Name < first.File {
			first = fault.Place{File: docs[i].Name, Line: line}
		}
	}
	holders := "1 post holds"
	if count > 1 {
		holders = fmt.Sprintf("%d posts hold", count)
	}
	if count > 0 {
		p.Log.Add(first.Warning(holders+" another generator's tags, which show as text",
			`convert the old site with "madness import SOURCE DIR", or let "madness check" list them`))
	}
}
