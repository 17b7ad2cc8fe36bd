// Package check renders a planned site into memory, and finds what would be
// broken in it.
package check

import (
	"bytes"
	"fmt"
	"path"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/judge"
	"madness/blog/internal/mock/lint"
	"madness/blog/internal/parallel"
	"madness/blog/internal/plan"
)

// Site returns the faults that a build would give, and the further findings.
func Site(p *plan.Plan) []fault.Fault {
	c := &checker{plan: p, base: p.Site.Settings.Base, planned: p.Log.Faults(), pages: map[string]*page{},
		blamed: map[string]bool{}}
	if p.Fails(false) {
		p.RenderBodies(plan.Every)
	} else {
		c.render()
		c.links()
		c.design()
		c.locations()
	}
	docs := p.Site.Docs()
	parallel.Each(len(docs), func(i int) {
		text := docs[i].Text()
		c.wikilinks(text)
		c.strayMarkdown(docs[i])
		c.headerImage(docs[i])
		if docs[i].MayHaveTags() {
			lint.TemplateTags(text.Place, p.Site.Renderer.Prose(text),
				"write its result in its place, or put it in backticks", &c.log)
		}
	})
	c.log.Add(slices.DeleteFunc(p.Faults(), func(f fault.Fault) bool { return f.Severity == fault.Note })...)
	return c.log.Faults()
}

type checker struct {
	plan    *plan.Plan
	base    address.Base
	log     fault.Log
	planned []fault.Fault    // what planning found
	pages   map[string]*page // by file
	search  search           // in the latest text
	blamed  map[string]bool  // broken links whose source is known
}

// page is what links need to know of a rendered page or stylesheet.
type page struct {
	*plan.Output
	links   []link
	anchors map[string]bool
	leadsTo []*plan.Output // where a reader can go from it
	hollows []judge.Hollow
}

type link struct {
	written string
	isImage bool
}

func (c *checker) render() {
	outputs := c.plan.Outputs
	pages := make([]*page, len(outputs))
	parallel.Each(len(outputs), func(i int) {
		if o := outputs[i]; (o.IsHTML() || path.Ext(o.File) == ".css") && (o.Asset == nil || o.Asset.Converter == nil) {
			pages[i] = c.read(o)
		}
	})
	for _, p := range pages {
		if p != nil {
			c.pages[p.File] = p
		}
	}
}

func (c *checker) read(o *plan.Output) *page {
	var rendered bytes.Buffer
	if err := o.SafeRender(&rendered); err != nil {
		c.log.AddError(o.File, err)
		return nil
	}
	p := &page{Output: o}
	// Only links that need a second look are kept, as all pages are held at once.
	note := func(holder *html.Node, written string) string {
		target, anchor, internal := c.resolve(p, written)
		if target != nil && dom.Is(holder, "a", "area", "noscript") {
			p.leadsTo = append(p.leadsTo, target)
		}
		if internal && (target == nil || anchor != "") {
			p.links = append(p.links, link{written, dom.Is(holder, "img", "source")})
		}
		return written
	}
	if !o.IsHTML() {
		dom.RelinkCSS(rendered.String(), func(written string) string { return note(nil, written) })
	} else if root, err := html.Parse(&rendered); err == nil {
		dom.Relink(root, note)
		p.anchors, p.hollows = dom.Anchors(root), judge.Hollows(root)
		p.leadsTo = append(p.leadsTo, c.choices(p, root)...)
	}
	return p
}

func (c *checker) absolute(from *page, written string) string {
	if rest, own := strings.CutPrefix(written, c.base.Origin+"/"); own {
		return "/" + rest
	}
	return address.Resolve(c.base.Link(address.PathFor(from.File)), written)
}

// resolve finds the output that a link leads to, if it stays in the site.
func (c *checker) resolve(from *page, written string) (target *plan.Output, anchor string, internal bool) {
	link := c.absolute(from, written)
	sitePath, inSite := c.base.PathOf(link)
	if address.IsExternal(link) || !inSite {
		return nil, "", false
	}
	_, anchor, _ = strings.Cut(link, "#")
	target = c.plan.ServedAt(sitePath)
	if target == nil {
		target = c.plan.Find(address.File(sitePath + "/"))
	}
	// These lead to the top of any page, or are for scripts.
	if anchor == "top" || strings.HasPrefix(anchor, "!") || strings.HasPrefix(anchor, "/") ||
		strings.HasPrefix(anchor, ":~:") {
		anchor = ""
	}
	return target, anchor, true
}

// links goes through posts and pages first, since lists repeat their links.
func (c *checker) links() {
	for _, own := range []bool{true, false} {
		for _, o := range c.plan.Outputs {
			if p := c.pages[o.File]; p != nil && o.OwnDoc() == own {
				for _, l := range p.links {
					c.follow(p, l)
				}
			}
		}
	}
}

func (c *checker) follow(from *page, l link) {
	target, anchor, _ := c.resolve(from, l.written)
	shown := address.Unescape(l.written)
	if target == nil { // its query may differ on each page
		shown, _, _ = strings.Cut(shown, "?")
	}
	switch {
	case target == nil && l.isImage:
		c.report(from, l, fmt.Sprintf("broken image: the site has no %s", shown), "add the file, or correct the link")
	case target == nil:
		c.report(from, l, fmt.Sprintf("broken link: the site has no %s", shown),
			"correct the link, or add what it leads to")
	case c.pages[target.File] == nil || !target.IsHTML():
	case !c.pages[target.File].anchors[anchor] && !c.pages[target.File].anchors[address.Unescape(anchor)]:
		c.report(from, l, fmt.Sprintf("broken anchor: %s leads to no id on its page", shown),
			"correct the name, or give an element that id; a hook's id is stripped")
	}
}
