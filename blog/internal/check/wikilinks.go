package check

import (
	"fmt"
	"regexp"
	"strings"

	"madness/blog/internal/content/body"
)

// A name has a letter and touches its brackets, unlike [[1, 2]], the shell's [[ -f a ]] and a[[i]].
var wikiSyntax = regexp.MustCompile(`(?:^|[^\w\\\]])(!?\[\[(?:[^\s\[\]][^\[\]]*)?\pL[^\[\]]*\]\])(?:[^(\[]|$)`)

// wikilinks points at Obsidian's syntax in a site that does not read it.
func (c *checker) wikilinks(text body.Text) {
	if c.plan.Site.Settings.Wikilinks || text.Format != body.Markdown ||
		!strings.Contains(text.Content, "[[") && strings.Count(text.Content, "%%") < 2 {
		return
	}
	const remedy = "set wikilinks: true in the settings, or put it in backticks"
	prose := c.plan.Site.Renderer.Prose(text)
	at, marks, paired := text.Place, 0, strings.Count(prose, "%%") > 1
	for line := range strings.Lines(prose) {
		if found := wikiSyntax.FindStringSubmatch(line); found != nil {
			c.log.Add(at.Warning(fmt.Sprintf("the wikilink %.60s shows as text", found[1]), remedy))
		}
		count := strings.Count(line, "%%")
		if paired && count > marks%2 {
			c.log.Add(at.Warning("the private note between %% and %% is published", remedy))
		}
		marks += count
		at.Line++
	}
}
