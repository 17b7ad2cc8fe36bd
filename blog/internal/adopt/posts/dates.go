package posts

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
	"madness/blog/internal/mock/hook"
)

const wholeDate = 3 // a day, a month and a year

// dateParts tells how many parts of a date n reads as.
func (d *design) dateParts(n *html.Node) int {
	parts, isKnown := d.dates[n]
	if !isKnown {
		parts = d.readDate(n)
		d.dates[n] = parts
	}
	return parts
}

// isFigure tells a rate such as "1.1862" from a month such as "1.2024".
func isFigure(text string) bool {
	isYear := func(number string) bool { return len(number) == 4 && "1950" <= number && number <= "2099" }
	numbers := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsDigit(r) })
	return !strings.ContainsFunc(text, unicode.IsLetter) && !slices.ContainsFunc(numbers, isYear)
}

func (d *design) readDate(n *html.Node) int {
	if words(n) > line {
		return 0
	}
	var pieces []string
	for _, text := range texts(n) {
		pieces = append(pieces, text.Data)
	}
	if d.relative.MatchString(dom.Text(n)) || dom.Is(n, "time") && dom.HasAttr(n, "datetime") && pieces != nil {
		return wholeDate
	}
	if !strings.ContainsAny(dom.Text(n), "0123456789") {
		return 0
	}
	if d.isYearless(n) {
		return wholeDate - 1
	}
	sample, _ := example.Join(pieces, d.Lang)
	fields, err := example.Date(d.clock.ReplaceAllString(sample, ""), d.Lang, time.Time{})
	switch {
	case errors.Is(err, example.ErrAmbiguous):
		return wholeDate
	case len(fields) < 2, len(fields) == 2 && isFigure(sample):
		return 0
	}
	return min(len(fields), wholeDate)
}

// dateIn returns the least node that holds all of the first date in root, which may be a text.
func (d *design) dateIn(root, title *html.Node) *html.Node {
	isStamp := func(text *html.Node) bool {
		stamp := d.stampIn(title)
		return dom.Closest(text, func(n *html.Node) bool { return n == stamp || dom.Is(n, "time") }) != nil
	}
	for _, text := range texts(root) {
		if isTaken(text, root) || dom.Contains(title, text) && !isStamp(text) {
			continue
		}
		var best *html.Node
		parts := 0
		for n := text; n != root.Parent && !dom.Contains(n, title) && words(n) <= line; n = n.Parent {
			if d.dateParts(n) > parts {
				best, parts = n, d.dateParts(n)
			}
		}
		if best == nil || parts < wholeDate && words(best) > sentence {
			continue
		}
		if inner := d.wholeIn(best); inner != nil {
			best = inner
		}
		if block := blockOf(best); best.Type == html.TextNode && words(block) > line && dom.Is(block, "p") {
			continue // it is a day that a sentence names
		}
		return cmp.Or(dom.Closest(best, dom.Tagged("time")), best)
	}
	return nil
}

// stampIn returns a date that has an element to itself in a title, beside the title's own words.
func (d *design) stampIn(title *html.Node) *html.Node {
	return dom.First(dom.Below(title), func(n *html.Node) bool {
		isBeside := func(text *html.Node) bool {
			return !dom.Contains(n, text) && strings.ContainsFunc(text.Data, unicode.IsLetter)
		}
		isDate := dom.Is(n, "time") || dom.IsElement(n) && !dom.Is(n, "a") && d.isStamp(n)
		return isDate && slices.ContainsFunc(texts(title), isBeside)
	})
}

func (d *design) isStamp(n *html.Node) bool {
	said := dom.Text(n)
	return d.dateParts(n) > 1 && words(n) <= phrase+1 || said != "" && d.clock.FindString(said) == said
}

func (d *design) wholeIn(n *html.Node) *html.Node {
	for child := range n.ChildNodes() {
		if d.dateParts(child) == d.dateParts(n) {
			return cmp.Or(d.wholeIn(child), child)
		}
	}
	return nil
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
	n = p.own(p.withoutMinutes(n))
	if p.isAmbiguous(n) {
		p.SetAttr(n, "datetime", p.meant(n), "which day the sample date is")
		p.Unsure(n, "this date can be read with the day or the month first", "correct its datetime if it is the other")
	}
	p.hook(n, hook.ArticleDate, "date")
	p.hookValues(n)
	return true
}

// withoutMinutes parts "2 days ago" from a reading time in the same text, as a build replaces such a date whole.
func (p post) withoutMinutes(n *html.Node) *html.Node {
	said := texts(n)
	at := p.relative.FindStringIndex(said[0].Data)
	if len(said) > 1 || at == nil || !strings.ContainsAny(said[0].Data[at[1]:], "0123456789") {
		return n
	}
	return p.WrapText(said[0], at[0], at[1], "span")
}

// hookValues hooks what else a text says beside its date, as in "5 min · by Jo".
func (p post) hookValues(n *html.Node) {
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
	rest, ok := byline.Rest()
	isName := ok && !p.label.MatchString(dom.Text(n)[rest.Start:rest.End])
	if isName && !hook.Has(authorHook)(n) && strings.ContainsAny(dom.Text(n), "·•|") {
		p.hook(n, authorHook, "author")
	}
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
