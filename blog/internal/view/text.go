package view

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/view/example"
	"madness/blog/internal/view/hook"
	"madness/transform"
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
	return n.Namespace == "svg" || dom.Attr(n, "aria-hidden") == "true" || len(n.Attr) > 0 && iconClass.MatchString(dom.Attr(n, "class"))
}

var labelWords = regexp.MustCompile(`(?i)^\PL*(prev|previous|next|older|newer)( post| article| entry)?\PL*$`)

// isLabel finds a "Next post" that stands beside a link's sample title.
func isLabel(n *html.Node) bool {
	return dom.Is(n, "span", "small") && labelWords.MatchString(dom.Text(n)) && dom.First(n.Ancestors(), dom.Tagged("a")) != nil &&
		dom.HasWords(strings.Replace(dom.Text(n.Parent), dom.Text(n), "", 1))
}

var ordinal = regexp.MustCompile(`^\d+[.)][\d.]*$`)

// isOrdinal finds the "1." before a sample, which would be wrong for the other items.
func isOrdinal(n *html.Node) bool {
	return dom.Is(n, "span") && ordinal.MatchString(dom.Text(n)) && !dom.IsAlone(n)
}

// ornaments finds the arrows, or the # of a tag, around the words of a sample.
var ornaments = regexp.MustCompile(`(?s)^(\s*(?:[<«‹\x{2190}-\x{21FF}\x{25B6}-\x{25C5}\x{27F5}\x{27F6}]+[\s\x{a0}]+|#)?)(.*?)((?:[\s\x{a0}]+[>»›\x{2190}-\x{21FF}\x{25B6}-\x{25C5}\x{27F5}\x{27F6}]+)?\s*)$`)

func first(nodes []*html.Node) *html.Node {
	if len(nodes) == 0 {
		return nil
	}
	return nodes[0]
}

func isWords(n *html.Node) bool { return n.Type == html.TextNode && dom.HasWords(n.Data) }

func holdsWords(tag string) func(*html.Node) bool {
	return func(n *html.Node) bool { return dom.Is(n, tag) && len(inside(n, isWords)) > 0 }
}

// textPlace clears the sample text out of n, and returns the text node that
// stands for it. In a link that is in its first span with words, so that icons
// and arrows stay.
func textPlace(n *html.Node) *html.Node {
	n = cmp.Or(first(inside(n, hook.Has(hook.PostLink))), first(inside(n, holdsWords("a"))), n)
	if dom.Is(n, "a") {
		dom.Remove(inside(n, isOrdinal)...)
		n = cmp.Or(first(inside(n, dom.IsHeading)), first(inside(n, holdsWords("span"))), n)
	}
	texts := inside(n, func(n *html.Node) bool { return n.Type == html.TextNode && !dom.IsBlank(n) })
	place := cmp.Or(dom.First(slices.Values(texts), isWords), dom.First(slices.Values(texts), func(text *html.Node) bool { return text.Parent == n }))
	if place == nil {
		return dom.Append(n, dom.TextNode("")).LastChild
	}
	// Next to another hook, as in "tea (12)", the punctuation is the designer's.
	shared := dom.First(dom.Below(n), hook.Filled) != nil
	var samples []*html.Node
	for _, text := range texts {
		if text != place && (isWords(text) || !shared && dom.HasWords(dom.RawText(text.Parent))) {
			samples = append(samples, text)
		}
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
		start, words = start+len(words)-len(strings.TrimLeftFunc(words, punctuation)), strings.TrimFunc(words, punctuation)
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

// textAttribute is where an element with no content takes text.
func textAttribute(n *html.Node) string {
	return map[string]string{"meta": "content", "img": "alt", "input": "value", "link": "title"}[n.Data]
}

// text puts a value in the place of n's sample text, and of its title attribute.
func (r on[T]) text(n *html.Node, value transform.Value) {
	if attribute := textAttribute(n); attribute != "" {
		r.Select(n).FillAttr(attribute, value)
		return
	}
	place := textPlace(n)
	r.Select(place).Substitute(value)
	for holder := place.Parent; holder != n.Parent; holder = holder.Parent {
		r.retitle(holder, value)
	}
}

func (r on[T]) retitle(n *html.Node, value transform.Value) {
	if n != nil && dom.HasAttr(n, "title") {
		r.Select(n).FillAttr("title", value)
	}
}

// fixedText is text for what is the same on every page. With none, n goes.
func (r on[T]) fixedText(nodes transform.Selection[T], text string) {
	for _, n := range nodes.Kept().Nodes() {
		if r.text(n, transform.Text(text)); text == "" {
			r.excuse(n)
			r.Select(n).Remove()
		}
	}
}

// number puts a number in the place of the digits in n's sample.
func (r on[T]) number(n *html.Node, value func(T) int) {
	for _, text := range inside(n, isWords) {
		if start, end, write := example.Number(text.Data); write != nil {
			place := isolate(text, start, end)
			place.Data = "" // so that another hook on n takes the next number
			r.Select(place).Substitute(r.Text(func(data T) string { return write(value(data)) }))
			return
		}
	}
	r.text(n, r.Text(func(data T) string { return strconv.Itoa(value(data)) }))
}

// echo follows the attributes that repeat n's sample, such as aria-label="Read A title".
func (r on[T]) echo(n *html.Node, value transform.Value) {
	sample := dom.Text(n)
	for _, other := range r.find(func(other *html.Node) bool { return len(other.Attr) > 0 && len(sample) > 2 }) {
		for _, name := range []string{"title", "aria-label", "alt"} {
			if before, after, found := strings.Cut(dom.Attr(other, name), sample); found {
				r.Select(other).FillAttr(name, transform.Text(before), value, transform.Text(after))
			}
		}
	}
}

// markup fills n with a post's HTML. A paragraph cannot hold that, so it gives way.
func (r on[T]) markup(n *html.Node, value func(T) transform.HTML) {
	r.bodyReads++
	if dom.First(dom.Tree(n), dom.Tagged("a")) == n || dom.First(n.Ancestors(), dom.Tagged("a")) != nil {
		r.log.Add(r.at(n).Warning("a post's text or summary is inside a link, which its own links would break", "move it out of the <a>"))
	}
	if filled := r.Select(n).HTMLContent(value).KeepIf(func(data T) bool { return value(data) != "" }); dom.Is(n, "p") {
		filled.Unwrap()
	}
	for inner := range n.ChildNodes() {
		r.claimed[inner] = true
	}
}
