package frame

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

var (
	titleBreak = pattern(`\s+[-–—|·•:»/]+\s+|\s*\|\s*|:\s+`)
	notice     = pattern(`©|\(c\)|copyright`)
	// owner finds the name in a copyright line.
	owner = pattern(`(?:©|\(c\)|copyright)(?:©|\(c\)|copyright|by\b|[\s\x{a0}\d,.–-])*` +
		`(\pL.*?)(?:[\s\x{a0}]*(?:[|·•,©]|\.\s|\.?\s*$|\s[-–—]\s|\d{4}|all rights))`)
	credit = anyOf(`theme|template|design|designed|powered|made|built|rights?|rechte|droits|derechos|by|copyright`)
)

// meta returns what the page's head says under a name.
func (f *finder) meta(name string) string {
	for _, n := range dom.All(dom.Tree(f.Root), dom.Tagged("meta")) {
		if cmp.Or(dom.Attr(n, "name"), dom.Attr(n, "property")) == name {
			return strings.Join(strings.Fields(dom.Attr(n, "content")), " ")
		}
	}
	return ""
}

// holdsOwnText finds the innermost element that has all of a text.
func holdsOwnText(n *html.Node) bool {
	text := dom.Text(n)
	return dom.HasWords(text) && !slices.ContainsFunc(elementsIn(n), func(c *html.Node) bool { return dom.Text(c) == text })
}

// likeness weighs the signs that n is the site's title.
func (f *finder) likeness(n *html.Node, parts []string) (score int) {
	const most = 8 // words
	text := dom.Text(n)
	if length(text) > most || saysHome.in(text) || notice.in(text) || slices.ContainsFunc(elementsIn(n), dom.IsBlock) {
		return 0
	}
	// is tests n and what wraps its words alone.
	is := func(test func(*html.Node) bool) bool {
		outer := within(n, test)
		return outer != nil && dom.Text(outer) == text
	}
	link := within(n, isLink)
	isListed := within(n, dom.Tagged("li")) != nil || link != nil && len(dom.All(link.Parent.ChildNodes(), isLink)) > 2
	signs := []struct {
		isThere bool
		weight  int
	}{
		{strings.EqualFold(text, f.meta("og:site_name")), 5},
		{is(func(outer *html.Node) bool { return namedBrand.in(names(outer)) }), 4},
		{slices.Contains(parts, strings.ToLower(text)), 3},
		{len(parts) > 0 && strings.HasPrefix(parts[0], strings.ToLower(text)+" ") && is(isLink), 2},
		{link != nil && f.site.leadsHome(link), 2},
		{is(dom.Tagged("h1")) && !ofPosts.in(text), 2},
		{within(n, dom.Tagged("header", "nav")) != nil, 1},
		{isListed, -3},
		{link != nil && f.site.isElsewhere(link) && !is(dom.Tagged("h1")), -3},
		{saysBlog.in(text), -3},
	}
	for _, sign := range signs {
		if sign.isThere {
			score += sign.weight
		}
	}
	return score
}

// title hooks the likeliest title, and the headline that stands for the site over a list.
func (f *finder) title() string {
	const enough, plain = 3, 6
	var parts []string
	element := dom.First(dom.Tree(f.Root), dom.Tagged("title"))
	if element != nil {
		parts = titleBreak().Split(strings.ToLower(strings.TrimSpace(dom.RawText(element))), -1)
	}
	candidates := f.all(func(n *html.Node) bool { return holdsOwnText(n) && f.likeness(n, parts) >= enough && f.isWhole(n) })
	if candidates == nil {
		return f.meta("og:site_name")
	}
	best := slices.MaxFunc(candidates, func(a, b *html.Node) int { return f.likeness(a, parts) - f.likeness(b, parts) })
	for _, n := range candidates {
		isHeadline := len(f.cards) > 0 && within(n, dom.Tagged("h1")) != nil && precedes(n, f.cards[0])
		isCopy := strings.EqualFold(dom.Text(n), dom.Text(best))
		if f.isWhole(n) && (isCopy || isHeadline || f.likeness(n, parts) >= plain) {
			f.claimTitle(n)
		}
	}
	return dom.Text(best)
}

