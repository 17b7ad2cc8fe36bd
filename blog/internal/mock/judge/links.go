package judge

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

func isDead(n *html.Node) bool {
	nowhere := []string{"", "#", "#!", "#0", "javascript:", "javascript:void(0)"}
	target := strings.TrimSuffix(strings.TrimSpace(dom.Attr(n, "href")), ";")
	return dom.Is(n, "a") && dom.HasAttr(n, "href") && slices.Contains(nowhere, target)
}

func isExternal(link *html.Node) bool {
	return address.IsExternal(dom.Attr(link, "href")) && !isDead(link)
}

var (
	toTop = lazily(`(?i)\b(to|page|scroll|go)[ _-]?top\b|^\W*(top|up)\W*$|[↑⬆▲⇧]|` +
		`(arrow|chevron|angle)-up|nach oben|haut de`)
	older    = lazily(`(?i)\b(older|next|earlier)\b`)
	newer    = lazily(`(?i)\b(newer|prev|previous|later)\b`)
	readMore = lazily(`(?i)\b(more|continue|read)\b`)
)

// isPlaceholder reports whether a link stays dead. One to # that says so does lead to the top of the page.
func (p *page) isPlaceholder(n *html.Node) bool {
	if !isDead(n) || p.fills(n, "href") || p.isUnwrapped(n) {
		return false
	}
	for part := range dom.Tree(n) {
		names := []string{dom.Text(part), dom.Attr(part, "title"), dom.Attr(part, "aria-label"), dom.Attr(part, "id")}
		if dom.Attr(n, "href") == "#" && slices.ContainsFunc(append(names, dom.Classes(part)...), toTop().MatchString) {
			return false
		}
	}
	return !p.scripts.givesRole(n)
}

func (p *page) deadLinks() {
	for _, n := range p.nodes {
		if p.isCovered(n) || !p.isPlaceholder(n) {
			continue
		}
		list := p.listAround(n)
		links := dom.All(dom.Tree(list), p.isPlaceholder)
		if len(links) > 1 && slices.ContainsFunc(links, p.isPageNumber) {
			p.report(n, "these numbered links would reach the site as drawn, and lead nowhere",
				orKeep(fmt.Sprintf("give what holds a pager's numbers the hook %q", hook.PagerPages)))
			p.covered[list] = true
			continue
		}
		p.report(n, fmt.Sprintf("%s still leads to %q", p.nameOf(n), dom.Attr(n, "href")),
			orKeep("give it a real address, or "+p.hookFor(n, len(links) > 1)))
	}
}

func (p *page) isPageNumber(link *html.Node) bool {
	const most = 3 // a pager starts low
	n, err := strconv.Atoi(p.drawnText(link))
	return err == nil && n <= most && !p.inPost(link) && dom.Closest(link, dom.Tagged("table")) == nil
}

func (p *page) nameOf(link *html.Node) string {
	text := cmp.Or(p.drawnText(link), dom.Attr(link, "aria-label"), dom.Attr(link, "title"))
	if dom.HasWords(text) {
		return "the link " + quoted(text)
	}
	return "this link"
}

// listAround returns what holds n and its like, if nothing there is filled. Else it returns n.
func (p *page) listAround(n *html.Node) *html.Node {
	item := n
	for item.Parent != nil && dom.IsAlone(item) {
		item = item.Parent
	}
	if item.Parent == nil || p.marked[item.Parent] || dom.Is(item.Parent, "body") {
		return n
	}
	return item.Parent
}

// hookFor names the hook that would most likely lead a link somewhere.
func (p *page) hookFor(link *html.Node, isListed bool) string {
	text := p.drawnText(link)
	name := hook.SiteValue + "KEY"
	switch onList := p.Kind.In(kind.Lists); {
	case older().MatchString(text) && onList:
		name = hook.PagerOlder
	case newer().MatchString(text) && onList:
		name = hook.PagerNewer
	case older().MatchString(text) || newer().MatchString(text):
		return fmt.Sprintf("the hook %q or %q", hook.Prev, hook.Next)
	case p.inPost(link) && isListed && dom.HasWords(text):
		return fmt.Sprintf("its list the hook %q", hook.ArticleTags)
	case p.inPost(link) && (p.marked[link] || readMore().MatchString(text)):
		name = hook.ArticleLink
	case p.inPost(link):
		name = hook.Link + "KEY"
	case isListed && dom.HasWords(text):
		return fmt.Sprintf("its list the hook %q, %q or %q", hook.Menu, hook.Tags, hook.RecentPosts)
	}
	return fmt.Sprintf("the hook %q", name)
}
