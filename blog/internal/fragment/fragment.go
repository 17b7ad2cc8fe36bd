// Package fragment prints posts without the site's design, for cross-posting.
package fragment

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/mock/theme"
	"madness/blog/internal/plan"
	"madness/transform"
)

// Options says how to print posts.
type Options struct {
	Format                Format
	Summary, InlineStyles bool
	Destination           string // the name of a mock to wrap each post in
}

// Render returns the posts with those names, and logs the faults that bear on
// them. After an error, there is no result.
func Render(site *load.Site, names []string, options Options, log *fault.Log) string {
	f := &finder{Site: site, read: map[string]*content.Source{}}
	var chosen []*content.Source
	for _, name := range names {
		if s, err := f.find(name); err != nil {
			log.AddError("", err)
		} else if !slices.ContainsFunc(chosen, func(other *content.Source) bool { return other.Name == s.Name }) {
			chosen = append(chosen, s)
		}
	}
	if options.Format == EML && options.Destination == "" {
		options.Destination = letterMock
	}
	r := &renderer{Options: options, log: log}
	r.prepare(f, chosen)
	var pieces []piece
	for _, s := range chosen {
		docs := r.plan.Site.Docs()
		i := slices.IndexFunc(docs, func(doc *content.Doc) bool { return doc.Name == s.Name })
		if i >= 0 && !log.Has(fault.Error) {
			pieces = append(pieces, piece{docs[i], r.render(docs[i])})
		} else if i < 0 &&
			!slices.ContainsFunc(s.Faults, func(f fault.Fault) bool { return f.Severity == fault.Error }) {
			problem := "this file is not published as a post"
			log.Add(fault.Place{File: s.Name}.Error(problem, "give it a title and a date"))
		}
	}
	r.report(site, chosen)
	if log.Has(fault.Error) {
		return ""
	}
	return r.format().write(r, pieces)
}

type renderer struct {
	Options
	log         *fault.Log
	plan        *plan.Plan
	destination *theme.Mock
}

// piece is a rendered post, as the children of a node.
type piece struct {
	doc  *content.Doc
	root *html.Node
}

func (r *renderer) prepare(f *finder, chosen []*content.Source) {
	options := plan.Options{Drafts: true, Unread: f.pathOf}
	sources := chosen
	// A wikilink may name any post by its title.
	if f.Settings.Wikilinks && slices.ContainsFunc(chosen, mayHaveWikilink) {
		sources = withOthers(f, chosen)
	}
	r.plan = plan.Prepare(f.Site, sources, options)
	if r.Destination == "" {
		return
	}
	if known := r.plan.Theme.Destinations(); !slices.Contains(known, r.Destination) {
		r.log.Add(fault.Place{}.Error(fmt.Sprintf("there is no destination %q", r.Destination),
			fmt.Sprintf("use one of %s, or draw fragments/%s.html in the theme", strings.Join(known, ", "),
				r.Destination)))
		return
	}
	r.destination = r.plan.Theme.Destination(r.Destination)
	if r.destination != nil && r.plan.View != nil && r.plan.View.ReadsSite(r.destination) {
		r.plan = plan.Prepare(f.Site, withOthers(f, chosen), options)
		r.destination = r.plan.Theme.Destination(r.Destination)
	}
}

func mayHaveWikilink(s *content.Source) bool { return strings.Contains(s.Text().Content, "[[") }

// withOthers adds all else that is published.
func withOthers(f *finder, chosen []*content.Source) []*content.Source {
	others := slices.DeleteFunc(f.all(), func(s *content.Source) bool {
		return s.Draft || slices.ContainsFunc(chosen, func(own *content.Source) bool { return own.Name == s.Name })
	})
	return append(others, chosen...)
}

// report leaves out the faults of other posts, and of a theme that is not used.
func (r *renderer) report(site *load.Site, chosen []*content.Source) {
	dirs := site.Settings.Dirs
	for _, f := range r.plan.Faults() {
		inTheme := strings.HasPrefix(f.File, dirs.Theme+"/") || f.File == site.Settings.File
		own := slices.ContainsFunc(chosen, func(s *content.Source) bool { return s.Name == f.File })
		if own || inTheme && r.Destination != "" ||
			slices.Contains(site.Log.Faults(), f) && f.File == site.Settings.File {
			r.log.Add(f)
		}
	}
	if why := site.Settings.Unpublishable(); why != "" {
		remedy := "set base-url in the settings, or pass --base-url"
		r.log.Add(fault.Place{File: site.Settings.File}.Warning(why, remedy))
	}
}

func (r *renderer) render(doc *content.Doc) *html.Node {
	root := r.content(doc)
	if r.destination == nil || r.plan.View == nil {
		return root
	}
	page := r.plan.View.FragmentPage(doc, r.destination, transform.HTML(dom.Inner(root)))
	var wrapped bytes.Buffer
	if !page.Renders() {
		return root
	}
	err := page.Render(&wrapped)
	var mock *transform.Mock
	if err == nil {
		mock, err = transform.ParseHTML(r.destination.File.Name, wrapped.String())
	}
	if err != nil {
		r.log.AddError(r.destination.File.Name, err)
		return root
	}
	root = mock.Document().Get(0)
	r.makeAbsolute(root, doc, func(_ *html.Node, link string) bool { return strings.HasPrefix(link, "#") })
	if r.isLetter() {
		r.fitForMail(root, doc)
	}
	return root
}
