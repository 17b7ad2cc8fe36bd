package blog

import (
	"io"
	"slices"
	"strings"
	"sync"

	"madness/blog/internal/address"
	"madness/blog/internal/check"
	"madness/blog/internal/check/against"
	"madness/blog/internal/plan"
	"madness/blog/internal/source"
)

// Plan lists every file of a site. Nothing has been rendered yet.
type Plan struct {
	plan  *plan.Plan
	tree  *source.Tree
	posts map[string]*Post // by source
	tasks []func(*Report) error

	postPages func() []*Page // made once, since a rule may ask on every page
}

// Plan gives every post its place, and compiles the mocks. If the site has
// errors, they are returned as [Messages], along with its warnings.
func (s *Site) Plan() (*Plan, error) {
	p, err := s.draftPlan()
	if err != nil {
		return nil, err
	}
	if p.plan.Fails(false) {
		p.plan.RenderBodies(plan.Every) // so that one run tells of all faults
		return nil, p.messages()
	}
	return p, nil
}

func (s *Site) draftPlan() (p *Plan, err error) {
	p = &Plan{tree: s.loaded.Tree, posts: make(map[string]*Post, len(s.Posts)+len(s.Pages))}
	p.postPages = sync.OnceValue(p.listPostPages)
	sources := slices.Clone(s.asRead)
	for i, post := range slices.Concat(s.Posts, s.Pages) {
		source := post.source(i >= len(s.Posts), i+1)
		sources, p.posts[source.Name] = append(sources, source), post
	}
	options := s.options.forPlan()
	if s.cache != nil {
		options.Words = s.cache.Words
	}
	options.Steps, err = p.steps(s.rules.content)
	if err != nil {
		return nil, err
	}
	options.Rules, err = p.extra(s.rules.pages)
	if err != nil {
		return nil, err
	}
	p.plan = plan.Make(s.loaded, sources, options)
	return p, nil
}

func (p *Plan) messages() Messages { return messages(p.tree, p.plan.Faults()) }

// Check renders the site into memory, and returns all that a build would warn
// of, along with broken links, anchors and images, and template tags in posts.
func (s *Site) Check() (Messages, error) {
	p, err := s.draftPlan()
	if err != nil {
		return nil, err
	}
	return messages(p.tree, check.Site(p.plan)), nil
}

// CheckAgainst returns each address of an old site that this one does not
// answer. Old names an output folder, a sitemap or a list of addresses.
func (s *Site) CheckAgainst(old string) (Messages, error) {
	p, err := s.draftPlan()
	if err != nil {
		return nil, err
	}
	return messages(p.tree, against.Old(p.plan, old)), nil
}

// Posts returns the page of each published post, newest first.
func (p *Plan) Posts() []*Page { return slices.Clone(p.postPages()) }

func (p *Plan) listPostPages() []*Page {
	pages := make([]*Page, len(p.plan.Site.Posts))
	for i, doc := range p.plan.Site.Posts {
		pages[i] = p.pageOf(p.plan.Find(address.File(doc.Path)).Page)
	}
	return pages
}

// Add adds a file, such as "/search.json", to the part :assets. It is rendered
// by every build of that part, and removed by the first full build without it.
func (p *Plan) Add(path string, render func(io.Writer) error) {
	p.plan.Add(address.File("/"+strings.TrimPrefix(path, "/")), render)
}

// Then adds a task for [Plan.Write] to run once the site is written.
func (p *Plan) Then(task func(*Report) error) { p.tasks = append(p.tasks, task) }
