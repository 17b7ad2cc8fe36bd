// Package kramdown rewrites what kramdown reads and CommonMark does not. All other bytes stay.
package kramdown

import (
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
)

// Options are a site's settings for kramdown.
type Options struct {
	Classic     bool // its own dialect, not GitHub's
	HardWrap    bool // each newline is a break
	ParseHTML   bool // what is in blocks of HTML is Markdown
	SmartQuotes bool
	Levels      string // of a table of contents, as in 2..3 or 2,3
}

// Result is a converted text.
type Result struct {
	Text    string
	HasMath bool
	Unread  []string // what stays as written, though kramdown gave it a meaning
	Unlike  []Unlike
}

// Unlike is something that stays as written, since kramdown showed it as nobody meant it.
type Unlike struct{ Written, On string }

func (p *pass) differs(written, on string) {
	p.result.Unlike = append(p.result.Unlike, Unlike{written, on})
}

// A pass is one change to a text. Each sees the result of the one before.
type pass struct {
	*markup.Editor
	Options
	markdown *markup.Markdown
	result   *Result
	code     markup.Code
	raw      markup.Code // blocks of HTML
	blocks   []ast.Node  // of words, once a step has asked
}

// Convert rewrites a text.
func Convert(text string, markdown *markup.Markdown, options Options) Result {
	result := Result{Text: text}
	p := pass{Options: options, markdown: markdown, result: &result}
	steps := []func(*pass){
		(*pass).openFence, (*pass).extensions, (*pass).htmlBlocks, (*pass).loneTags, (*pass).comments,
		(*pass).attributeLists, (*pass).blockMarks, (*pass).numbers, (*pass).tables, (*pass).underlines,
		(*pass).destinations, (*pass).strayTags, (*pass).tagsInWords, (*pass).shownLists, (*pass).inlines,
		(*pass).quotes, (*pass).math, (*pass).dollars, (*pass).braces, (*pass).addresses, (*pass).pictures,
		(*pass).breaks, (*pass).abbreviations, (*pass).spaces,
	}
	for _, step := range steps {
		p.start()
		step(&p)
		result.Text = p.String()
	}
	anchors := anchors{classic: options.Classic, seen: map[string]int{}}
	result.Text = markdown.PinAnchors(result.Text, anchors.next)
	p.start()
	p.contents(anchors.given)
	result.Text = p.String()
	return result
}

// start looks for the code again only if the text has changed.
func (p *pass) start() {
	if p.Editor == nil || p.Text != p.result.Text {
		p.code = p.markdown.Code(p.result.Text)
		p.raw = RawHTML(p.result.Text, p.code)
		p.blocks = nil
	}
	p.Editor = markup.Edit(p.result.Text, fault.Place{})
}

// prose finds each paragraph, heading, item and cell.
func (p *pass) prose() []ast.Node {
	if p.blocks == nil {
		p.markdown.Walk(p.Text, func(n ast.Node) {
			if markup.HoldsWords(n) {
				p.blocks = append(p.blocks, n)
			}
		})
	}
	return p.blocks
}

func (p *pass) isMarkdown(offset int) bool { return !p.code.Has(offset) && !p.raw.Has(offset) }

// match is where an expression and each of its groups are.
type match struct {
	text       string
	start, end int
	offsets    []int
}

func (m match) span(group int) markup.Span {
	return markup.Span{Start: m.offsets[2*group], End: m.offsets[2*group+1]}
}

func (m match) group(n int) string { return m.text[max(m.span(n).Start, 0):max(m.span(n).End, 0)] }

// matches compiles an expression only for a text that has its clue.
func matches(text, clue, expression string) []match {
	if !strings.Contains(text, clue) {
		return nil
	}
	var all []match
	for _, offsets := range regexp.MustCompile(expression).FindAllStringSubmatchIndex(text, -1) {
		all = append(all, match{text, offsets[0], offsets[1], offsets})
	}
	return all
}

// find returns the matches whose first mark is in Markdown, and not escaped.
func (p *pass) find(clue, expression string) []match {
	return slices.DeleteFunc(matches(p.Text, clue, expression), func(m match) bool {
		first := m.end - len(strings.TrimLeft(m.group(0), " \t\n"))
		return !p.isMarkdown(first) || strings.HasSuffix(p.Text[:m.start], `\`)
	})
}

// line is one of a text's, without its newline.
type line struct {
	text       string
	start, end int
}

func (l line) margin() string { return l.text[:len(l.text)-len(strings.TrimLeft(l.text, " \t>"))] }

func (l line) content() string { return strings.TrimSpace(l.text[len(l.margin()):]) }

func lines(text string) iter.Seq[line] {
	return func(yield func(line) bool) {
		start := 0
		for whole := range strings.Lines(text) {
			bare := strings.TrimSuffix(whole, "\n")
			if !yield(line{bare, start, start + len(bare)}) {
				return
			}
			start += len(whole)
		}
	}
}

// isProse reports whether a line starts in Markdown.
func (p *pass) isProse(l line) bool {
	return l.content() != "" && p.isMarkdown(l.start+len(l.margin()))
}
