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

	"madness/blog/internal/content"
	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// markdowner converts block by block, and reads each result back. Where
// Markdown cannot say the same, the block stays HTML, so nothing is lost.
type markdowner struct {
	converters []*converter.Converter // in the order to try
	reader     markdown.Converter
	verbatim   []string // Markdown that stands in the DOM as numbered words
	effort     int      // so far
	tooLarge   bool     // a block stays HTML for the effort that it would take

	htmlNotes bool // footnotes stay as they are
	lostNote  bool // a footnote's mark is in HTML, where Markdown would not see it
}

const verbatimWord = "madnessverbatim"

var verbatimNumber = regexp.MustCompile(verbatimWord + `(\d+)x`)

func newConverter(keptAsTags ...string) *converter.Converter {
	c := converter.NewConverter(converter.WithPlugins(
		base.NewBasePlugin(), commonmark.NewCommonmarkPlugin(commonmark.WithListEndComment(false)),
		strikethrough.NewStrikethroughPlugin(),
		table.NewTablePlugin(table.WithCellPaddingBehavior(table.CellPaddingBehaviorMinimal))))
	for _, tag := range append(keptAsTags, "kbd", "sub", "sup", "mark", "abbr", "ins", "u", "small") {
		c.Register.RendererFor(tag, converter.TagTypeInline, keepTags, converter.PriorityEarly)
	}
	return c
}

func (r *renderer) toMarkdown(doc *content.Doc, root *html.Node) string {
	m := &markdowner{converters: []*converter.Converter{newConverter(), newConverter("strong", "b", "em", "i", "del")}}
	text := dom.Clone(root)
	notes := takeFootnotes(text)
	blocks := m.blocks(text)
	for i, note := range notes {
		blocks = append(blocks,
			fmt.Sprintf("[^%d]: %s", i+1, strings.TrimSpace(indent("    ", strings.Join(m.blocks(note), "\n\n")))))
	}
	m.htmlNotes = m.lostNote
	if m.htmlNotes {
		blocks = m.blocks(root)
	}
	if m.tooLarge {
		problem := "this post is too large to convert to Markdown, so parts stay HTML"
		r.log.Add(fault.Place{File: doc.Name}.Warning(problem,
			"split the post or its largest table, or use --summary"))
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

func (m *markdowner) word(verbatim string) string {
	m.verbatim = append(m.verbatim, verbatim)
	return verbatimWord + strconv.Itoa(len(m.verbatim)-1) + "x"
}

var (
	destination = strings.NewReplacer(" ", "%20", "(", "%28", ")", "%29", "<", "%3C",
		">", "%3E", `\`, "%5C", `"`, "%22", "|", "%7C", "\n", "", "\t", "")
	alignment = regexp.MustCompile(`text-align:\s*(\w+)`)
)

// protect swaps what the converter would escape, re-encode or drop for a word.
func (m *markdowner) protect(root *html.Node) {
	defer dom.Relink(root, func(_ *html.Node, link string) string { return m.word(destination.Replace(link)) })
	for _, n := range slices.Collect(dom.Below(root)) {
		if found := alignment.FindStringSubmatch(dom.Attr(n, "style")); found != nil && dom.Is(n, "th") {
			dom.SetAttr(n, "align", found[1])
		}
		var text string
		switch {
		case footnoteMark(n) != "" && !m.htmlNotes:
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
		word := dom.TextNode(m.word(text))
		if dom.IsBlock(n) {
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
		case isFootnoteList(n):
			flush()
			blocks = append(blocks, asHTML(n))
		case dom.Is(n, "blockquote"):
			flush()
			blocks = append(blocks, indent("> ", strings.Join(m.blocks(n), "\n\n")))
		case captionOf(n) != nil:
			flush()
			blocks = append(blocks, m.figure(n)...)
		case dom.Is(n, "figcaption"):
			flush()
			blocks = append(blocks, m.caption(n))
		case dom.Is(n, "div", "section", "article", "aside", "main", "header", "footer", "center", "figure"):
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
	if cost := effort(n); m.effort+cost <= maxEffort {
		m.effort += cost
		if converted, ok := m.convert(n); ok {
			return converted
		}
	} else {
		m.tooLarge = true
	}
	m.lostNote = m.lostNote || dom.First(dom.Tree(n), func(n *html.Node) bool { return footnoteMark(n) != "" }) != nil
	return asHTML(n)
}

func (m *markdowner) convert(n *html.Node) (string, bool) {
	if dom.Is(n, "table") && dom.First(dom.Below(n), isPipedFormula) != nil {
		return "", false
	}
	holder := dom.Append(dom.Element("div"), dom.Clone(n))
	m.protect(holder)
	m.protectPipes(holder)
	want := substanceOf(holder)
	for _, c := range m.converters {
		converted, err := c.ConvertNode(dom.Clone(holder))
		again, unread := m.reader.HTML(string(converted), markdown.Options{})
		if unread != nil { // it passed a limit, and so may the next block
			m.effort, m.tooLarge = maxEffort, true
			break
		}
		root, excess := dom.ParseLimited(again, len(converted), new(dom.Supply))
		if err == nil && excess == nil && substanceOf(root) == want {
			return string(converted), true
		}
	}
	return "", false
}

func asHTML(n *html.Node) string {
	if dom.Is(n, "script", "style") {
		return dom.Outer(n)
	}
	// A blank line would end the HTML, and Markdown would take over.
	return blankLine.ReplaceAllString(dom.Outer(n), "&#10;$1")
}

var blankLine = regexp.MustCompile(`(?m)\n([ \t]*)$`)

// substance is what must survive a conversion.
type substance struct{ text, links, code, embeds string }

func substanceOf(root *html.Node) (s substance) {
	root = dom.Clone(root)
	dom.Remove(dom.All(dom.Below(root), func(n *html.Node) bool {
		return dom.Is(n, "figcaption") && dom.Is(n.PrevSibling, "img")
	})...)
	s.text = dom.Text(root)
	var links, code, embeds strings.Builder
	dom.Relink(root, func(_ *html.Node, link string) string {
		links.WriteString(link + "\n")
		return link
	})
	for n := range dom.Below(root) {
		switch {
		case dom.Is(n, "pre"):
			code.WriteString(strings.TrimRight(dom.RawText(n), "\n") + "\x00")
		case dom.Is(n, "code") && !dom.Is(n.Parent, "pre"):
			code.WriteString(dom.Text(n) + "\x00")
		case dom.IsUnseen(n) || dom.Is(n, "video", "audio", "object", "embed", "details", "table", "dl", "form") ||
			n.Namespace != "":
			embeds.WriteString(n.Data + " ")
		}
	}
	s.links, s.code, s.embeds = links.String(), code.String(), embeds.String()
	return s
}
