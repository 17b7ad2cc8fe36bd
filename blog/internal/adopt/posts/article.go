package posts

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// comparison is what the list's page tells about the post's.
type comparison struct {
	furniture map[string]bool // the prints of the texts around the cards
	placed    map[string]bool // the same, with the path to each
	titles    []string
	linked    []string // those of the cards that link to the post
	title     string   // the looks of a card's title
}

func fingerprint(text *html.Node) string { return looks(text.Parent) + " " + dom.Text(text) }

// placedPrint is a text with the looks of the elements nearest around it, and the tags of the others.
func placedPrint(text *html.Node) string {
	const nearest = 4
	said, n := placeOf(text.Parent)+" "+dom.Text(text), text.Parent
	for i := 0; i < nearest && n != nil && !dom.Is(n, "body"); i++ {
		said, n = said+" "+looks(n), n.Parent
	}
	return said
}

func (d *design) compare(cards []*html.Node) comparison {
	c := comparison{furniture: map[string]bool{}, placed: map[string]bool{}}
	for _, text := range texts(d.Root) {
		c.placed[placedPrint(text)] = c.placed[placedPrint(text)] || !isIn(cards, text)
		c.furniture[fingerprint(text)] = c.furniture[fingerprint(text)] || !isIn(cards, text)
	}
	for _, card := range cards {
		for _, text := range texts(card) {
			delete(c.furniture, fingerprint(text))
		}
		if title := d.titleIn(card); title != nil {
			c.titles, c.title = append(c.titles, dom.Text(title)), looks(title)
		}
	}
	return c
}

// article hooks the post on its page, and returns the blocks that belong to it.
func (d *design) article(list comparison) []*html.Node {
	title, text := d.titleAndText(list)
	if title == nil {
		return nil
	}
	blocks := d.blocksOf(title, text, list)
	blocks = append(blocks, d.farBylines(blocks, text, list)...)
	p := post{design: d, title: title, text: text, whose: "the post"}
	p.hookTitle()
	p.hook(text, hook.ArticleContent, "text")
	isDated := false
	for _, p.root = range blocks {
		if isHooked(p.root) {
			continue
		}
		p.hookAppendices()
		if !isHooked(p.root) {
			isAbove := dom.Precedes(p.root, title) && !dom.Contains(p.root, title)
			isDated = (!isDated || isAbove) && p.hookDate() || isDated
			p.hookRest()
			p.hookMeta()
		}
	}
	if !isDated {
		d.doubtDate(blocks, text)
	}
	if head := blocks[0]; head != p.title {
		d.Hook(head, hook.Article, "the post")
	}
	p.root = d.Root
	blocks = append(blocks, p.hookContents()...)
	blocks = append(blocks, p.hookFarNeighbours(blocks, list)...)
	d.sweepArticle(blocks, list)
	return blocks
}

// titleBefore weighs the signs of each heading that comes before the text. The later one wins a tie.
func (d *design) titleBefore(prose *html.Node, list comparison) (title *html.Node) {
	best := 0
	isCandidate := func(n *html.Node) bool {
		isLike := dom.IsElement(n) && dom.Classes(n) != nil && looks(n) == list.title
		isAgreed := dom.IsElement(n) && n.FirstChild != nil && n.FirstChild == n.LastChild &&
			!dom.IsElement(n.FirstChild) &&
			dom.Closest(n, dom.IsHeading) == nil && dom.Closest(n, dom.Tagged("li", "nav")) == nil &&
			slices.Contains(list.linked, dom.Text(n))
		return (dom.IsHeading(n) || isLike || isAgreed || dom.IsElement(n) && strings.Contains(names(n), "title") &&
			len(texts(n)) == 1) && texts(n) != nil
	}
	for _, n := range shown(d.Root, isCandidate) {
		if !dom.Precedes(n, prose) || dom.Contains(n, prose) {
			continue
		}
		text, score := dom.Text(n), 10
		signs := []struct {
			isThere bool
			weight  int
		}{
			{dom.IsHeading(n), 2}, {dom.Is(n, "h1"), 3}, {dom.Is(n, "h2"), 1}, {strings.Contains(names(n), "title"), 1},
			{looks(n) == list.title && dom.Classes(n) != nil, 4}, {slices.Contains(list.titles, text), 4},
			{isNamedIn(d.Page, text), 2}, {isNamedIn(d.Page, text) && slices.Contains(list.linked, text), 6},
			{d.followsByline(n, prose), -4},
			{d.hasByline(n, prose), 4}, {isDayNumber(n), -9},
			{list.furniture[fingerprint(texts(n)[0])] && !slices.Contains(list.titles, text), -9}, {d.isAside(n), -6},
			{list.placed[placedPrint(texts(n)[0])] && linkOf(n) != nil, -9}, {d.pageKind.MatchString(text), -5},
			{holds(cmp.Or(dom.Closest(n, dom.Tagged("header")), n), dom.Tagged("nav")), -3},
			{widest(n, dom.Tagged("a")).Parent == prose.Parent, 2}, {dom.IsHeading(n) && d.leadsTo(d.Page, n), 2},
		}
		for _, sign := range signs {
			if sign.isThere {
				score += sign.weight
			}
		}
		if score >= best {
			title, best = n, score
		}
	}
	return title
}

// hasByline reports whether n shares a small box with a date, and is no card's link to another post.
func (d *design) hasByline(n, prose *html.Node) bool {
	box := widest(n, func(parent *html.Node) bool { return !dom.Contains(parent, prose) && words(parent) <= 2*line })
	below := next(box)
	isAbove := below != nil && !dom.Contains(below, prose) && words(below) <= line && !holds(below, dom.IsHeading) &&
		d.dateIn(below, n) != nil
	return linkOf(n) == nil && d.titleIn(box) == n && (isAbove || d.dateIn(box, n) != nil)
}

// followsByline reports whether n is a heading in the text: a title and a date have come before it.
func (d *design) followsByline(n, prose *html.Node) bool {
	above := previous(n)
	return n.Parent == prose.Parent && above != nil &&
		(holds(above, dom.IsHeading) || d.dateParts(above) > 0 && previous(above) != nil)
}

// hookMeta keeps the lines about a post, with their labels, off pages.
func (p post) hookMeta() {
	isMeta := hook.Has(hook.ArticleDate, hook.ArticleTags, authorHook, hook.Field+"reading-time",
		hook.Field+"words", hook.Field+"avatar")
	isMain := hook.Has(hook.ArticleTitle, hook.ArticleContent, imageHook, hook.Field+"description", hook.Comments)
	for _, n := range shown(p.root, isMeta) {
		n = widest(n, func(parent *html.Node) bool { return dom.Contains(p.root, parent) && !holds(parent, isMain) })
		if !hook.Has(hook.ArticleMeta, hook.ArticleDate, hook.ArticleTags)(n) {
			p.hook(n, hook.ArticleMeta, "details, which a page lacks")
		}
	}
}
