package body

import (
	"errors"
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content/highlight"
	"madness/blog/internal/dom"
)

var (
	languageClass = regexp.MustCompile(`(?:^|\s)language-[{.]*([^\s,{}:]+)`)
	pelicanMarker = regexp.MustCompile(`^:::([\w+#-]+) *\n`)
)

// colouring is the work on the code of one source.
type colouring struct {
	*Draft
	budget highlight.Budget
	blocks []block
}

type block struct {
	language  string
	lines     int
	tooCostly bool
}

// colourCode highlights fenced code, and the original's pygmentize divs.
func colourCode(d *Draft) {
	c := &colouring{Draft: d}
	defer c.warnOfPlainCode()
	for _, n := range dom.All(dom.Below(d.Root), dom.Tagged("div", "code")) {
		switch {
		case dom.Is(n, "div") && dom.HasClass(n, "pygmentize"):
			code := dom.Append(dom.Element("code"), dom.TextNode(strings.TrimPrefix(dom.RawText(n), "\n")))
			if language := strings.TrimSpace(dom.Attr(n, "data-language")); language != "" {
				dom.SetAttr(code, "class", "language-"+language)
			}
			dom.Fill(n, dom.Append(dom.Element("pre"), code))
			c.colour(code)
		case dom.Is(n, "code") && dom.Is(n.Parent, "pre") && n.Parent.Parent != nil && dom.IsAlone(n):
			c.colour(n)
			dressFence(n.Parent, n)
		}
	}
}

func (c *colouring) colour(code *html.Node) {
	text := code.FirstChild
	if text == nil || text != code.LastChild || text.Type != html.TextNode {
		return
	}
	marker := pelicanMarker.FindStringSubmatch(text.Data)
	if marker != nil && !dom.HasAttr(code, "class") && c.renderer.highlighter.Knows(marker[1]) {
		text.Data = text.Data[len(marker[0]):]
		dom.SetAttr(code, "class", "language-"+marker[1])
	}
	language := languageClass.FindStringSubmatch(dom.Attr(code, "class"))
	if language != nil && strings.EqualFold(language[1], diagram) {
		dom.AddClass(code, diagram)
		return
	}
	if language == nil || !c.renderer.Settings.Highlight {
		return
	}
	spans, err := c.renderer.highlighter.Spans(language[1], text.Data, &c.budget)
	tooCostly := errors.Is(err, highlight.ErrTooCostly)
	c.blocks = append(c.blocks, block{language[1], strings.Count(text.Data, "\n"), tooCostly})
	if err == nil {
		pre, box := code.Parent, dom.Element("div", "class", highlight.Class)
		dom.Fill(code, spans...)
		dom.SetAttr(pre, "tabindex", "0") // so that a keyboard can scroll it
		dom.Replace(pre, box)
		dom.Append(box, pre)
	}
}
