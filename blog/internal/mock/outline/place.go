package outline

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// inside returns the nodes in and below n that pass the test, leaving out
// icons and what other hooks fill.
func inside(n *html.Node, test func(*html.Node) bool) (found []*html.Node) {
	if test(n) {
		found = append(found, n)
	}
	for child := range n.ChildNodes() {
		if !hook.Filled(child) && !dom.IsUnseen(child) && !isIcon(child) && !isLabel(child) {
			found = append(found, inside(child, test)...)
		}
	}
	return found
}

var iconClass = regexp.MustCompile(`\b(material-(icons|symbols)|sr-only|visually-hidden|screen-reader-text)`)

// isIcon also takes in the words that stand for one.
func isIcon(n *html.Node) bool {
	return n.Namespace == "svg" || dom.Attr(n, "aria-hidden") == "true" ||
		len(n.Attr) > 0 && iconClass.MatchString(dom.Attr(n, "class"))
}

const label = `(?:prev|previous|next|older|newer)(?: post| article| entry| story)?`

var labelWords = regexp.MustCompile(`(?i)^\PL*` + label + `\PL*$`)

func isLabelText(text string) bool {
	return labelWords.MatchString(text) || strings.HasSuffix(strings.TrimSpace(text), ":")
}

// isLabel finds a "Next post" that stands beside a link's sample title.
func isLabel(n *html.Node) bool {
	return (n.Type == html.TextNode || dom.Is(n, "span", "small", "p", "div", "b", "strong")) &&
		labelWords.MatchString(dom.Text(n)) && dom.First(n.Ancestors(), dom.Tagged("a")) != nil &&
		dom.HasWords(strings.Replace(dom.Text(n.Parent), dom.Text(n), "", 1))
}

var ordinal = regexp.MustCompile(`^\d+[.)][\d.]*$`)

// isOrdinal finds the "1." before a sample, which would be wrong for the other items.
func isOrdinal(n *html.Node) bool {
	return dom.Is(n, "span") && ordinal.MatchString(dom.Text(n)) && !dom.IsAlone(n)
}

// ornaments finds the arrows, or the # of a tag, around the words of a sample.
var ornaments = regexp.MustCompile(`(?s)^(\s*(?:(?:[<«‹\x{2190}]\s+)?(?i:` + label +
	`):\s+|[<«‹\x{2190}-\x{21FF}\x{25B6}-\x{25C5}\x{27F5}\x{27F6}]+[\s\x{a0}]+|#)?)` +
	`(.*?)((?:[\s\x{a0}]+[>»›\x{2190}-\x{21FF}\x{25B6}-\x{25C5}\x{27F5}\x{27F6}]+)?\s*)$`)

func isArrow(text *html.Node) bool {
	isOther := func(r rune) bool {
		return !strings.ContainsRune("<>«»‹›▶◀►◄⟵⟶", r) && (r < '←' || r > '⇿')
	}
	return !strings.ContainsFunc(strings.TrimSpace(text.Data), isOther)
}

func holdsWords(tag string) func(*html.Node) bool {
	return func(n *html.Node) bool { return dom.Is(n, tag) && len(inside(n, dom.IsWords)) > 0 }
}

// TextPlace clears the sample text out of n, and returns the text node that
// stands for it. In a link that is in its first span with words, so that icons
// and arrows stay.
func TextPlace(n *html.Node) *html.Node {
	n = cmp.Or(first(inside(n, hook.Has(hook.PostLink))), first(inside(n, holdsWords("a"))), n)
	if dom.Is(n, "a") {
		dom.Remove(inside(n, isOrdinal)...)
		n = cmp.Or(first(inside(n, dom.IsHeading)), first(inside(n, holdsWords("span"))), n)
	}
	texts := inside(n, func(n *html.Node) bool { return n.Type == html.TextNode && !dom.IsBlank(n) })
	place := cmp.Or(dom.First(slices.Values(texts), dom.IsWords),
		dom.First(slices.Values(texts), func(text *html.Node) bool { return text.Parent == n }))
	if place == nil {
		return dom.Append(n, dom.TextNode("")).LastChild
	}
	// Next to another hook, as in "tea (12)", the punctuation is the designer's.
	shared := dom.First(dom.Below(n), hook.Filled) != nil
	var samples []*html.Node
	for _, text := range texts {
		if text != place && !isArrow(text) && (dom.IsWords(text) || !shared && dom.HasWords(dom.RawText(text.Parent))) {
			samples = append(samples, text)
		}
	}
	if len(samples) > 0 {
		dom.Remove(dom.All(n.ChildNodes(), dom.Tagged("br"))...)
	}
	for _, sample := range samples {
		for sample.Parent != n && dom.IsAlone(sample) {
			sample = sample.Parent
		}
		dom.Remove(sample)
	}
	parts := ornaments.FindStringSubmatch(place.Data)
	if dom.IsAlone(place) && place.Parent == n && strings.TrimSpace(parts[1]+parts[3]) == "" {
		return place
	}
	start, words := len(parts[1]), parts[2]
	if punctuation := func(r rune) bool { return !dom.HasWords(string(r)) }; shared {
		start = start + len(words) - len(strings.TrimLeftFunc(words, punctuation))
		words = strings.TrimFunc(words, punctuation)
	}
	return isolate(place, start, start+len(words))
}

// isolate makes a stretch of a text node a node of its own. What comes before
// it stays in the original.
func isolate(text *html.Node, start, end int) *html.Node {
	middle, after := dom.TextNode(text.Data[start:end]), dom.TextNode(text.Data[end:])
	text.Data = text.Data[:start]
	text.Parent.InsertBefore(after, text.NextSibling)
	text.Parent.InsertBefore(middle, after)
	return middle
}

// TextAttribute is where an element with no content takes text.
func TextAttribute(n *html.Node) string {
	return map[string]string{"meta": "content", "img": "alt", "input": "value", "link": "title"}[n.Data]
}
