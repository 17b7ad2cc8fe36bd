package judge

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/outline"
)

// sample is what was drawn in a place that gets filled.
type sample struct {
	text, hook string
	node       *html.Node
}

// filledSamples lists those that tell one post or site from another. A tag or a
// menu's label may well be a word that the design uses elsewhere.
func (c *court) filledSamples(o *outline.Outline) (samples []sample) {
	key := ""
	for m := range o.EveryMark() {
		key = cmp.Or(m.Key, key) // a value follows the mark of its field
		name, text := hookFilling(m, key), oneLine(m.Sample)
		if name != "" && !isLabel(text) && !c.isFact(text) {
			samples = append(samples, sample{text, name, m.Node})
		}
	}
	return samples
}

// hookFilling returns the hook that fills a copy of m's sample, or "" if a copy proves nothing.
func hookFilling(m *outline.Mark, key string) string {
	switch {
	case dom.Is(m.Node, "meta"):
		return map[string]string{
			"site-title": hook.SiteTitle, "authors": hook.SiteAuthor, "description": hook.SiteDescription,
		}[m.Of]
	case m.Attribute != "":
		return ""
	case m.Of == "heading" && dom.Closest(m.Node, dom.Tagged("head")) != nil: // it may stay on the index
		return ""
	}
	return map[string]string{
		"title": hook.ArticleTitle, "heading": hook.Heading, "summary": hook.ArticleSummary, "value": hook.Field + key,
		"site-title": hook.SiteTitle, "site-author": hook.SiteAuthor, "site-description": hook.SiteDescription,
	}[m.Of]
}

// echoIn finds a filled sample in a text of n's. One word is too little to go
// by, unless it is all of the text and in the same item.
func (p *page) echoIn(n *html.Node, text string) (sample, bool) {
	item := dom.Closest(n, p.isItem)
	for _, s := range p.samples {
		isClose := item != nil && dom.Contains(item, s.node)
		isPartOfFact := slices.ContainsFunc(p.Facts, func(fact string) bool { return hasPhrase(fact, s.text) })
		if !isPartOfFact && (length(s.text) > 1 && hasPhrase(text, s.text) || isClose && text == s.text) {
			return s, true
		}
	}
	return sample{}, false
}

func hasPhrase(text, phrase string) bool {
	before, after, found := strings.Cut(text, phrase)
	last, _ := utf8.DecodeLastRuneInString(before)
	next, _ := utf8.DecodeRuneInString(after)
	return found && !unicode.Is(unicode.Latin, last) && !unicode.Is(unicode.Latin, next)
}

func (p *page) asEcho(n *html.Node, text string) *verdict {
	s, found := p.echoIn(n, text)
	if !found {
		return nil
	}
	link := dom.Closest(n, dom.Tagged("a"))
	// A design's credits may name its maker, who also wrote the sample posts.
	mayBeMaker := strings.HasPrefix(s.hook, hook.Field) || dom.Is(s.node, "meta") && s.hook == hook.SiteAuthor
	isCredit := p.isNotice(n) && mayBeMaker || link != nil && isExternal(link) && !p.inPost(n)
	if isCredit {
		return nil
	}
	return &verdict{n, "repeats the sample " + quoted(s.text), s.hook}
}
