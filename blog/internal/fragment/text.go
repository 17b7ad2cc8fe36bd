package fragment

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// texter writes plain text. Lines are not wrapped, as mail and forums reflow them.
type texter struct {
	links   []string
	numbers map[string]int
}

func toText(root *html.Node) string {
	t := &texter{numbers: map[string]int{}}
	notes := takeFootnotes(root)
	blocks := t.blocks(root)
	for i, note := range notes {
		blocks = append(blocks, hang(fmt.Sprintf("[^%d] ", i+1), strings.Join(t.blocks(note), "\n\n")))
	}
	var list []string
	for i, link := range t.links {
		list = append(list, fmt.Sprintf("[%d] %s", i+1, link))
	}
	return strings.Join(append(blocks, strings.Join(list, "\n")), "\n\n")
}

func (t *texter) blocks(parent *html.Node) (blocks []string) {
	var run strings.Builder
	flush := func() {
		blocks = append(blocks, tidy(run.String()))
		run.Reset()
	}
	for n := range parent.ChildNodes() {
		if dom.IsBlock(n) || !dom.Is(n, "a") && dom.First(dom.Below(n), dom.IsBlock) != nil && !dom.IsUnseen(n) {
			flush()
			blocks = append(blocks, t.block(n))
		} else {
			run.WriteString(t.inline(n))
		}
	}
	flush()
	return slices.DeleteFunc(blocks, func(block string) bool { return strings.TrimSpace(block) == "" })
}

func (t *texter) block(n *html.Node) string {
	var lines []string
	switch {
	case dom.Is(n, "pre"):
		return indent("    ", strings.TrimRight(dom.RawText(n), "\n"))
	case dom.Is(n, "hr"):
		return "* * *"
	case dom.Is(n, "ul", "ol"):
		start, _ := strconv.Atoi(cmp.Or(dom.Attr(n, "start"), "1"))
		for i, item := range dom.All(n.ChildNodes(), func(n *html.Node) bool { return n.Type == html.ElementNode }) {
			marker := "- "
			if dom.Is(n, "ol") {
				marker = strconv.Itoa(start+i) + ". "
			}
			lines = append(lines, hang(marker, strings.Join(t.blocks(item), "\n")))
		}
		return strings.Join(lines, "\n")
	case dom.Is(n, "table"):
		return t.table(n)
	case captionOf(n) != nil:
		dropCaptionTitles(n)
		return strings.Join(t.blocks(n), "\n")
	}
	text := strings.Join(t.blocks(n), "\n\n")
	switch {
	case dom.IsHeading(n):
		return text + "\n" + strings.Repeat("-", uniseg.StringWidth(text))
	case dom.Is(n, "blockquote"):
		return indent("> ", text)
	case dom.Is(n, "figcaption", "caption") && text != "":
		return hang(captionLabel, text)
	case dom.Is(n, "dd"):
		return indent("    ", text)
	}
	return text
}

// outermost finds elements in n, or n itself, but none inside those: a table in a cell is written with that cell.
func outermost(n *html.Node, tags ...string) (found []*html.Node) {
	if dom.Is(n, tags...) {
		return []*html.Node{n}
	}
	for child := range n.ChildNodes() {
		found = append(found, outermost(child, tags...)...)
	}
	return found
}

// lineBreak stands for a br until the spaces around it have been folded.
const lineBreak = "\x00"

func (t *texter) inline(n *html.Node) string {
	switch {
	case n.Type == html.TextNode:
		return n.Data
	case footnoteMark(n) != "":
		return "[^" + footnoteMark(n) + "]"
	case dom.Is(n, "br"):
		return lineBreak
	case dom.Is(n, "input") && dom.HasAttr(n, "checked"):
		return "[x]"
	case dom.Is(n, "input") && dom.Attr(n, "type") == "checkbox":
		return "[ ]"
	case dom.Is(n, "img", "iframe", "video", "audio", "source") && dom.Attr(n, "src") != "":
		return "(" + cmp.Or(dom.Attr(n, "alt"), dom.Attr(n, "title"), strings.Replace(n.Data, "img", "image", 1)) +
			")" + t.cite(dom.Attr(n, "src"))
	case dom.IsUnseen(n):
		return ""
	}
	var inside strings.Builder
	for child := range n.ChildNodes() {
		inside.WriteString(t.inline(child))
		if dom.IsBlock(child) {
			inside.WriteByte(' ')
		}
	}
	text := inside.String()
	href := dom.Attr(n, "href")
	if dom.Is(n, "a") && href != "" && href[0] != '#' &&
		strings.TrimSpace(text) != strings.TrimPrefix(href, "mailto:") {
		return text + t.cite(href)
	}
	return text
}

// cite gives a link its number, the same each time.
func (t *texter) cite(link string) string {
	if t.numbers[link] == 0 {
		t.links = append(t.links, link)
		t.numbers[link] = len(t.links)
	}
	return fmt.Sprintf(" [%d]", t.numbers[link])
}

var (
	spaces = regexp.MustCompile(`\s+`)
	breaks = regexp.MustCompile(` ?\x00 ?`)
)

func tidy(text string) string {
	return strings.TrimSpace(breaks.ReplaceAllString(spaces.ReplaceAllString(text, " "), "\n"))
}

func indent(prefix, text string) string {
	var out strings.Builder
	out.Grow(len(text) + len(prefix)*(1+strings.Count(text, "\n")))
	bare, separator := strings.TrimSpace(prefix), ""
	for line := range strings.SplitSeq(text, "\n") {
		out.WriteString(separator)
		if line == "" {
			out.WriteString(bare)
		} else {
			out.WriteString(prefix)
			out.WriteString(line)
		}
		separator = "\n"
	}
	return out.String()
}

// hang starts text with a marker, and lines the rest up after it.
func hang(marker, text string) string {
	margin := strings.Repeat(" ", len(marker))
	return marker + strings.TrimPrefix(indent(margin, text), margin)
}