func (f *finder) claimTitle(n *html.Node) {
	link := within(n, isLink)
	if link != nil && !f.isButton(link) {
		f.lead(link, home)
	}
	f.claim(n, hook.SiteTitle, "the site's title")
}

// description hooks the line under the title, and what the markup calls a description.
func (f *finder) description() (drawn string) {
	var lines []*html.Node
	for _, title := range dom.All(dom.Below(f.body), hook.Has(hook.SiteTitle, hook.Heading)) {
		if hook.Has(hook.SiteTitle)(title) || len(f.cards) > 0 {
			lines = append(lines, lineAfter(title))
		}
	}
	f.each(f.isLine, func(n *html.Node) {
		text := dom.Text(n)
		isSaid := len(f.cards) > 0 && text == f.meta("description") || text == drawn || f.isOthersDescription(text)
		if slices.Contains(lines, n) && length(text) > 1 || isSaid || namedMotto.in(names(n)) {
			drawn = cmp.Or(drawn, text)
			f.claim(n, hook.SiteDescription, "the site's description")
		}
	})
	return drawn
}

func (f *finder) isOthersDescription(text string) bool {
	return f.other != nil && dom.First(dom.Tree(f.other.Root), func(n *html.Node) bool {
		return hook.Has(hook.SiteDescription)(n) && dom.Text(n) == text
	}) != nil
}

// isLine finds running text that is neither a link nor a notice.
func (f *finder) isLine(n *html.Node) bool {
	return dom.First(n.ChildNodes(), isWords) != nil && !dom.Is(n, "a", "button", "label", "li") && f.isWhole(n) &&
		!slices.ContainsFunc(elementsIn(n), dom.IsBlock) && !notice.in(dom.Text(n)) &&
		!(dom.IsHeading(n) && ofPosts.in(dom.Text(n)) && length(dom.Text(n)) <= 3)
}

// lineAfter returns the element with the words that follow a title in its own box, or nil.
func lineAfter(title *html.Node) *html.Node {
	for (dom.IsAlone(title) || isLink(title.Parent) && dom.Text(title.Parent) == dom.Text(title)) && title.Parent.Parent != nil {
		title = title.Parent
	}
	for n := title.NextSibling; n != nil; n = n.NextSibling {
		if isElement(n) && hasWords(n) {
			return dom.First(dom.Tree(n), func(inner *html.Node) bool { return isElement(inner) && holdsOwnText(inner) })
		}
	}
	return nil
}

// copies hooks the title where it is repeated, and the owner's name in a copyright line.
func (f *finder) copies(title string) {
	for _, text := range dom.All(dom.Below(f.body), isWords) {
		if !f.isFree(text) {
			continue
		}
		link := within(text, isLink)
		isNotice := notice.in(dom.Text(cmp.Or(within(text, dom.IsBlock), text)))
		isTitle := title != "" && strings.EqualFold(dom.Text(text), title)
		at := strings.Index(text.Data, title)
		named := owner().FindStringSubmatchIndex(text.Data)
		switch {
		case link != nil && f.site.isElsewhere(link):
		case dom.IsAlone(text) && (isTitle || isNotice && link != nil && f.site.leadsHome(link)):
			f.claimTitle(text.Parent)
		case named != nil && !credit.in(text.Data[named[2]:named[3]]):
			f.claimOwner(f.WrapText(text, named[2], named[3], "span"), title)
		case title != "" && at >= 0 && (isNotice || isTitle || length(title) > 1):
			f.claimTitle(f.WrapText(text, at, at+len(title), "span"))
		}
	}
}

func (f *finder) claimOwner(name *html.Node, title string) {
	if dom.Text(name) == f.meta("author") && dom.Text(name) != title {
		f.claim(name, hook.SiteAuthor, "the site's author")
		return
	}
	f.claimTitle(name)
}
