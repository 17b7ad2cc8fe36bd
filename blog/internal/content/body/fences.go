package body

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content/highlight"
	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
)

// diagram is both a language and the class in which Mermaid's script looks for bare text.
const diagram = "mermaid"

// dressFence gives code the title, numbers and marks that its fence asks for.
func dressFence(pre, code *html.Node) {
	if !dom.HasAttr(pre, markdown.FenceInfo) {
		return
	}
	fence := markdown.ReadFence(dom.Attr(pre, markdown.FenceInfo))
	dom.RemoveAttr(pre, markdown.FenceInfo)
	if fence.HasLines() && !dom.HasClass(code, diagram) {
		dom.Fill(code, dressLines(splitLines(code), fence)...)
	}
	if fence.Title == "" {
		return
	}
	box, figure := pre, dom.Element("figure", "class", "code-block")
	if dom.HasClass(pre.Parent, highlight.Class) && pre.Parent.Parent != nil && dom.IsAlone(pre) {
		box = pre.Parent
	}
	dom.Replace(box, figure)
	dom.Append(figure, dom.Append(dom.Element("figcaption"), dom.TextNode(fence.Title)), box)
}

// splitLines copies code into a span for each line, cutting the tokens that run over several.
func splitLines(code *html.Node) (lines []*html.Node) {
	ended := true
	for token := range code.ChildNodes() {
		whole := token.Data
		if token.Type != html.TextNode {
			whole = dom.RawText(token)
		}
		for text := range strings.Lines(whole) {
			if ended {
				lines = append(lines, dom.Element("span", "class", "line"))
			}
			piece := dom.TextNode(text)
			if token.Type == html.ElementNode {
				piece = dom.Append(dom.Shallow(token), piece)
			}
			dom.Append(lines[len(lines)-1], piece)
			ended = strings.HasSuffix(text, "\n")
		}
	}
	return lines
}

// dressLines keeps a number in an attribute, where no way of copying the code takes it along.
func dressLines(lines []*html.Node, fence markdown.Fence) []*html.Node {
	ranges, markedUpTo := fence.Marked, 0
	slices.SortFunc(ranges, func(a, b [2]int) int { return a[0] - b[0] })
	for i, line := range lines {
		for len(ranges) > 0 && ranges[0][0] <= i+1 {
			markedUpTo, ranges = max(markedUpTo, ranges[0][1]), ranges[1:]
		}
		if i < markedUpTo {
			rename(line, "mark") // which shows with no stylesheet too
			dom.AddClass(line, "hll")
		}
		if fence.Numbered {
			dom.SetAttr(line, highlight.LineNumber, strconv.Itoa(fence.FirstNumber+i))
		}
	}
	return lines
}

// HasCode reports whether rendered markup has code in a language.
func HasCode(markup, language string) bool {
	for _, rest, found := strings.Cut(markup, "<code "); found; _, rest, found = strings.Cut(rest, "<code ") {
		var tag string
		tag, rest, _ = strings.Cut(rest, ">")
		named := languageClass.FindStringSubmatch(strings.ReplaceAll(tag, `"`, " "))
		if named != nil && strings.EqualFold(named[1], language) {
			return true
		}
	}
	return false
}
