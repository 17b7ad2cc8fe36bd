package outline

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// markup makes n the place for a post's HTML. A paragraph or a heading cannot
// hold that, so it gives way, and lends its classes to the real ones.
func (s *scope) markup(n *html.Node, of string) {
	isInLink := dom.Is(n, "a") || dom.First(n.Ancestors(), dom.Tagged("a")) != nil
	switch {
	case (isInLink || isInline(n)) && hook.Has(hook.ArticleSummary, hook.CardSummary)(n):
		dom.Fill(n, dom.TextNode(dom.Text(n)))
		s.text(n, text("plain-summary")).Holder = n
		return
	case isInLink:
		s.warn(n, "a post's text is inside a link, which its own links would break", "move it out of the <a>")
	case isInline(n):
		s.warn(n, fmt.Sprintf("a post's text has paragraphs, which a <%s> cannot hold", n.Data),
			"put the hook on a <div> or a <p>")
	}
	m := s.mark(n, Mark{Role: Markup, Of: of, Holder: n, Sample: dom.Text(n)})
	m.Image = dom.First(dom.Below(n), func(n *html.Node) bool { return dom.Is(n, "img") && dom.DrawnSizes(n) != "" })
	if dom.Is(n, "p") || dom.IsHeading(n) {
		m.Classes = s.blockClasses[n]
		s.unwrap(n)
	}
	for sample := range n.ChildNodes() {
		s.items[sample], s.gone[sample] = true, true
	}
}

// dropLooseSamples does not wait for the place, which some kinds of page lack.
func (r *reader) dropLooseSamples() {
	r.blockClasses = map[*html.Node]map[string]string{}
	isPlace := func(u use) bool { return u.Shape == hook.Markup }
	isLine := func(n *html.Node) bool { return dom.Is(n, "p") || dom.IsHeading(n) }
	for _, n := range dom.All(dom.Below(r.root), isLine) {
		if !r.keeps(n) || !slices.ContainsFunc(usesOn(n), isPlace) {
			continue
		}
		samples := looseAfter(n)
		r.blockClasses[n] = classesByTag(append([]*html.Node{n}, samples...))
		for _, sample := range samples {
			r.excuse(sample)
		}
		r.remove(fmt.Sprintf("it is more of the sample text on line %d", r.At(n).Line), samples...)
	}
}

func isInline(n *html.Node) bool {
	return dom.Is(n, "span", "small", "em", "i", "b", "strong", "q", "cite", "label", "font", "code", "time")
}

// looseAfter returns the blocks that go on with a text that is drawn with no
// element around it. Only like paragraphs go on with a summary.
func looseAfter(start *html.Node) (samples []*html.Node) {
	isWhole := hook.Has(hook.ArticleContent)(start)
	isOwn := func(name string) bool { return name == hook.Sample || slices.Contains(hook.On(start), name) }
	for n := start.NextSibling; n != nil; n = n.NextSibling {
		hasOther := dom.First(dom.Tree(n), func(inner *html.Node) bool {
			return slices.ContainsFunc(hook.On(inner), func(name string) bool { return !isOwn(name) })
		}) != nil
		switch {
		case dom.IsBlank(n):
		case hasOther:
			return samples
		case len(hook.On(n)) > 0, isWhole && isProse(n), looks(n) == looks(start) && isSentence(n):
			samples = append(samples, n)
		default:
			return samples
		}
	}
	return samples
}

// isProse reports whether a post could have such a block. A line that is only links is the design's.
func isProse(n *html.Node) bool {
	if dom.Is(n, "a", "div") {
		return !dom.HasWords(dom.Text(n)) && dom.First(dom.Below(n), dom.Tagged("img")) != nil
	}
	isBlock := dom.IsHeading(n) ||
		dom.Is(n, "p", "blockquote", "pre", "ul", "ol", "dl", "table", "figure", "img", "hr", "br", "span")
	return isBlock &&
		(wordsOutsideLinks(n) > 0 || !dom.HasWords(dom.Text(n)) && LinkIn(n) == nil || dom.Is(n, "figure"))
}

// sentence is how many words are more than a label.
const sentence = 4

func isSentence(n *html.Node) bool { return wordsOutsideLinks(n) >= 2*sentence }

func wordsOutsideLinks(n *html.Node) (count int) {
	for _, text := range inside(n, dom.IsWords) {
		if link := dom.First(text.Ancestors(), dom.Tagged("a")); link == nil || !dom.Contains(n, link) {
			count += len(strings.Fields(text.Data))
		}
	}
	return count
}

// classesByTag takes the last sample's, since a first paragraph often has a
// look of its own. A heading's serve for the levels that are not drawn.
func classesByTag(blocks []*html.Node) map[string]string {
	classes := map[string]string{}
	for _, n := range blocks {
		if dom.Is(n, "p", "blockquote", "ul", "ol", "table") || dom.IsHeading(n) {
			classes[n.Data] = strings.Join(slices.DeleteFunc(dom.Classes(n), hook.Is), " ")
		}
	}
	if heading := dom.First(slices.Values(blocks), dom.IsHeading); heading != nil {
		for _, level := range []string{"h1", "h2", "h3", "h4", "h5", "h6"} {
			if _, isDrawn := classes[level]; !isDrawn {
				classes[level] = classes[heading.Data]
			}
		}
	}
	return classes
}

// dropLinksInProse keeps a link in a sample sentence from being taken for the place.
func (r *reader) dropLinksInProse(n *html.Node, leastWords int) {
	if !dom.Is(n, "a") && wordsOutsideLinks(n) >= leastWords {
		dom.Remove(inside(n, func(link *html.Node) bool { return holdsWords("a")(link) && len(hook.On(link)) == 0 })...)
	}
}
