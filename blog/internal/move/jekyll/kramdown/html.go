package kramdown

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/move/markup"
)

const blockElements = ` address article aside audio blockquote canvas center dd details div dl dt fieldset figcaption
	figure footer form h1 h2 h3 h4 h5 h6 header hr iframe li main nav noscript object ol p pre script section style
	summary svg table tbody td tfoot th thead tr ul video `

func isBlock(name string) bool {
	return name != "" && slices.Contains(strings.Fields(blockElements), name)
}

// startsBlock returns the name of the block element whose tag, of either kind, starts a text.
func startsBlock(text string) string {
	rest, isTag := strings.CutPrefix(text, "<")
	rest = strings.TrimPrefix(rest, "/")
	name := strings.ToLower(rest[:strings.IndexAny(rest+" ", " \t\n/>")])
	if !isTag || !isBlock(name) {
		return ""
	}
	return name
}

// RawHTML finds the blocks of HTML, which kramdown reads up to their end tags, and CommonMark up to a
// blank line. It passes over those that hold Markdown, and those that never end.
func RawHTML(text string, code markup.Code) []markup.Span {
	var spans []markup.Span
	end, unended := 0, map[string]bool{}
	for l := range lines(text) {
		start := l.end - len(strings.TrimLeft(l.text, " \t"))
		name := startsBlock(text[start:l.end])
		if start < end || name == "" || unended[name] || text[start+1] == '/' || code.Has(start) {
			continue
		}
		length, hasMarkdown := elementLength(text[start:], name)
		unended[name] = length == 0 && !hasMarkdown
		if length > 0 {
			end = start + length
			spans = append(spans, markup.Span{Start: start, End: end})
		}
	}
	return spans
}

// elementLength is 0 for an element that has no end, or that asks for Markdown.
func elementLength(text, name string) (length int, hasMarkdown bool) {
	tokens := html.NewTokenizer(strings.NewReader(text))
	for depth := 0; tokens.Next() != html.ErrorToken; {
		length += len(tokens.Raw())
		token := tokens.Token()
		if slices.ContainsFunc(token.Attr, func(a html.Attribute) bool { return a.Key == "markdown" && a.Val != "0" }) {
			return 0, true
		}
		switch {
		case token.Data == name && token.Type == html.StartTagToken && name != "hr":
			depth++
		case token.Data == name && token.Type == html.EndTagToken:
			depth--
		}
		if depth == 0 {
			return length, false
		}
	}
	return 0, false
}

// htmlBlocks makes each block of HTML end where kramdown ended it.
func (p *pass) htmlBlocks() {
	for _, block := range p.raw {
		if !p.ParseHTML {
			p.closeGaps(block)
		}
		rest, after, _ := strings.Cut(p.Text[block.End:], "\n")
		next, _, _ := strings.Cut(after, "\n")
		next = strings.TrimSpace(next)
		if strings.TrimSpace(rest) == "" && next != "" && startsBlock(next) == "" && !strings.HasPrefix(next, "<!--") {
			p.Replace(block.End+len(rest), block.End+len(rest), "\n")
		}
	}
}

// closeGaps takes out the blank lines after which CommonMark would read Markdown.
func (p *pass) closeGaps(block markup.Span) {
	text := p.Text[block.Start:block.End]
	if name := startsBlock(text); name == "pre" || name == "script" || name == "style" {
		return // these go on to their end tags in CommonMark too
	}
	for _, gap := range matches(text, "\n", `\n(?:[ \t]*\n)+`) {
		before, after := text[:gap.start], text[gap.end:]
		start, end := block.Start+gap.start, block.Start+gap.end
		switch {
		case strings.LastIndex(before, "<pre") > strings.LastIndex(before, "</pre"):
			p.Replace(start, end-1, strings.ReplaceAll(text[gap.start:gap.end-1], "\n", "&#10;"))
		case !resumesHTML(after):
			p.Replace(start, end, "\n")
		}
	}
}

func resumesHTML(text string) bool {
	bare := strings.TrimLeft(text, " ")
	onlyInKramdown := strings.Fields("audio canvas noscript object svg video pre script style")
	return len(text)-len(bare) < 4 && startsBlock(bare) != "" && !slices.Contains(onlyInKramdown, startsBlock(bare))
}

// ImageSources finds the addresses of the pictures outside code, in Markdown and in HTML.
func ImageSources(text string, code markup.Code) []markup.Span {
	var spans []markup.Span
	for _, m := range slices.Concat(
		matches(text, "![", `!\[(?:[^\[\]]|\[[^\]]*\])*\]\(\s*<?([^\s)>]+)`),
		matches(text, "<img", `<img\s(?:[^>]*\s)?src=["']?([^\s"'>]+)`),
	) {
		if !code.Has(m.start) {
			spans = append(spans, m.span(1))
		}
	}
	return spans
}
