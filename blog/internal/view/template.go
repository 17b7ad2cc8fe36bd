package view

import (
	"fmt"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/digest"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/view/hook"
	"madness/blog/internal/view/lint"
	"madness/blog/internal/view/theme"
	"madness/transform"
)

// template is one mock compiled for one kind of page.
type template struct {
	*transform.Template[*Page]
	faults error // reported if a page uses it

	hasArticle, hasContent, hasCards, hasRest bool
	readsSite                                 bool // it shows posts other than the page's own

	digest digest.Sum
	reads  []func(*Page, *digest.Mix, digest.Memory) // what else a page's fingerprint needs

	working map[hookAt]bool        // the hooks that have an effect
	links   map[string]fault.Place // the links that stay as drawn
	leaks   []fault.Place          // the sample text that stays
}

type templateKey struct {
	mock *theme.Mock
	kind Kind
}

// hookAt names one use of a hook, across the copies of its mock.
type hookAt struct {
	fault.Place
	name string
}

// use returns a template for pages that will be rendered.
func (v *View) use(m *theme.Mock, kind Kind) *template {
	t := v.compiled(m, kind)
	if t.faults != nil {
		v.log.AddError(m.File.Name, t.faults)
		t.faults = nil
	}
	return t
}

func (v *View) compiled(m *theme.Mock, kind Kind) *template {
	key := templateKey{m, kind}
	if v.templates[key] != nil {
		return v.templates[key]
	}
	t := &template{working: map[hookAt]bool{}, links: map[string]fault.Place{}}
	v.templates[key] = t
	t.Template, t.faults = transform.Compile(m.Mock, func(r *transform.Rules[*Page]) {
		c := &compilation{View: v, template: t, kind: kind, mock: m, copy: r.Mock(), root: r.Root().Nodes()[0],
			claimed: map[*html.Node]bool{}, relinked: map[*html.Node]bool{}, used: map[*html.Node][]string{}}
		page := on[*Page]{r, c}
		c.prepare(page)
		rulesFor(kind)(page)
		for _, added := range v.extra[kind] {
			added(r)
		}
		c.finish(page)
	})
	if t.faults == nil && !t.hasContent && (kind == Post || kind == Single || kind == Fragment) {
		remedy := fmt.Sprintf("give an element the id %q", hook.ArticleContent)
		if dom.First(dom.Below(m.Root()), hook.Has(hook.ArticleContent)) != nil {
			remedy += fmt.Sprintf(" that %ss keep: the one here is in a card, or in a part that is only for other kinds of page", kind)
		}
		t.faults = v.placeForContent(m).Error(fmt.Sprintf("this mock is used for %ss, but has no place for their content", kind), remedy)
	}
	return t
}

func (v *View) placeForContent(m *theme.Mock) fault.Place {
	for _, test := range []func(*html.Node) bool{hook.Has(hook.Article), dom.Tagged("article"), dom.Tagged("main"), dom.Tagged("body")} {
		if n := dom.First(dom.Below(m.Root()), test); n != nil {
			return m.At(n)
		}
	}
	return m.At(m.Root())
}

// compilation is the state that the rules for one template share.
type compilation struct {
	*View
	*template
	kind Kind
	mock *theme.Mock
	copy *transform.Mock // of the mock; rules may change it
	root *html.Node      // of the copy

	claimed                map[*html.Node]bool     // items, whose hooks are not the page's
	relinked               map[*html.Node]bool     // links whose drawn target is a sample
	used                   map[*html.Node][]string // hooks that a rule has dealt with
	listing                bool                    // the rules for a list's own items are running
	cardBodies, wholeCards bool                    // cards show something of a body; all of it
	bodyReads              int                     // how many rules so far read a post's body
}

func (c *compilation) at(n *html.Node) fault.Place { return fault.Place(c.copy.Position(n)) }

func (c *compilation) absolute(path string) string { return c.settings.Base.Absolute(path) }

// shows notes that a page depends on some posts, and runs the rules for them.
func (c *compilation) shows(docs func(*Page) []*content.Doc, rules func()) (readsBodies bool) {
	before := c.bodyReads
	rules()
	readsBodies = c.bodyReads > before
	c.readsSite = true
	c.reads = append(c.reads, func(p *Page, m *digest.Mix, memory digest.Memory) {
		all := docs(p)
		m.Number(len(all))
		for _, doc := range all {
			switch {
			case doc == nil:
				m.Flag(false)
			case readsBodies:
				m.Add(doc.Digest(memory))
			default:
				m.Add(doc.HeadDigest())
			}
		}
	})
	return readsBodies
}

// depends notes that the template itself depends on some texts.
func (c *compilation) depends(texts ...string) {
	c.digest = new(digest.Mix).Add(c.digest).Text(texts...).Sum()
}

func (c *compilation) prepare(r on[*Page]) {
	base := c.settings.Base
	dom.Relink(c.root, func(_ *html.Node, link string) string { return base.Rebase(link, c.site.Renderer.Site.Has) })
	c.depends(dom.Inner(c.root))
	pairDefinitions(r)
	c.drawArchivedItems()
	keepCells(r)
	for _, sample := range r.anywhere(hook.Sample).Remove().Nodes() {
		c.claimed[sample] = true
		c.excuse(sample)
	}
}

// finish removes what no rule had a use for, and strips the hooks' ids.
func (c *compilation) finish(r on[*Page]) {
	r.Select(dom.All(dom.Below(c.root), dom.Tagged(groupTag))...).Unwrap()
	for n := range dom.Below(c.root) {
		if hook.Is(dom.Attr(n, "id")) {
			r.Select(n).RemoveAttr("id")
		}
		idle := slices.ContainsFunc(hook.On(n), func(name string) bool { return hook.RoleOf(name) != hook.Marks })
		if !idle || slices.ContainsFunc(c.used[n], func(name string) bool { return hook.RoleOf(name) != hook.Marks }) {
			continue
		}
		if !c.holdsUsedHook(n) {
			r.Select(n).Remove()
		} else if dom.Is(n, "a") {
			r.Select(n).Unwrap()
		}
	}
	for n, names := range c.used {
		if r.keeps(n) {
			for _, name := range names {
				c.working[hookAt{c.at(n), name}] = true
			}
		}
	}
	dom.Relink(c.root, func(holder *html.Node, link string) string {
		if _, seen := c.links[link]; !seen && !c.relinked[holder] && r.keeps(holder) {
			c.links[link] = c.at(holder)
		}
		return link
	})
	for _, n := range dom.All(dom.Below(c.root), isLorem) {
		if r.keeps(n) {
			c.leaks = append(c.leaks, lint.Find(c.theme.Drawings(), c.at(n), lorem.FindString(n.Data+" "+dom.Attr(n, "alt"))))
		}
	}
}

func (c *compilation) holdsUsedHook(n *html.Node) bool {
	return nil != dom.First(dom.Below(n), func(inner *html.Node) bool {
		return slices.ContainsFunc(c.used[inner], func(name string) bool { return hook.RoleOf(name) == hook.Fills && name != hook.Sample })
	})
}

// excuse counts the hooks in and below n as working, since n is meant to go.
func (c *compilation) excuse(n *html.Node) {
	for inner := range dom.Tree(n) {
		for _, name := range hook.On(inner) {
			c.working[hookAt{c.at(inner), name}] = true
		}
	}
}
