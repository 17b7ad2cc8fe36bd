// Package outline reads a mock, for one kind of page. It does all the guessing
// at what a designer drew, and all the editing, and knows no posts.
//
// The result is the mock with one item in each list and nothing that belongs
// to other kinds of page, along with a tree of marks that makes every place,
// list and condition explicit. A card that is drawn as
//
//	<div class="madness-archive-recent-post"><h2><a href="#">One</a></h2></div>
//
// has the marks
//
//	<each of="cards"><text of="link"></text><text of="title"></text></each>
//
// Rules select marks, and each mark points at its node. Marks are kept beside
// the mock and not in it, so none can reach a page.
package outline

import (
	"fmt"
	"slices"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/digest"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
	"madness/transform"
)

// Options is all that a reading depends on besides the mock. It is plain data,
// as it goes into the digest.
type Options struct {
	Kind                         kind.Kind
	Language                     string // for a mock that names none
	SiteTitle                    string
	DateFormat                   config.Located
	Base                         address.Base
	Taxonomies                   []string // the keys whose values have archives
	Addresses                    []string // the keys of the site's values that a link could lead to
	RSS, Original                bool
	CardColumns, ArchivedColumns int
}

// Outline is a mock as it was read.
type Outline struct {
	Marks  []*Mark
	Digest digest.Sum // of all that it was read from

	Hidden    []*html.Node // they are still in the mock, but are not written
	Unwrapped []*html.Node // only their content is written

	mock     *transform.Mock
	root     *html.Node
	elements *html.Node          // the marks, as selectors see them
	gone     map[*html.Node]bool // hidden, or in the place of a post's text
	working  map[Use]bool
	removals []Note
	asDrawn  []*html.Node // every node, in order, before any edit
	late     []func()
	language string

	strippedIDs map[*html.Node]string
}

// Use names one use of a hook, across the copies of its mock.
type Use struct {
	fault.Place
	Name string
}

// Read edits the mock, which must be a copy, into its outline.
func Read(mock *transform.Mock, options Options, links Links, log *fault.Log) *Outline {
	o := &Outline{mock: mock, root: mock.Document().Get(0), gone: map[*html.Node]bool{}, working: map[Use]bool{}}
	o.asDrawn = slices.Collect(dom.Below(o.root))
	dom.Relink(o.root, func(_ *html.Node, link string) string { return links.Rebase(link) })
	drawn := fmt.Sprintf("%#v %s", options, dom.Inner(o.root))

	r := newReader(o, options, links, log)
	o.language = r.Language
	page := &scope{reader: r, top: o.root, marks: &o.Marks}
	r.openLiveItems()
	unseal := r.sealTemplates()
	r.claimCards()
	r.findCardHolders()
	r.joinColumns()
	r.pairDefinitions()
	r.drawArchivedItems()
	r.keepCells()
	r.dropLooseSamples()
	r.hideSamples()
	page.dropOtherKinds()
	page.searchResults()
	page.read(hook.OfPage)
	page.ownPost()
	page.read(hook.OfSite, hook.OfNearest)
	page.title()
	page.head()
	page.linkedData()
	page.close()
	page.searchBoxes()
	unseal()
	r.follow()
	o.Digest = r.answers.Text(drawn).Sum()
	r.finish()
	return o
}

// Has reports whether a mark matches the selector. The marks of the page
// itself are the children of the element "page".
func (o *Outline) Has(selector string) bool {
	return cascadia.Query(o.elements, cascadia.MustCompile(selector)) != nil
}

// Works reports whether a hook has an effect on this kind of page.
func (o *Outline) Works(use Use) bool { return o.working[use] }

// Settle makes the last edits. They take hooks and classes away, so they wait
// until a Go program's selectors have seen those.
func (o *Outline) Settle() {
	for _, edit := range o.late {
		edit()
	}
	o.late = nil
}

// DrawnLinks tells where each link that stays as drawn is. A query may have
// places in it, so each link is also listed with an empty one.
func (o *Outline) DrawnLinks() map[string]fault.Place {
	filled := o.filledLinks()
	links := map[string]fault.Place{}
	dom.Relink(o.root, func(holder *html.Node, link string) string {
		target, _ := address.Split(link)
		for _, form := range []string{link, target + "?"} {
			if _, seen := links[form]; !seen && !filled[holder] && o.keeps(holder) {
				links[form] = o.At(holder)
			}
		}
		return link
	})
	return links
}

func (o *Outline) filledLinks() map[*html.Node]bool {
	filled := map[*html.Node]bool{}
	for m := range all(o.Marks) {
		isLink := slices.Contains([]string{"href", "src"}, m.Attribute)
		filled[m.Node] = filled[m.Node] || isLink && m.Before == "" && !m.Follows
	}
	return filled
}

// DrawnNodes returns the text and the elements that reach the site with no
// mark on them.
func (o *Outline) DrawnNodes() []*html.Node {
	filled := map[*html.Node]bool{}
	for m := range all(o.Marks) {
		filled[m.Node] = filled[m.Node] || m.fills()
	}
	return dom.All(dom.Below(o.root), func(n *html.Node) bool { return !filled[n] && o.keeps(n) })
}

// At is where a node was drawn.
func (o *Outline) At(n *html.Node) fault.Place { return fault.Place(o.mock.Position(n)) }

// keeps reports whether n is written.
func (o *Outline) keeps(n *html.Node) bool {
	for n != nil && n != o.root && !o.gone[n] {
		n = n.Parent
	}
	return n == o.root
}
