package posts

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

const (
	authorHook = hook.Field + "author"
	imageHook  = hook.Field + "image"
	newestHook = hook.ListOf + "newest"
)

// post is one sample post whose parts are being hooked.
type post struct {
	*design
	root, title *html.Node
	text        *html.Node // the whole text, on a post's page
	whose       string
}

func (p post) hook(n *html.Node, name, part string) { p.Hook(n, name, p.whose+"'s "+part) }

// titleIn returns a card's highest heading, or else the link that reads most like a title.
func (d *design) titleIn(card *html.Node) (title *html.Node) {
	if agreed := d.titles[card]; agreed != nil {
		return agreed
	}
	best := 0
	for _, n := range shown(card, canBeTitle) {
		text := dom.Text(n)
		isDate := words(n) <= phrase && d.dateParts(n) > 0 && d.stampIn(n) == nil
		if isDate || d.count.MatchString(text) || dom.Is(n, "a") && words(n) <= phrase && d.more.MatchString(text) {
			continue
		}
		rank := min(words(n), phrase+1)
		switch {
		case title != nil && d.isInTextUnder(title, n):
			continue
		case dom.IsHeading(n):
			rank = 100 - int(n.Data[1]-'0')
		case previous(n) != nil && d.by.MatchString(dom.Text(previous(n))),
			d.author.MatchString(names(n)+href(n)) || d.tag.MatchString(names(n)) || d.category.MatchString(names(n)):
			rank = 1
		case len(texts(n)) == 1 && (words(n) > line || holds(n, d.isCalledSummary)):
			rank = 1
		}
		if strings.Contains(names(n), "title") && !strings.Contains(names(n), "subtitle") {
			rank += 10
		}
		if rank > best {
			title, best = n, rank
		}
	}
	if title != nil && dom.Is(title, "a") && len(texts(title)) > 1 { // the link is around more than the title
		at := slices.IndexFunc(texts(title), func(n *html.Node) bool {
			return d.dateParts(n) == 0 && n.Parent != title
		})
		if at >= 0 && d.dateIn(title, texts(title)[at].Parent) != nil {
			return texts(title)[at].Parent
		}
	}
	return title
}

// isInTextUnder reports whether n is one of the headings in a post's text, which a card may show whole.
func (d *design) isInTextUnder(title, n *html.Node) bool {
	isProse := func(other *html.Node) bool { return dom.Is(other, "p") && words(other) > line }
	if !dom.IsHeading(n) || linkOf(n) != nil && !strings.Contains(href(n), "#") || dom.Contains(n.Parent, title) {
		return false
	}
	isTitled := dom.IsHeading(title) && linkOf(title) != nil || isCalledTitle(title)
	return isTitled && d.body.MatchString(names(n.Parent)) && !strings.Contains(names(n), "title") &&
		slices.ContainsFunc(dom.Children(n.Parent), isProse) && words(n.Parent) > 3*line
}

func (d *design) isCalledSummary(n *html.Node) bool { return d.summary.MatchString(names(n)) }

// summaryIn returns the first block of a card that reads as prose.
func (d *design) summaryIn(card, title *html.Node) *html.Node {
	for _, text := range texts(card) {
		n := widest(text, func(parent *html.Node) bool {
			return parent != card && !dom.Contains(parent, title) && !holds(parent, func(n *html.Node) bool {
				return n != parent && dom.IsBlock(n)
			})
		})
		isByline := words(n) <= line && d.dateParts(n) > 1 || len(shown(n, dom.Tagged("a")))*3 > words(n)
		isProse := words(n) >= sentence || dom.Is(n, "p") && words(n) > 2 && strings.HasSuffix(dom.Text(n), ".") ||
			d.summary.MatchString(names(n)) && (linkOf(n) == nil || linkOf(n) == linkOf(title)) && d.dateParts(n) == 0
		header := dom.Closest(n, dom.Tagged("header"))
		isSubtitle := dom.IsHeading(n) || header != nil && dom.Contains(card, header) && words(card) > 2*words(header)
		if isProse && !isByline && !isSubtitle && !dom.Contains(title, n) && !isTaken(n, card) {
			return n
		}
	}
	return nil
}

func (d *design) hookCard(card *html.Node, whose string) {
	p := post{design: d, root: card, title: d.titleIn(card), whose: whose}
	if p.title == nil {
		d.Unsure(card, "found no title in this card, so its first link gets it",
			"give the class "+strconv.Quote(hook.ArticleTitle)+" to what is meant as the title")
		return
	}
	summary := d.summaryIn(card, p.title)
	p.hookTitle()
	if summary != nil {
		p.hookSummary(d.own(summary))
	}
	if isDated := p.hookDate(); !isDated {
		d.doubtDate([]*html.Node{card}, summary)
	}
	p.hookRest()
}

func (p *post) hookTitle() {
	if when := p.stampIn(p.title); when != nil {
		if at := slices.IndexFunc(texts(p.title), func(n *html.Node) bool { return !dom.Contains(when, n) }); at >= 0 {
			p.title = p.own(texts(p.title)[at])
		}
	}
	if said := texts(p.title); len(said) == 1 && dom.Is(p.title, "a") && holds(p.title, isImage) {
		p.title = p.own(said[0]) // so that the picture can be the post's too
	} else if len(said) == 1 && dom.Is(said[0].Parent, "figcaption") {
		p.title = said[0].Parent
	}
	p.hook(p.title, hook.ArticleTitle, "title")
}

func (p post) hookSummary(n *html.Node) {
	if dom.Closest(n, dom.Tagged("a")) != nil || !dom.IsBlock(n) { // there is no room for paragraphs or links
		p.hook(n, hook.ArticleSummary, "summary")
		return
	}
	isMore := func(a *html.Node) bool { return dom.Is(a, "a") && p.more.MatchString(dom.Text(a)) }
	holder := n.Parent
	isOther := func(child *html.Node) bool {
		return !dom.IsBlank(child) && (!dom.Is(child, "p") || words(child) < sentence)
	}
	if holder != p.root && dom.Is(holder, "div", "section") && !slices.ContainsFunc(dom.Children(holder), isOther) &&
		!holds(holder, isMore) && p.dateIn(holder, p.title) == nil {
		n = holder
	}
	// A card may show all of a post's text, with its headings and pictures.
	isText := p.body.MatchString(names(holder)) && !dom.Contains(holder, p.title) &&
		(previous(n) == nil || dom.IsHeading(previous(n)))
	if isText && words(holder) > 2*line && !slices.ContainsFunc(dom.Children(holder), isMore) &&
		linkOf(p.title) != nil {
		n = holder
	}
	p.hook(n, hook.ArticleSummary, "summary")
}
