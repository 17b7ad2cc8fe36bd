package fragment

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/JohannesKaufmann/html-to-markdown/v2/converter"
	"github.com/JohannesKaufmann/html-to-markdown/v2/plugin/base"
	"github.com/JohannesKaufmann/html-to-markdown/v2/plugin/commonmark"
	"github.com/JohannesKaufmann/html-to-markdown/v2/plugin/strikethrough"
	"github.com/JohannesKaufmann/html-to-markdown/v2/plugin/table"
	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/content/header"
	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
)

func markdownHeader(doc *content.Doc, url string) string {
	tags := make([]string, len(doc.Tags))
	for i, tag := range doc.Tags {
		tags[i] = header.Quote(tag.Name)
	}
	return fmt.Sprintf("---\ntitle: %s\ntags: [%s]\ncanonical_url: %s\n---\n\n", header.Quote(doc.Title), strings.Join(tags, ", "), header.Quote(url))
}

// markdowner converts block by block, and reads each result back. Where
// Markdown cannot say the same, the block stays HTML, so nothing is lost.
type markdowner struct {
	converter *converter.Converter
	reader    markdown.Converter
	verbatim  []string // Markdown that stands in the DOM as numbered words
}

const verbatimWord = "madnessverbatim"

var verbatimNumber = regexp.MustCompile(verbatimWord + `(\d+)x`)

func toMarkdown(root *html.Node) string {
	m := &markdowner{converter: converter.NewConverter(converter.WithPlugins(
		base.NewBasePlugin(), commonmark.NewCommonmarkPlugin(commonmark.WithListEndComment(false)),
		strikethrough.NewStrikethroughPlugin(), table.NewTablePlugin(table.WithCellPaddingBehavior(table.CellPaddingBehaviorMinimal))))}
	for _, tag := range []string{"kbd", "sub", "sup", "mark", "abbr", "ins", "u", "small"} {
		m.converter.Register.RendererFor(tag, converter.TagTypeInline, keepTags, converter.PriorityEarly)
	}
	notes := takeFootnotes(root)
	blocks := m.blocks(root)
	for i, note := range notes {
		blocks = append(blocks, fmt.Sprintf("[^%d]: %s", i+1, strings.ReplaceAll(strings.Join(m.blocks(note), "\n\n"), "\n", "\n    ")))
	}
	return verbatimNumber.ReplaceAllStringFunc(strings.Join(blocks, "\n\n"), func(word string) string {
		if i, err := strconv.Atoi(word[len(verbatimWord) : len(word)-1]); err == nil && i < len(m.verbatim) {
			return m.verbatim[i]
		}
		return word
	})
}

func keepTags(context converter.Context, w converter.Writer, n *html.Node) converter.RenderStatus {
	start, end, _ := strings.Cut(dom.Outer(dom.Shallow(n)), "</")
	_, _ = w.WriteString(start) // it is a buffer
	context.RenderChildNodes(context, w, n)
	_, _ = w.WriteString("</" + end)
	return converter.RenderSuccess
}

// takeFootnotes removes the list of footnotes, and returns each one.
func takeFootnotes(root *html.Node) (notes []*html.Node) {
	for _, list := range dom.All(dom.Below(root), func(n *html.Node) bool { return dom.Attr(n, "role") == "doc-endnotes" && dom.HasClass(n, "footnotes") }) {
		for _, back := range dom.All(dom.Below(list), func(n *html.Node) bool { return dom.HasClass(n, "footnote-backref") }) {
			if before := back.PrevSibling; before != nil && before.Type == html.TextNode {
				before.Data = strings.TrimSuffix(before.Data, "\u00a0")
			}
			dom.Remove(back)
		}
		if items := dom.First(list.ChildNodes(), dom.Tagged("ol")); items != nil {
			notes = append(notes, dom.All(items.ChildNodes(), dom.Tagged("li"))...)
			dom.Remove(list)
		}
	}
	return notes
}

