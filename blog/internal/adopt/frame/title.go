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
		`(\pL.*?(?:[.,]? (?:ltd|inc|llc)\b)?)` +
		`(?:[\s\x{a0}]*(?:[|·•,©]|\.\s|\.?\s*$|\s[-–—]\s|\d{4}|all rights|\s(?:with|using|powered|built)\b))`)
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
	return dom.HasWords(text) &&
		!slices.ContainsFunc(dom.Elements(n), func(c *html.Node) bool { return dom.Text(c) == text })
}

// likeness weighs the signs that n is the site's title.
func (f *finder) likeness(n *html.Node, parts []string) (score int) {
	const most = 8 // words
	text := dom.Text(n)
	if dom.Length(text) > most || saysHome.in(text) || notice.in(text) ||
		slices.ContainsFunc(dom.Elements(n), dom.IsBlock) {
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
		{opensHeader(n) && is(isLink) && !f.isButton(link), 2},
		{f.otherHas(hook.SiteTitle, text), 3},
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

// opensHeader reports whether n has the first words of the page's own header.
func opensHeader(n *html.Node) bool {
	header := within(n, dom.Tagged("header"))
	return header != nil && within(header, dom.Tagged("main", "article", "section", "aside")) == nil &&
		dom.Contains(n, dom.First(dom.Below(header), dom.IsWords))
}

// title hooks the likeliest title, and the headline that stands for the site over a list.
func (f *finder) title() string {
	const enough, plain = 3, 6
	var parts []string
	element := dom.First(dom.Tree(f.Root), dom.Tagged("title"))
	if element != nil {
		parts = titleBreak().Split(strings.ToLower(strings.TrimSpace(dom.RawText(element))), -1)
	}
	candidates := f.all(func(n *html.Node) bool {
		return holdsOwnText(n) && f.likeness(n, parts) >= enough && f.isWhole(n)
	})
	if candidates == nil {
		return f.meta("og:site_name")
	}
	best := slices.MaxFunc(candidates, func(a, b *html.Node) int { return f.likeness(a, parts) - f.likeness(b, parts) })
	for _, n := range candidates {
		isHeadline := len(f.cards) > 0 && within(n, dom.Tagged("h1")) != nil && dom.Precedes(n, f.cards[0])
		isCopy := strings.EqualFold(dom.Text(n), dom.Text(best))
		if f.isWhole(n) && (isCopy || isHeadline || f.likeness(n, parts) >= plain) {
			f.claimTitle(n)
		}
	}
	if f.isSection(best) {
		return f.meta("og:site_name")
	}
	return dom.Text(best)
}

// isSection reports whether n names only this list, as a category does: it is no brand, and the post's page
// does not have it in its own title.
func (f *finder) isSection(n *html.Node) bool {
	if f.other == nil || within(n, isLink) != nil || namedBrand.in(names(n)+" "+names(n.Parent)) {
		return false
	}
	says := func(other *html.Node) bool {
		isNaming := dom.Is(other, "title") || dom.Is(other, "h1", "footer")
		return isNaming && strings.Contains(strings.ToLower(dom.RawText(other)), strings.ToLower(dom.Text(n)))
	}
	return dom.First(dom.Tree(f.other.Root), says) == nil
}

func (f *finder) claimTitle(n *html.Node) {
	link := within(n, isLink)
	if link != nil && !f.isButton(link) {
		f.lead(link, home)
	}
	f.claim(n, hook.SiteTitle, "the site's title")
}

// copies hooks the title where it is repeated, and the owner's name in a copyright line.
func (f *finder) copies(title string) {
	for _, text := range dom.All(dom.Below(f.body), dom.IsWords) {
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
		case title != "" && at >= 0 && (isNotice || isTitle || dom.Length(title) > 1):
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
