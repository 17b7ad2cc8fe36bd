package judge

import (
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

// masthead finds a top heading with one line under it, where one of the two
// is the site's and the other stays as drawn, though the site has its own.
func (p *page) masthead() {
	if p.Kind != kind.Index {
		return
	}
	for _, heading := range dom.All(slices.Values(p.nodes), dom.Tagged("h1")) {
		pair := dom.All(heading.Parent.ChildNodes(), func(n *html.Node) bool { return dom.HasWords(dom.Text(n)) })
		if len(pair) < 2 || pair[0] != heading || !dom.Is(pair[1], "p", "span", "h2", "h3") {
			continue
		}
		line := pair[1]
		switch {
		case p.isUnder(heading, hook.SiteTitle, hook.Heading) && p.HasDescription && !p.shows("site-description"):
			p.reportUnfilled(line, "stands where the site's description belongs", hook.SiteDescription)
		case p.isUnder(line, hook.SiteDescription) && !p.shows("site-title", "heading"):
			p.reportUnfilled(heading, "stands where the site's title belongs", hook.SiteTitle)
		}
	}
}

func (p *page) reportUnfilled(n *html.Node, why, name string) {
	text := p.drawnText(n)
	if text != "" && !p.marked[n] && !p.isFact(text) && !p.isCovered(n) {
		p.reportSample(n, text, why, name)
	}
}
