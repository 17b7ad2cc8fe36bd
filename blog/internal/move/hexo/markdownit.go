package hexo

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

// usesMarkdownIt reports whether that took the place of marked.
func (c *config) usesMarkdownIt() bool { return c.packages.has("renderer-markdown-it") }

var containerMark = lazy(`(?m)^[ \t>]*(:{3,} *([\w-]*)(.*))`)

// convertContainers makes components of the blocks between :::tip and :::.
func (r *reader) convertContainers(e *entry, text string) string {
	if !r.usesMarkdownIt() || !strings.Contains(text, ":::") {
		return text
	}
	editor, code := markup.Edit(text, e.place("")), r.markdown.Code(text)
	var open []markup.Component
	for _, found := range containerMark().FindAllStringSubmatchIndex(text, -1) {
		name, title := text[found[4]:found[5]], strings.TrimSpace(text[found[6]:found[7]])
		switch last := len(open) - 1; {
		case code.Has(found[2]):
		case name != "":
			component := markup.Component{Name: name}
			if title != "" {
				component.Attributes = []markup.Attribute{{Name: "title", Value: title}}
			}
			editor.ReplaceBlock(found[2], found[3], component.Open())
			open = append(open, component)
		case last >= 0 && title == "":
			editor.ReplaceBlock(found[2], found[3], open[last].Close())
			open = open[:last]
		}
	}
	text = editor.String()
	for i := len(open) - 1; i >= 0; i-- { // the text's end closes them
		text += "\n\n" + open[i].Close() + "\n"
	}
	return text
}

// pairQuotes curls the quotes that pair, and apostrophes. The others stay straight.
func pairQuotes(text string, quotes []markup.Quote) {
	var open []int
	for i, q := range quotes {
		canOpen, canClose := q.Flanks(text)
		pair, alone := [2]string{"“", "”"}, "&quot;"
		if text[q.At] == '\'' {
			pair, alone = [2]string{"‘", "’"}, "’"
			if canOpen {
				alone = "&#39;"
			}
		}
		quotes[i].Curled = alone
		depth := -1
		for j, opener := range open {
			if text[quotes[opener].At] == text[q.At] {
				depth = j
			}
		}
		if canClose && depth >= 0 {
			quotes[open[depth]].Curled, quotes[i].Curled = pair[0], pair[1]
			open = open[:depth]
		} else if canOpen {
			open = append(open, i)
		}
	}
}

// markdownItAnchors numbers a heading that repeats from 2.
func (c *config) markdownItAnchors() func(markup.Heading) string {
	seen := map[string]int{}
	return func(h markup.Heading) string {
		id := slugize(c.anchorWords(h), c.number(keepCase, "markdown", "anchors", "case"))
		id = strings.ReplaceAll(id, "-", c.text("-", "markdown", "anchors", "separator"))
		seen[id]++
		if seen[id] > 1 {
			return id + "-" + c.text("", "markdown", "anchors", "collisionSuffix") + strconv.Itoa(seen[id])
		}
		return id
	}
}

// reportMarkdownIt names the plugins whose marks madness shows as they are typed.
func (r *reader) reportMarkdownIt() {
	known := regexp.MustCompile(`container|emoji|footnote|task|checkbox|katex|mathjax`)
	for _, plugin := range old.Get(r.values, "markdown", "plugins").Items {
		name := cmp.Or(old.Get(plugin, "name").Text, plugin.Text)
		if r.usesMarkdownIt() && !known.MatchString(name) {
			at := fault.Place{File: configFile, Line: plugin.Line}
			r.log.Add(at.Warning("the plugin "+name+" is not run", "look for its marks in the posts"))
		}
	}
}
