package dom

import (
	"bytes"
	"strings"
	"unicode"

	"golang.org/x/net/html"
)

// RawText joins all text below n, as it is.
func RawText(n *html.Node) string {
	if only := n.FirstChild; only != nil && only == n.LastChild && only.Type == html.TextNode {
		return only.Data
	}
	var out strings.Builder
	for part := range Tree(n) {
		if part.Type == html.TextNode {
			out.WriteString(part.Data)
		}
	}
	return out.String()
}

// Text is what a reader sees of n, on one line.
func Text(n *html.Node) string {
	return string(bytes.TrimSuffix(appendText(make([]byte, 0, 64), n), []byte(" ")))
}

func appendText(out []byte, n *html.Node) []byte {
	add := func(b byte) {
		if b != ' ' && (b < '\t' || b > '\r') {
			out = append(out, b)
		} else if len(out) > 0 && out[len(out)-1] != ' ' {
			out = append(out, ' ')
		}
	}
	if n.Type == html.TextNode {
		for i := range len(n.Data) {
			add(n.Data[i])
		}
		return out
	}
	if IsBlock(n) {
		add(' ')
	}
	for child := n.FirstChild; child != nil && !IsUnseen(n); child = child.NextSibling {
		out = appendText(out, child)
	}
	if IsBlock(n) || Is(n, "br", "td", "th") {
		add(' ')
	}
	return out
}

// IsUnseen reports whether n is an element whose content a page does not show as text.
func IsUnseen(n *html.Node) bool {
	return n.Type == html.ElementNode && (n.Data == "script" || n.Data == "style") ||
		Is(n, "template", "noscript", "iframe")
}

// Length counts words, and takes two characters for one in scripts that have no spaces.
func Length(text string) int {
	unspaced := 0
	for _, r := range text {
		if unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai) {
			unspaced++
		}
	}
	return max(len(strings.Fields(text)), unspaced/2)
}
