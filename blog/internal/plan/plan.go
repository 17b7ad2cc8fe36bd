// Package plan is the second step: it lists every file of a site, with how to
// render it and how to tell that it is up to date. A build writes that list, a
// partial build filters it, and the preview and the check render from it.
package plan

import (
	"fmt"
	"io"
	"path"

	"madness/blog/internal/asset"
	"madness/blog/internal/cache"
	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/content/body"
	"madness/blog/internal/content/photo"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/mock/theme"
	"madness/blog/internal/parallel"
	"madness/blog/internal/source"
	"madness/blog/internal/view"
)

// Options is what a site is planned with, besides its own files.
type Options struct {
	Drafts, AllowCommands bool

	// Steps and Rules are a Go program's. Nothing can tell what they read, so
	// with either, every output is rendered.
	Steps []body.Step
	Rules view.Extra

	// Unread finds where a source is published that the plan was not given.
	Unread func(name string) (string, bool)

	// Words keeps the words of each text for the search index. It is for a plan
	// that is only written, and has no Steps or Rules.
	Words *cache.Shelf

	mountedBy []string // the folders of the sites that mount this one
}

// Plan is all that a site is made of.
type Plan struct {
	Outputs []*Output
	Site    *content.Site
	Theme   *theme.Theme
	View    *view.View // nil if the main mock cannot be read
	Log     *fault.Log

	settings *config.Settings
	tree     *source.Tree
	options  Options
	catalog  *catalog
	shared   digest.Sum         // what every page and feed is made from
	memory   digest.Memory      // of the build that is under way
	byFile   map[string]*Output // by folded name
	twins    map[string]*Output // the redirects that differ only in case from where they lead
	claimed  int                // how many of the outputs are in byFile
	settled  bool               // no output has come since clashes were looked for
	mounts   []mount
}

// Prepare arranges the sources and the assets, which is all that rendering a
// body takes. It lists no outputs.
func Prepare(site *load.Site, sources []*content.Source, options Options) *Plan {
	p := &Plan{Log: new(fault.Log), settings: site.Settings, options: options}
	p.Log.Add(site.Log.Faults()...)
	p.tree = site.Tree.Fork(p.Log)
	p.catalog = &catalog{plan: p, byFile: map[string]asset.Asset{}}
	p.catalog.album.studio = photo.NewStudio(digest.Program())
	renderer := &body.Renderer{Settings: p.settings, Site: p.catalog, Steps: options.Steps}
	renderer.StepsMayKeepNodes = len(options.Steps) > 0
	published, drafts := p.sift(sources)
	p.Site = content.Arrange(published, renderer, p.Log)
	p.Theme = theme.Open(p.tree, p.settings, p.Log)
	p.View = view.New(p.Site, p.Theme, options.Rules)
	p.catalog.gather(site.Library.PageFiles(published, drafts, options.Drafts))
	p.catalog.loose = newLooseFiles(site.Library.LooseFiles(published), p.settings.Converters)
	for _, doc := range p.Site.Docs() {
		doc.PlaceImages()
	}

	shared := new(digest.Mix).Add(digest.Program()).Add(p.settings.Digest())
	if p.View != nil {
		p.View.Equip(renderer, shared)
	}
	if len(options.Steps)+len(options.Rules) == 0 {
		p.shared = shared.Sum()
	}
	return p
}

// Make plans a whole site. Faults go to the plan's log.
func Make(site *load.Site, sources []*content.Source, options Options) *Plan {
	p := Prepare(site, sources, options)
	if p.View != nil {
		p.addPages()
		p.addFeeds()
		p.addSearch()
		p.addRedirects()
		p.addMoved()
		p.catalog.gatherLinked()
		p.View.Inspect(p.Theme.Assets())
	}
	p.addAssets()
	p.minify()
	p.addCopies()
	p.addMounts()
	p.eraseLocations()
	p.addSitemap()
	p.refuseClashes()
	return p
}

func (p *Plan) add(o *Output) { p.Outputs, p.settled = append(p.Outputs, o), false }

// fingerprint starts with what all pages and feeds share.
func (p *Plan) fingerprint(rest func(*digest.Mix, digest.Memory)) func(digest.Memory) digest.Sum {
	return func(memory digest.Memory) digest.Sum {
		if !p.shared.Known() {
			return digest.Sum{}
		}
		return digest.Mixed(func(m *digest.Mix) { rest(m.Add(p.shared), memory) })
	}
}

// Add adds an output of a Go program's. It is rendered by every build that
// includes the assets.
func (p *Plan) Add(file string, render func(io.Writer) error) {
	p.add(&Output{File: file, Part: Assets, Origin: fault.Place{File: fmt.Sprintf("the added output %q", file)},
		Render:      render,
		Fingerprint: func(digest.Memory) digest.Sum { return digest.Sum{} }})
}

// Faults returns all that has gone wrong so far, in bodies and mounted sites too.
func (p *Plan) Faults() []fault.Fault {
	var all fault.Log
	all.Add(p.Log.Faults()...)
	all.Add(p.Site.BodyFaults()...)
	for _, m := range p.mounts {
		for _, f := range m.plan.Faults() {
			f.File = path.Join(m.Dir, f.File)
			all.Add(f)
		}
	}
	return all.Faults()
}

// RenderBodies renders the bodies that pass the test, for the sake of their faults.
func (p *Plan) RenderBodies(test func(*content.Doc) bool) {
	docs := p.Site.Docs()
	parallel.Each(len(docs), func(i int) {
		if p.View != nil && test(docs[i]) {
			docs[i].Body()
		}
	})
	for _, m := range p.mounts {
		m.plan.RenderBodies(test)
	}
}

// Every is a test for RenderBodies that all pass.
func Every(*content.Doc) bool { return true }

// Trees returns the folders of the site, and of those that it mounts.
func (p *Plan) Trees() []*source.Tree {
	trees := []*source.Tree{p.tree}
	for _, m := range p.mounts {
		trees = append(trees, m.plan.Trees()...)
	}
	return trees
}
