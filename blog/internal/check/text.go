package check

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/content/body"
	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// slip is Markdown as it looks when it has not been read as such.
type slip struct {
	name    string
	sign    string // what every match holds, which is quicker to look for
	pattern *regexp.Regexp
	remedy  string
}

var slips = sync.OnceValue(func() []slip {
	const belowHTML = "leave a blank line below any HTML above it"
	const spaces = "write a space in its address as %20, and " + belowHTML
	return []slip{
		{"heading", "#", regexp.MustCompile(`(?m)^(#{1,6} +[\pL\pN]|#{2,6}\pL)[\pL\pN ]*`),
			"put a space after the #, and " + belowHTML},
		{"image", "](", regexp.MustCompile(`!\[[^\[\]\n]*\]\([^()\n]+\)`), spaces},
		{"link", "](", regexp.MustCompile(`\B\[[^\[\]\n]+\]\([^()\n]*(/|#|\.\pL)[^()\n]*\)`), spaces},
		{"link", "](", regexp.MustCompile(`\B\[[^\[\]\n]+\]\($`), spaces}, // the address became a bare link
		{"footnote", "[^", regexp.MustCompile(`\[\^\d+\]`), "add the note, and " + belowHTML},
		{"code fence", "```", regexp.MustCompile("(?m)^```\\w*$"), belowHTML},
		{"table", "|", regexp.MustCompile(`(?m)^\|( *:?-{3,}:? *\|)+`),
			"give this row as many cells as the first, and " + belowHTML},
		{"bold text", "**", regexp.MustCompile(`\B\*\*\pL[^*\n]*\*\*\B`),
			"leave no space inside the stars, and " + belowHTML},
	}
})

// strayMarkdown points at Markdown that a reader would see as it was typed.
func (c *checker) strayMarkdown(doc *content.Doc) {
	if doc.Text().Format != body.Markdown {
		return
	}
	page := doc.Body().Page
	texts := sync.OnceValue(func() []string { return proseOf(page) })
	source := sync.OnceValue(func() string { return c.plan.Site.Renderer.Prose(doc.Text()) })
	reported := map[int]bool{}
	for _, s := range slips() {
		if !strings.Contains(page, s.sign) {
			continue
		}
		for _, found := range s.matches(texts()) {
			before, _, written := strings.Cut(source(), found)
			line := doc.Text().Line + strings.Count(before, "\n")
			isEscaped := strings.HasSuffix(strings.TrimSuffix(before, "!"), `\`)
			hasTemplateTag := strings.Contains(found, "{{") ||
				strings.Contains(found, "{%") // which has its own warning
			if !written || reported[line] || isEscaped || hasTemplateTag {
				continue
			}
			reported[line] = true
			problem := fmt.Sprintf("this %s came out as text: %.80s", s.name, strings.TrimSpace(found))
			c.log.Add(fault.Place{File: doc.Name, Line: line}.Warning(problem, s.remedy))
		}
	}
}

// matches are few, since each is then looked for in the source.
func (s slip) matches(texts []string) (found []string) {
	const most = 10
	for _, text := range texts {
		if strings.Contains(text, s.sign) {
			found = append(found, s.pattern.FindAllString(text, most-len(found))...)
		}
	}
	return slices.Compact(found)
}

// proseOf lists the pieces of text outside code and formulas.
func proseOf(markup string) (texts []string) {
	isVerbatim := func(n *html.Node) bool {
		return dom.IsUnseen(n) || dom.Is(n, "code", "pre", "kbd", "samp", "tt", "textarea") || n.Namespace != "" ||
			dom.HasClass(n, markdown.MathClass) || dom.HasClass(n, "mermaid")
	}
	root, _ := dom.Parse(markup) // it has been parsed once already
	for n := range dom.Below(root) {
		if n.Type != html.TextNode || dom.First(n.Ancestors(), isVerbatim) != nil {
			continue
		}
		if before := n.PrevSibling; before != nil && !dom.IsBlock(before) {
			texts = append(texts, " "+n.Data) // it starts no line
		} else {
			texts = append(texts, n.Data)
		}
	}
	return texts
}

// headerImage finds a broken picture for link previews, which no page need show.
func (c *checker) headerImage(doc *content.Doc) {
	field, named := doc.Image()
	if !named {
		return
	}
	link := doc.Body().Image
	sitePath, inSite := c.base.PathOf(link)
	if link != "" && inSite && !address.IsExternal(link) && !c.plan.Site.Renderer.Site.Has(sitePath) {
		problem := "broken image: the site has no " + sitePath
		c.log.Add(doc.At(field).Warning(problem, "add the file, or correct "+field.Key))
	}
}
