package markdown

import (
	"bytes"
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// rawBlock is CommonMark's HTML block, with two differences. The original's
// pygmentize div runs to its end tag, over blank lines. A divider that starts
// a sentence leaves the sentence as Markdown.
type rawBlock struct{ parser.BlockParser }

var (
	pygmentize      = regexp.MustCompile(`(?i)<div\s[^>]*class\s*=\s*["']?[^"'>]*\bpygmentize\b`)
	dividerThenText = regexp.MustCompile(`(?i)^\s*<!--\s*(more|read more|pelican_\w+_summary)\s*-->\s*[^\s<]`)

	// rawUntil holds the offset of the end tag of the latest pygmentize div.
	rawUntil = parser.NewContextKey()
)

func (b rawBlock) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	line, at := reader.PeekLine()
	if dividerThenText.Match(line) {
		return nil, parser.NoChildren
	}
	node, state := b.BlockParser.Open(parent, reader, context)
	if node != nil {
		noteCode(node, reader.Source(), at, context)
	}
	return node, state
}

func (b rawBlock) Continue(node ast.Node, reader text.Reader, context parser.Context) parser.State {
	line, at := reader.PeekLine()
	end, _ := context.Get(rawUntil).(int)
	if at.Start > end && leavesHTML(node.(*ast.HTMLBlock), line, reader.Source()) {
		return parser.Close
	}
	noteCode(node, reader.Source(), at, context)
	if at.Start > end {
		return b.BlockParser.Continue(node, reader, context)
	}
	node.Lines().Append(at)
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}

func noteCode(node ast.Node, source []byte, line text.Segment, context parser.Context) {
	if node.(*ast.HTMLBlock).HTMLBlockType < ast.HTMLBlockType6 { // a comment, or raw already
		return
	}
	if found := pygmentize.FindAllIndex(source[line.Start:line.Stop], -1); found != nil {
		start := line.Start + found[len(found)-1][1]
		code, _, closed := bytes.Cut(source[start:], []byte("</div"))
		meterOf(context).spend(2*len(code), start, unclosed)
		if closed {
			context.Set(rawUntil, start+len(code))
		}
	}
}

var rawCode = regexp.MustCompile(`(?s)(` + pygmentize.String() + `[^>]*>)(.*?)(</div)`)

// escapeRawCode keeps the <stdio.h> in a pygmentize div from becoming a tag.
func escapeRawCode(markup string) string {
	if !strings.Contains(markup, "pygmentize") {
		return markup
	}
	return rawCode.ReplaceAllStringFunc(markup, func(div string) string {
		parts := rawCode.FindStringSubmatch(div)
		code := strings.TrimSpace(parts[2])
		if strings.HasSuffix(code, "</pre>") || strings.HasSuffix(code, "</code>") {
			return div
		}
		return parts[1] + strings.ReplaceAll(parts[2], "<", "&lt;") + parts[3]
	})
}
