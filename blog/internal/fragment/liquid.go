package fragment

import (
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
)

// liquid writes Markdown for dev.to, which passes it through Liquid.
type liquid struct {
	opener *regexp.Regexp
	swaps  []string // pairs of a word that stands in the DOM, and what it stands for
}

const liquidWord = "madnessliquid"

func (r *renderer) toLiquidMarkdown(doc *content.Doc, root *html.Node) string {
	// A lone brace opens a tag too, if what comes next starts with one.
	l := &liquid{opener: regexp.MustCompile(`(\{[{%]+|\{$)|(\{)(` + liquidWord + `)`)}
	dom.Relink(root, func(_ *html.Node, link string) string {
		return strings.NewReplacer("{", "%7B", "}", "%7D", "`", "%60").Replace(link)
	})
	l.protect(root)
	text := r.toMarkdown(doc, root)

	// dev.to shields whatever stands between such marks, and a shield inside a shield is an error.
	code := regexp.MustCompile("(?s)~~~.*?~~~|```.*?```|``.+?``|`.+?`")
	var out strings.Builder
	done := 0
	for _, span := range code.FindAllStringIndex(text, -1) {
		out.WriteString(l.shield(text[done:span[0]]))
		out.WriteString(text[span[0]:span[1]])
		done = span[1]
	}
	out.WriteString(l.shield(text[done:]))
	return strings.NewReplacer(l.swaps...).Replace(out.String())
}

func (l *liquid) shield(prose string) string {
	return l.opener.ReplaceAllString(prose, "{% raw %}$1$2{% endraw %}$3")
}

func (l *liquid) word(meaning string) string {
	word := fmt.Sprintf("%s%dx", liquidWord, len(l.swaps))
	l.swaps = append(l.swaps, word, meaning)
	return word
}

// protect swaps formulas for words, and likewise whatever would mislead dev.to about where code ends.
func (l *liquid) protect(parent *html.Node) {
	for _, n := range dom.Children(parent) {
		switch {
		case n.Type == html.TextNode && strings.ContainsAny(n.Data, "`~"):
			n.Data = strings.NewReplacer("`", l.word("&#96;"), "~~~", l.word("&#126;&#126;&#126;")).Replace(n.Data)
		case isTeX(n):
			l.swap(n, katex(n))
		case dom.Is(n, "pre", "code") && misleads(n):
			l.swap(n, l.shield(codeAsHTML(n)))
		case !dom.Is(n, "pre", "code") && !dom.IsUnseen(n):
			l.protect(n)
		}
	}
}

func (l *liquid) swap(n *html.Node, meaning string) {
	word := dom.TextNode(l.word(meaning))
	if dom.IsBlock(n) {
		word = dom.Append(dom.Element("p"), word)
	}
	dom.Replace(n, word)
}

func misleads(code *html.Node) bool {
	text := dom.RawText(code)
	return strings.Contains(text, "```") || strings.Contains(text, "~~~") || strings.Contains(text, "endraw") ||
		dom.Is(code, "code") && strings.Contains(text, "`")
}

// codeAsHTML gives one line, with nothing in it that Markdown reads.
func codeAsHTML(code *html.Node) string {
	var text strings.Builder
	for _, r := range dom.RawText(code) {
		if strings.ContainsRune("\n&<>`~*_[]\\|", r) {
			fmt.Fprintf(&text, "&#%d;", r)
		} else {
			text.WriteRune(r)
		}
	}
	if dom.Is(code, "pre") {
		return "<pre><code>" + text.String() + "</code></pre>"
	}
	return "<code>" + text.String() + "</code>"
}
