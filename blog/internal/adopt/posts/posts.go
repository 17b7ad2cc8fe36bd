// Package posts finds the posts that a design draws, and hooks their parts.
package posts

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
)

// Found is what shows posts in a design.
type Found struct {
	Cards      []*html.Node // all samples of the main list
	Featured   *html.Node
	Article    []*html.Node // all that belongs to the post on its page
	Taxonomies []string     // the keys that the design draws archives for
}

// design is a page that is being read.
type design struct {
	*page.Page
	*vocabulary
	dates  map[*html.Node]int        // what dateParts has found
	titles map[*html.Node]*html.Node // by card, where the evidence overrules the looks
}

func read(p *page.Page) *design {
	return &design{p, newVocabulary(), map[*html.Node]int{}, map[*html.Node]*html.Node{}}
}

// Find hooks the main list and the post's page, and adds a heading for archives.
// If post is nil or shows no post, it draws a post on the list's page.
func Find(list, post *page.Page) (Found, error) {
	d := read(list)
	cards := d.mainList()
	if cards == nil {
		return Found{}, d.noList()
	}
	var found Found
	found.Featured, found.Cards = d.featured(cards)
	found.Cards = d.fromFullest(found.Cards)
	d.agreeOnTitles(found.Cards, post)
	if post != nil {
		known := d.compare(cards)
		known.linked = d.titlesOf(post, cards)
		found.Article = read(post).article(known)
	}
	first := found.Cards[0]
	drawn := d.Clone(first)
	d.hookCard(first, "a card")
	d.sweepCard(found.Cards)
	if found.Featured != nil {
		d.hookCard(found.Featured, "the featured post")
		d.sweepCard(append([]*html.Node{found.Featured}, found.Cards...))
		d.Hook(found.Featured, hook.Article, "the featured post")
		d.Hook(found.Featured, hook.OnIndex, "the featured post")
	}
	top := d.repeat(found.Cards)
	d.hookLabel(found.Featured)
	d.hookLabel(top)
	d.addHeading(top, first)
	if found.Article == nil {
		found.Article = []*html.Node{d.drawArticle(top, drawn)}
	}
	author := dom.First(dom.Tree(first), hook.Has(authorHook))
	if author != nil && strings.Contains(href(author), "author") {
		found.Taxonomies = []string{"author"}
	}
	return found, nil
}

func (d *design) noList() error {
	problem := "found no list of posts: looked for like elements that each have a title, " +
		"with a date or a link and a summary"
	remedy := "name the design's page that lists its posts first"
	if dom.First(dom.Below(d.Root), dom.Tagged("script")) != nil {
		remedy += "; if a script draws the list, save the page from a browser and adopt that"
	}
	return fault.Place{File: d.Name}.Error(problem, remedy)
}

func (d *design) dropAll(nodes []*html.Node, what string) {
	for _, n := range nodes {
		d.drop(n, what)
	}
}

// drop marks n as a sample, unless it goes already.
func (d *design) drop(n *html.Node, what string) {
	if dom.Closest(n, hook.Has(hook.Sample)) == nil {
		d.Hook(n, hook.Sample, what)
	}
}
