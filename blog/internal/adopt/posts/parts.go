package posts

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
	"madness/blog/internal/mock/hook"
)

const (
	authorHook = hook.Field + "author"
	imageHook  = hook.Field + "image"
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
	best := 0
	for _, n := range shown(card, canBeTitle) {
		text := dom.Text(n)
		isDate := words(n) <= phrase && d.dateParts(n) > 0
		if isDate || d.count.MatchString(text) || dom.Is(n, "a") && words(n) <= phrase && d.more.MatchString(text) {
			continue
		}
		rank := min(words(n), phrase+1)
		switch {
		case dom.IsHeading(n):
			rank = 100 - int(n.Data[1]-'0')
		case d.author.MatchString(names(n)+href(n)) || d.tag.MatchString(names(n)) || d.category.MatchString(names(n)):
			rank = 1
		case words(n) > line && len(texts(n)) == 1:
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
		at := slices.IndexFunc(texts(title), func(n *html.Node) bool { return d.dateParts(n) == 0 && n.Parent != title })
		if at >= 0 && d.dateIn(title, texts(title)[at].Parent) != nil {
			return texts(title)[at].Parent
		}
	}
	return title
}

// summaryIn returns the first block of a card that reads as prose.
func (d *design) summaryIn(card, title *html.Node) *html.Node {
	for _, text := range texts(card) {
		n := widest(text, func(parent *html.Node) bool {
			return parent != card && !dom.Contains(parent, title) && !holds(parent, func(n *html.Node) bool { return n != parent && dom.IsBlock(n) })
		})
		isByline := words(n) <= line && d.dateParts(n) > 1 || len(shown(n, dom.Tagged("a")))*3 > words(n)
		isProse := words(n) >= sentence || dom.Is(n, "p") && words(n) > 2 && strings.HasSuffix(dom.Text(n), ".")
		header := closest(n, dom.Tagged("header"))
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
		return
	}
	summary := d.summaryIn(card, p.title)
	p.hookTitle()
	if summary != nil {
		p.hookSummary(d.own(summary))
	}
	p.hookDate()
	p.hookRest()
}

func (p *post) hookTitle() {
	if when := dom.First(dom.Below(p.title), dom.Tagged("time")); when != nil {
		if at := slices.IndexFunc(texts(p.title), func(n *html.Node) bool { return !dom.Contains(when, n) }); at >= 0 {
			p.title = p.own(texts(p.title)[at])
		}
	}
	p.hook(p.title, hook.ArticleTitle, "title")
}

func (p post) hookSummary(n *html.Node) {
	if closest(n, dom.Tagged("a")) != nil || !dom.IsBlock(n) { // there is no room for paragraphs or links
		p.hook(n, hook.Field+"description", "description")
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
	p.hook(n, hook.ArticleSummary, "summary")
}

// hookDate reports whether there is a date.
func (p post) hookDate() bool {
	for _, text := range texts(p.root) {
		if at := p.count.FindStringIndex(text.Data); at != nil && !isTaken(text, p.root) && p.dateParts(text) > 0 {
			p.drop(p.WrapText(text, at[0], at[1], "span"), "an invented count")
			clear(p.dates)
		}
	}
	n := p.dateIn(p.root, p.title)
	if n == nil {
		return false
	}
	n = p.own(n)
	if p.isAmbiguous(n) {
		p.SetAttr(n, "datetime", p.meant(n), "which day the sample date is")
		p.Unsure(n, "this date can be read with the day or the month first", "correct its datetime if it is the other")
	}
	p.hook(n, hook.ArticleDate, "date")
	byline := example.NewByline(dom.Text(n), nil, p.Lang)
	if _, ok := byline.Minutes(); ok && !p.relative.MatchString(dom.Text(n)) {
		p.hook(n, hook.Field+"reading-time", "reading time")
	}
	if _, ok := byline.Words(); ok {
		p.hook(n, hook.Field+"words", "number of words")
	}
	byline.Date(false)
	if _, ok := byline.Author(); ok {
		p.hook(n, authorHook, "author")
	}
	if _, ok := byline.Category(); ok {
		p.hook(n, hook.Field+"category", "category")
	}
	if _, ok := byline.Rest(); ok && !hook.Has(authorHook)(n) && strings.ContainsAny(dom.Text(n), "·•|") {
		p.hook(n, authorHook, "author")
	}
	return true
}

func (p post) isAmbiguous(n *html.Node) bool {
	_, err := example.Date(dom.Text(n), p.Lang, time.Time{})
	return errors.Is(err, example.ErrAmbiguous) && !dom.HasAttr(n, "datetime")
}

// meant reads an ambiguous date with the day first, but for slashes in American English.
func (p post) meant(n *html.Node) string {
	start, end, _ := example.Extent(dom.Text(n), p.Lang)
	sample := dom.Text(n)[start:end]
	order := "2 1 "
	if slices.Contains([]string{"", "en", "en-us"}, strings.ToLower(p.Lang)) && strings.Contains(sample, "/") {
		order = "1 2 "
	}
	numbers := strings.Join(strings.FieldsFunc(sample, func(r rune) bool { return !unicode.IsDigit(r) }), " ")
	day, err := time.Parse(order+"2006", numbers)
	if err != nil {
		day, _ = time.Parse(order+"06", numbers)
	}
	return day.Format(time.DateOnly)
}

func isImage(n *html.Node) bool { return dom.Is(n, "img") || isElement(n) && hook.HasBackground(n) }

func (p post) hookImages() {
	seen := map[string]bool{}
	for _, n := range shown(p.root, isImage) {
		const icon, portrait = 24, 100
		width, _ := strconv.Atoi(dom.Attr(n, "width"))
		if isTaken(n, p.root) || width > 0 && width < icon {
			continue
		}
		key := "image"
		if p.avatar.MatchString(p.evidence(n)) || width > 0 && width <= portrait && p.text != nil {
			key = "avatar"
		}
		isSigned := holds(closest(n, func(n *html.Node) bool { return texts(n) != nil }), hook.Has(authorHook))
		if key == "avatar" && !isSigned && p.text == nil && len(shown(p.root, isImage)) == 1 {
			key = "image"
		}
		isStranger := key == "avatar" && !isSigned && seen["image"] && !p.author.MatchString(p.evidence(n))
		frame := widest(n, func(parent *html.Node) bool {
			return parent != p.root && dom.Contains(p.root, parent) && (texts(parent) == nil || dom.Is(parent, "figure")) &&
				len(shown(parent, isImage)) == 1 && !holds(parent, isHooked)
		})
		if seen[key] || isStranger || key == "image" && p.isAfterText(n) {
			if !holds(frame, isHooked) {
				p.drop(frame, "a sample picture")
			}
			continue
		}
		seen[key] = true
		p.hook(n, hook.Field+key, key)
		if frame != n {
			p.hook(frame, hook.With+key, "frame for the "+key)
		}
	}
}

func (p post) isAfterText(n *html.Node) bool { return p.text != nil && precedes(p.text, n) }
