// Package judge looks at what a mock's outlines would publish, and finds what
// its designer cannot have meant: samples, dead links, and empty or missing
// headings. It knows no posts, and changes nothing.
//
// Every finding is a guess, so a rule speaks only on evidence, and the class
// madness-keep silences all of them.
package judge

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/lint"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/mock/theme"
	"madness/blog/internal/source"
)

// Site is what is known besides the outlines. Any of it may be left out.
type Site struct {
	Drawings []*theme.Drawing // to find the very line of a text
	Assets   []source.File    // their scripts may give a link a role
	Facts    []string         // texts that are no samples, such as the site's real title

	HasDescription bool
}

// Reading is a mock as it was read for one kind of page.
type Reading struct {
	Outline *outline.Outline
	Kind    kind.Kind

	// Result is a rendered page, if rules besides the outline's have changed it.
	// Only what is still there is then reported.
	Result string

	hollows map[Hollow]string // with the first page that has each
}

// Findings judges the readings of a theme. What several of them share is reported once.
func Findings(site Site, readings ...*Reading) []fault.Fault {
	c := &court{Site: site, reported: map[subject]bool{}}
	c.scripts = scriptsOf(site.Assets, readings)
	for _, r := range readings {
		c.samples = append(c.samples, c.filledSamples(r.Outline)...)
	}
	// Larger things come first, as a finding covers all that is inside its element.
	rules := []func(*page){
		(*page).strayCards, (*page).strayTitle, (*page).texts, (*page).separators, (*page).deadLinks,
		(*page).attributes, (*page).unlinkedItems, (*page).empties, (*page).masthead, (*page).archiveHeading,
	}
	for _, r := range readings {
		p := newPage(c, r)
		for _, rule := range rules {
			rule(p)
		}
	}
	return c.log.Faults()
}

// court is what the readings of a theme share.
type court struct {
	Site
	scripts  *scripts
	samples  []sample
	reported map[subject]bool
	log      fault.Log
}

// subject is what a finding is about, across the copies of a mock.
type subject struct {
	fault.Place
	drawn string
}

// report adds a finding about n, which then covers all that is in n.
func (p *page) report(n *html.Node, problem, remedy string) {
	p.covered[n] = true
	clue := asWritten(n)
	if p.Result != "" && !strings.Contains(p.Result, clue) {
		return
	}
	p.add(subject{p.placeOf(n), clue + dom.Text(n)}, problem, remedy)
}

func (p *page) add(about subject, problem, remedy string) {
	if !p.reported[about] {
		p.reported[about] = true
		p.log.Add(about.Warning(problem, remedy))
	}
}

// reportSample says that a text would be published, and why it is taken for a sample.
func (p *page) reportSample(n *html.Node, text, why, name string) {
	p.report(n, fmt.Sprintf("%s would reach the site as drawn, but %s", quoted(text), why), giveOrKeep(name))
}

func giveOrKeep(name string) string { return orKeep(fmt.Sprintf("give it the hook %q", name)) }

func orKeep(remedy string) string {
	return fmt.Sprintf("%s; or the class %q to drop it, or %q if you mean it", remedy, hook.Sample, hook.Keep)
}

// asWritten is a text, or an element's start tag.
func asWritten(n *html.Node) string {
	if n.Type == html.TextNode && dom.IsUnseen(n.Parent) {
		return strings.TrimSpace(n.Data)
	}
	return strings.TrimSuffix(strings.TrimSpace(dom.Outer(dom.Shallow(n))), "</"+n.Data+">")
}

func (p *page) placeOf(n *html.Node) fault.Place {
	if n.Type != html.TextNode {
		return p.Outline.At(n)
	}
	firstLine, _, _ := strings.Cut(strings.TrimSpace(n.Data), "\n")
	return p.locate(n, cmp.Or(filler().FindString(n.Data), firstLine))
}

// locate finds the line of a text in n. A mock may spell it otherwise, and a
// later line then have it by chance, so the search ends with n's element.
func (p *page) locate(n *html.Node, text string) fault.Place {
	start := p.Outline.At(n)
	found := lint.Find(p.Drawings, start, text)
	if n.Type == html.TextNode {
		n = n.Parent
	}
	if found.Line > start.Line+strings.Count(dom.RawText(n), "\n")+len(dom.Children(n)) {
		return start
	}
	return found
}

// isFact reports whether a text is something true of the site.
func (c *court) isFact(text string) bool {
	own := words(text)
	return slices.ContainsFunc(c.Facts, func(fact string) bool { return slices.Equal(words(fact), own) })
}
