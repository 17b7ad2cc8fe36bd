package view

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

var yearSample = regexp.MustCompile(`(?i)^(year|\d{4})$`)

func isYearHeading(n *html.Node) bool { return dom.IsHeading(n) && yearSample.MatchString(dom.Text(n)) }

func isCardOrVocabulary(n *html.Node) bool {
	return hook.Has(hook.Card, hook.ArticleTitle, hook.ArticleLink, hook.ArticleDate, hook.PostLink)(n)
}

// drawArchivedItems makes sure that the list of archived posts has a card: the
// designer's own item if there is one, else a copy of the recent posts' card.
func (c *compilation) drawArchivedItems() {
	inArchived := func(n *html.Node) bool {
		return dom.First(n.Ancestors(), hook.Has(hook.Archived, hook.ArchivedRow)) != nil
	}
	card := dom.First(dom.Below(c.root), func(n *html.Node) bool { return hook.Has(hook.Card)(n) && !inArchived(n) })
	for _, holder := range dom.All(dom.Below(c.root), func(n *html.Node) bool { return hook.Has(hook.Archived, hook.ArchivedRow)(n) && !inArchived(n) }) {
		row := dom.First(dom.Tree(holder), hook.Has(hook.ArchivedRow))
		drawn := dom.First(dom.Below(cmp.Or(row, holder)), isCardOrVocabulary) != nil
		switch {
		case dom.First(dom.Below(holder), hook.Has(hook.Card)) != nil:
		case row != nil && (drawn || card == nil):
			hook.Give(cmp.Or(first(inside(row, dom.Tagged("li"))), row), hook.Card)
		case row == nil && (drawn || card == nil || first(inside(holder, dom.Tagged("li", "tr", "option", groupTag))) != nil):
			if item := itemIn(holder); item != holder {
				hook.Give(item, hook.Card)
			}
		default:
			c.copyCard(card, holder, row)
		}
	}
}

// copyCard puts a title-only copy of a card, in its row, in the place of row.
func (c *compilation) copyCard(card, holder, row *html.Node) {
	cardRow := dom.First(card.Ancestors(), hook.Has(hook.CardRow))
	copied := c.copy.Import(c.copy, cmp.Or(cardRow, card))
	dom.Remove(dom.All(dom.Below(copied), hook.Has(hook.CardMeta, hook.ArticleMeta, hook.CardSummary, hook.ArticleSummary, hook.ArticleContent, hook.ReadMore))...)
	if row == nil {
		dom.Append(holder, copied)
		return
	}
	c.collapse(row, isSample)
	c.excuse(row)
	if row != holder && (cardRow != nil || row.Data == copied.Data && dom.Is(row, "li", "tr", "option", groupTag)) {
		dom.Replace(row, copied)
	} else {
		dom.Fill(row, copied)
	}
}

// year is the archived posts of one year.
type year struct {
	name  string
	posts []shown
}

func byYear(p *Page) (years []year) {
	for _, post := range p.listed(p.Rest) {
		name := strconv.Itoa(post.Date.Year())
		i := slices.IndexFunc(years, func(y year) bool { return y.name == name })
		if i < 0 {
			i, years = len(years), append(years, year{name: name})
		}
		years[i].posts = append(years[i].posts, post)
	}
	return years
}

func archivedPosts(r on[*Page]) {
	for _, holder := range r.find(hook.Has(hook.Archived, hook.ArchivedRow)) {
		if !dom.Contains(r.root, holder) || r.inItem(holder) || dom.First(holder.Ancestors(), hook.Has(hook.Archived)) != nil {
			continue
		}
		heading := first(inside(holder, isYearHeading))
		group := yearGroup(r, holder, heading)
		r.patterns(r.using(dom.All(dom.Tree(holder), hook.Has(hook.ArchivedRow)), hook.ArchivedRow))
		grids := r.gridsIn(holder)
		if len(grids) == 0 {
			continue
		}
		r.hasRest = true
		r.shows(func(p *Page) []*content.Doc { return p.Rest }, func() {
			if group == nil || r.kind == Tags {
				r.Select(heading).Remove()
				fillGrid(r, grids[0], r.settings.Archived.Columns, func(p *Page) []shown { return p.listed(p.Rest) })
				return
			}
			r.SelectRange(group[0], group[1]).Do(transform.CloneFor(byYear, within(r.compilation, func(r on[year]) {
				r.text(heading, r.Text(func(y year) string { return y.name }))
				r.link(heading, func(y year) string { return r.settings.Base.Link("/blog/" + y.name + "/") })
				fillGrid(r, grids[0], r.settings.Archived.Columns, func(y year) []shown { return y.posts })
			})))
		})
	}
	if r.hasRest {
		r.frame(hook.Archived, func(p *Page) bool { return len(p.Rest) > 0 }, hook.Empty, hook.Pager, hook.Heading)
	}
}

// yearGroup returns the first and the last sibling of what is repeated for
// each year, and removes the samples of other years.
func yearGroup(r on[*Page], holder, heading *html.Node) []*html.Node {
	card := dom.First(dom.Below(holder), hook.Has(hook.Card))
	if heading == nil || card == nil {
		return nil
	}
	start, end := heading, card
	for !dom.Contains(start.Parent, card) {
		start = start.Parent
	}
	for end.Parent != start.Parent {
		end = end.Parent
	}
	section := start.Parent
	if section != holder && len(inside(section, isYearHeading)) == 1 && !dom.Is(section, "ul", "ol", "dl") {
		return []*html.Node{r.collapse(section, isSample).node, section}
	}
	r.collapse(end, func(n, pattern *html.Node) bool {
		return isSample(n, pattern) || first(inside(n, isYearHeading)) != nil
	})
	if !slices.Contains(dom.Children(section)[slices.Index(dom.Children(section), start):], end) {
		start, end = end, start
	}
	return []*html.Node{start, end}
}