// footnoteMark returns the number of a footnote that n refers to in place, or "".
func footnoteMark(n *html.Node) string {
	if link := n.FirstChild; dom.Is(n, "sup") && link != nil && dom.HasClass(link, "footnote-ref") && strings.HasPrefix(dom.Attr(link, "href"), "#") {
		return dom.Text(link)
	}
	return ""
}

// protect swaps what the converter would escape or drop for a word.
func (m *markdowner) protect(root *html.Node) {
	for _, n := range slices.Collect(dom.Below(root)) {
		var text string
		switch {
		case footnoteMark(n) != "":
			text = "[^" + footnoteMark(n) + "]"
		case dom.HasClass(n, markdown.MathClass):
			text = dom.RawText(n)
		case dom.Is(n, "input") && dom.Attr(n, "type") == "checkbox" && dom.HasAttr(n, "checked"):
			text = "[x]"
		case dom.Is(n, "input") && dom.Attr(n, "type") == "checkbox":
			text = "[ ]"
		default:
			continue
		}
		word := dom.TextNode(verbatimWord + strconv.Itoa(len(m.verbatim)) + "x")
		if m.verbatim = append(m.verbatim, text); dom.IsBlock(n) {
			word = dom.Append(dom.Element("p"), word)
		}
		dom.Replace(n, word)
	}
}

// blocks looks through elements that only wrap, so that code in them is fenced.
func (m *markdowner) blocks(parent *html.Node) (blocks []string) {
	run := dom.Element("p")
	flush := func() {
		if dom.First(run.ChildNodes(), func(n *html.Node) bool { return !dom.IsBlank(n) }) != nil {
			blocks = append(blocks, m.block(run))
		}
		run = dom.Element("p")
	}
	for _, n := range dom.Children(parent) {
		switch {
		case dom.Is(n, "div", "section", "article", "aside", "main", "header", "footer", "center", "figure", "figcaption"):
			flush()
			blocks = append(blocks, m.blocks(n)...)
		case dom.IsBlock(n) || dom.IsUnseen(n) || dom.Is(n, "video", "audio", "object"):
			flush()
			blocks = append(blocks, m.block(n))
		default:
			dom.Append(run, n)
		}
	}
	flush()
	return slices.DeleteFunc(blocks, func(block string) bool { return block == "" })
}

func (m *markdowner) block(n *html.Node) string {
	holder := dom.Append(dom.Element("div"), dom.Clone(n))
	m.protect(holder)
	want := substanceOf(holder)
	if converted, err := m.converter.ConvertNode(dom.Clone(holder)); err == nil {
		again, err := m.reader.HTML(string(converted), markdown.Options{})
		if root, unparsed := dom.Parse(again); err == nil && unparsed == nil && substanceOf(root) == want {
			return string(converted)
		}
	}
	if dom.Is(n, "script", "style") {
		return dom.Outer(n)
	}
	// A blank line would end the HTML, and Markdown would take over.
	return blankLine.ReplaceAllString(dom.Inner(holder), "&#10;$1")
}

var blankLine = regexp.MustCompile(`(?m)\n([ \t]*)$`)

// substance is what must survive a conversion.
type substance struct{ text, links, code, embeds string }

func substanceOf(root *html.Node) (s substance) {
	root = dom.Clone(root)
	dom.Remove(dom.All(dom.Below(root), func(n *html.Node) bool { return dom.Is(n, "figcaption") && dom.Is(n.PrevSibling, "img") })...)
	s.text = strings.Join(strings.Fields(dom.Text(root)), "")
	dom.Relink(root, func(_ *html.Node, link string) string {
		s.links += address.Unescape(link) + "\n"
		return link
	})
	for n := range dom.Below(root) {
		switch {
		case dom.Is(n, "pre"):
			s.code += strings.TrimRight(dom.RawText(n), "\n") + "\x00"
		case dom.Is(n, "code") && !dom.Is(n.Parent, "pre"):
			s.code += dom.Text(n) + "\x00"
		case dom.IsUnseen(n) || dom.Is(n, "video", "audio", "object", "embed", "details", "table", "dl", "form") || n.Namespace != "":
			s.embeds += n.Data + " "
		}
	}
	return s
}
