package serve

import (
	"net/http"
	"slices"
	"strings"
	"sync"

	"madness/blog/internal/address"
	"madness/blog/internal/check"
	"madness/blog/internal/content"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/plan"
	"madness/blog/internal/view"
	"madness/transform"
)

// board is what the designer's board works out, once per snapshot.
type board struct {
	standIns sync.Map // name to func() *plan.Plan
	checking sync.Once
	findings []fault.Fault
	reading  sync.Once
	readings []view.Explanation
}

// findings is what check reports.
func (s *snapshot) findings() []fault.Fault {
	s.board.checking.Do(func() { s.board.findings = check.Site(s.plan) })
	return s.board.findings
}

// filling is content that the board can show the theme with.
type filling struct {
	name, label string
	current     bool
}

func fillings(current string) []filling {
	all := []filling{
		{name: "", label: "Your site"}, {name: "awkward", label: "Awkward content"}, {name: "empty", label: "No posts"},
	}
	for i := range all {
		all[i].current = all[i].name == current
	}
	return all
}

// standIn plans the site's theme with other content, under a path of its own.
func (s *snapshot) standIn(name string, options plan.Options) *plan.Plan {
	once, _ := s.board.standIns.LoadOrStore(name, sync.OnceValue(func() *plan.Plan {
		site, settings := *s.site, *s.site.Settings
		settings.Base = address.Base{Origin: settings.Base.Origin}.Under(ownPath + name)
		settings.Future, site.Settings = true, &settings
		var sources []*content.Source
		if name == "awkward" {
			sources = awkwardSources(settings.Taxonomies)
		}
		// It only has to render: a mock that has no place for pages is the real site's to report.
		if p := plan.Make(&site, sources, options); p.View != nil {
			return p
		}
		return nil
	}))
	return once.(func() *plan.Plan)()
}

// exhibit is one page on the board.
type exhibit struct{ label, link string }

// exhibits returns the first pages of a sort. The one for missing addresses is no typical page.
func exhibits(p *plan.Plan, sort string, most int) (found []exhibit) {
	for _, o := range p.Outputs {
		if o.Sort == sort && o.Page.Renders() && o.File != "404.html" && len(found) < most {
			found = append(found, exhibit{capitalized(sort), p.Site.Settings.Base.Link(address.PathFor(o.File))})
		}
	}
	return found
}

func capitalized(name string) string { return strings.ToUpper(name[:1]) + name[1:] }

// sortsIn lists the sorts of page that the plans have, by kind.
func sortsIn(plans ...*plan.Plan) (sorts []string) {
	for _, k := range kind.OfSite() {
		for _, p := range plans {
			for _, o := range p.Outputs {
				if o.Page != nil && o.Page.Kind == k && !slices.Contains(sorts, o.Sort) {
					sorts = append(sorts, o.Sort)
				}
			}
		}
	}
	return sorts
}

type boardPage struct {
	fillings     []filling
	findings     []string
	readings     []tab
	destinations []tab
	exhibits     []exhibit
}

func (s *server) serveBoard(w http.ResponseWriter, r *http.Request, site *snapshot, rest string) {
	if site.plan == nil || site.working != site.plan {
		s.serveSite(w, r, site, nil)
		return
	}
	if rest == readingPage || rest == drawnPage {
		s.serveReading(w, r, site, rest)
		return
	}
	if rest == crossPostPage || rest == fragmentPage {
		s.serveCrossPost(w, r, site, rest)
		return
	}
	if name, _, _ := strings.Cut(rest, "/"); name != "" {
		var p *plan.Plan
		if slices.ContainsFunc(fillings(name), func(f filling) bool { return f.current }) {
			p = site.standIn(name, s.options.Plan)
		}
		s.serveSite(w, r, site, p)
		return
	}
	chosen := r.URL.Query().Get("content")
	page := boardPage{fillings: fillings(chosen), findings: site.formatted(site.findings())}
	page.readings = tabsFor(site.readings(), -1)
	page.destinations = destinationTabs(site.plan, nil, destination{})
	for _, sort := range sortsIn(site.plan, site.standIn("awkward", s.options.Plan)) {
		page.exhibits = append(page.exhibits, s.exhibitsOf(site, chosen, sort)...)
	}
	rendered, err := renderOwn("board.html", page, boardRules)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	s.servePage(w, site, http.StatusOK, rendered)
}

// exhibitsOf fills in, from the awkward content, a kind that the site has none of.
func (s *server) exhibitsOf(site *snapshot, chosen, sort string) []exhibit {
	most := 1
	switch {
	case chosen == "empty":
		return exhibits(site.standIn(chosen, s.options.Plan), sort, most)
	case chosen == "awkward" && sort == kind.Post.String():
		most = awkwardPosts
	case chosen != "awkward":
		if own := exhibits(site.plan, sort, most); own != nil {
			return own
		}
	}
	return exhibits(site.standIn("awkward", s.options.Plan), sort, most)
}

func boardRules(r *transform.Rules[boardPage]) {
	r.At("#readings a").Do(transform.CloneFor(func(b boardPage) []tab { return b.readings }, tabRules))
	r.At("#cross-posts a").Do(transform.CloneFor(func(b boardPage) []tab { return b.destinations }, tabRules))
	r.At("#cross-posts").KeepIf(func(b boardPage) bool { return len(b.destinations) > 0 })
	contents := func(b boardPage) []filling { return b.fillings }
	r.At("header nav a").Do(transform.CloneFor(contents, func(r *transform.Rules[filling]) {
		r.Root().Content(func(f filling) string { return f.label }).
			FillAttr("href", transform.Text(ownPath+"?content="), r.Text(func(f filling) string { return f.name })).
			FillAttr("aria-current", transform.Text("page")).KeepAttrIf("aria-current", func(f filling) bool {
			return f.current
		})
	}))
	r.At("#findings p").KeepIf(func(b boardPage) bool { return len(b.findings) == 0 })
	r.At("#findings pre").Do(transform.CloneFor(func(b boardPage) []string { return b.findings }, asText))
	r.At(".kind").Do(transform.CloneFor(func(b boardPage) []exhibit {
		return b.exhibits
	}, func(r *transform.Rules[exhibit]) {
		label, link := func(e exhibit) string { return e.label }, func(e exhibit) string { return e.link }
		r.At("h2 span").Content(label)
		r.At("h2 a").Content(link).SetAttr("href", link)
		r.At("iframe").SetAttr("src", link).SetAttr("title", label)
	}))
}
