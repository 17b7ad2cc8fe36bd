package judge

import (
	"cmp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// verdict says why a text is taken for a sample.
type verdict struct {
	about     *html.Node // the text, or an element that it is a part of
	why, hook string
}

// texts gives each drawn text to the tests, of which the one with the best remedy comes first.
func (p *page) texts() {
	tests := []func(*html.Node, string) *verdict{
		p.asEcho, p.asDate, p.asSentence, p.asCount, p.asByline, p.asNamed, p.asDifferent, p.asFiller,
	}
	for _, n := range p.nodes {
		text := oneLine(n.Data)
		if !p.isSeen(n) || !dom.HasWords(text) || p.isCovered(n) || p.isFact(text) {
			continue
		}
		for _, test := range tests {
			if v := test(n, text); v != nil {
				p.convict(n, v)
				break
			}
		}
	}
}

func (p *page) convict(text *html.Node, v *verdict) {
	p.reportSample(text, p.drawnText(v.about), v.why, v.hook)
	p.covered[v.about] = true
	if link := dom.Closest(text, dom.Tagged("a")); link != nil && !p.marked[link] {
		p.covered[link] = true
	}
}

// line is the block that n is in.
func line(n *html.Node) *html.Node {
	return cmp.Or(dom.Closest(n, func(n *html.Node) bool {
		return dom.IsBlock(n) || dom.Is(n, "td", "th", "caption")
	}), n)
}

func (p *page) isNotice(n *html.Node) bool { return notice().MatchString(p.drawnText(line(n))) }

// asDate also reads a date whose parts are in elements of their own.
func (p *page) asDate(n *html.Node, text string) *verdict {
	const levels = 4
	_, found := withoutDate(text, p.language)
	if found && p.inPost(n) && !isSentence(text) && !p.isNotice(n) {
		return &verdict{n, "reads as a date", hook.ArticleDate}
	}
	if link := dom.Closest(n, dom.Tagged("a")); !p.inPost(n) && (link != nil && !isDead(link) || p.isInProse(n)) {
		return nil
	}
	for whole, level := n, 0; whole != nil && !p.marked[whole] && level < levels; whole, level = whole.Parent, level+1 {
		if isDateline(p.drawnText(whole), p.language) && !isLabel(text) {
			return &verdict{whole, "reads as a date", hook.ArticleDate}
		}
	}
	if clock := dom.Closest(n, dom.Tagged("time")); clock != nil && !p.marked[clock] && p.inPost(n) {
		return &verdict{clock, "reads as a date", hook.ArticleDate}
	}
	return nil
}

// isInProse reports whether n stands among words that are more than a post's labels.
func (p *page) isInProse(n *html.Node) bool {
	text := p.drawnText(line(n))
	_, hasDate := withoutDate(text, p.language)
	return hasDate && !isDateline(text, p.language) || dom.Closest(n, dom.Tagged("footer")) != nil
}

// asSentence spares the words around a place, and those that a condition shows.
func (p *page) asSentence(n *html.Node, text string) *verdict {
	if !p.inPost(n) || p.isNotice(n) || p.isUnder(n, hook.With) && dom.Closest(n, dom.Tagged("figcaption")) == nil {
		return nil
	}
	about := line(n)
	if p.marked[about] || dom.First(dom.Below(about), dom.IsBlock) != nil {
		about = n
	}
	isFrame := about == n && p.marked[n.Parent] && dom.First(n.Parent.ChildNodes(), dom.IsBlock) == nil
	control := dom.Closest(n, dom.Tagged("a", "button", "label", "summary"))
	isControl := control != nil && p.drawnText(control) == text && !p.fills(control, "href") && !isDead(control)
	if isFrame || isControl || !isSentence(p.drawnText(about)) {
		return nil
	}
	if dom.Closest(n, p.isItem) != nil {
		return &verdict{about, "reads as a post's own words", hook.ArticleSummary}
	}
	return &verdict{about, "reads as a post's own words", hook.Field + "description"}
}

func (p *page) asCount(n *html.Node, text string) *verdict {
	switch {
	case pageCount().MatchString(p.drawnText(n.Parent)):
		return &verdict{n.Parent, "reads as a page's number", hook.PagerCurrent}
	case !postCount().MatchString(text) && (!p.inPost(n) || !number().MatchString(text)), p.isNotice(n):
		return nil
	case p.isUnder(n, hook.With) && isSentence(text):
		return nil
	case readingTime().MatchString(p.drawnText(line(n))):
		return &verdict{n, "reads as a count", hook.Field + "reading-time"}
	case p.isUnder(n, hook.Tags, hook.AllOf, hook.TopOf):
		return &verdict{n, "reads as a count", hook.TagCount}
	}
	return &verdict{n, "reads as a count", hook.Field + "KEY"}
}

func (p *page) asByline(n *html.Node, text string) *verdict {
	found := byline().FindStringSubmatch(p.drawnText(line(n)))
	if found == nil || !p.inPost(n) || p.isNotice(n) || p.isFact(found[1]) || isLabel(found[1]) {
		return nil
	}
	if !strings.Contains(text, found[1]) {
		return nil
	}
	return &verdict{n, "reads as an author's name", hook.Field + "author"}
}

func (p *page) asFiller(n *html.Node, text string) *verdict {
	if !filler().MatchString(text) {
		return nil
	}
	return &verdict{n, "is filler", hook.ArticleSummary}
}
