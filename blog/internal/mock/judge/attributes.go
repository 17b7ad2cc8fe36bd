package judge

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// attributes finds the samples that are no text of the page: in attributes, pictures and scripts.
func (p *page) attributes() {
	for _, n := range p.nodes {
		switch {
		case p.isCovered(n):
		case n.Type == html.TextNode && dom.Is(n.Parent, "script") && !p.fills(n, ""):
			p.script(n)
		case p.isSamplePicture(n):
			p.report(n, fmt.Sprintf("the picture %s would reach the site as drawn, but looks like a sample",
				quoted(dom.Attr(n, "src"))), giveOrKeep(hook.Field+"image"))
		default:
			p.attributesOf(n)
		}
	}
}

func (p *page) script(code *html.Node) {
	for _, s := range p.samples {
		if length(s.text) > 1 && hasPhrase(code.Data, s.text) && strings.Contains(cmp.Or(p.Result, s.text), s.text) {
			p.add(subject{p.locate(code, s.text), "script"}, "this script repeats the sample "+quoted(s.text),
				orKeep("let it read that from the page"))
			return
		}
	}
}

func (p *page) attributesOf(n *html.Node) {
	for _, a := range n.Attr {
		if p.fills(n, a.Key) || slices.Contains([]string{"class", "id", "src", "srcset"}, a.Key) || p.isUnwrapped(n) {
			continue
		}
		value, remedy := a.Val, orKeep("take the attribute out, or word it to fit every page")
		if a.Key == "href" {
			_, query, _ := strings.Cut(value, "?")
			value, _ = url.QueryUnescape(query) // a malformed one repeats nothing
			remedy = giveOrKeep(hook.Share)
		}
		if s, found := p.echoIn(n, oneLine(value)); found {
			p.report(n, fmt.Sprintf("the attribute %s repeats the sample %s", a.Key, quoted(s.text)), remedy)
			return
		}
		if fix := remedyIfDifferent(a); fix != "" && !isDead(n) && p.differs(n, a) {
			p.report(n, fmt.Sprintf("the attribute %s would reach the site as drawn, but differs between the samples "+
				"of its item", a.Key), fix)
			return
		}
	}
}

// remedyIfDifferent is "" for an attribute that may vary for the looks alone.
func remedyIfDifferent(a html.Attribute) string {
	switch {
	case a.Key == "href":
		return giveOrKeep(hook.ArticleLink)
	case a.Key == "style" && strings.Contains(a.Val, "url("):
		return giveOrKeep(hook.Field + "image")
	case slices.Contains([]string{"title", "aria-label", "alt", "datetime"}, a.Key) && !isLabel(a.Val):
		return orKeep("take the attribute out, or word it to fit every item")
	}
	return ""
}

var (
	standIn  = lazily(`(?i)//([\w.]*(placehold|dummyimage|picsum|placekitten|loremflickr|pravatar)|source\.unsplash)`)
	ornament = lazily(`(?i)icon|logo|avatar|author|profile|portrait|badge|button|divider|emoji|signature|\.svg|^data:`)
)

func (p *page) isSamplePicture(n *html.Node) bool {
	source := dom.Attr(n, "src")
	if !dom.Is(n, "img") || source == "" || p.fills(n, "src") {
		return false
	}
	if standIn().MatchString(source) || p.differs(n, html.Attribute{Key: "src", Val: source}) {
		return true
	}
	link := dom.Closest(n, dom.Tagged("a"))
	width := dom.Attr(n, "width")
	isSmall := width != "" && len(width) < len("100")
	isOrnament := ornament().MatchString(source + dom.Attr(n, "class") + dom.Attr(n, "alt") +
		dom.Attr(n.Parent, "class"))
	return p.inPost(n) && !isSmall && !isOrnament && (link == nil || !isExternal(link)) && !p.isUnder(n, hook.With)
}
