package serve

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/fragment"
	"madness/blog/internal/plan"
	"madness/transform"
)

// The pages, below ownPath, that preview a cross-post: what the command prints, and its HTML for a frame.
const (
	crossPostPage = "cross-post"
	fragmentPage  = "fragment"
)

// destination is one way to print a post: a flag of the command, and its value.
type destination struct{ flag, value string }

func destinationsOf(p *plan.Plan) (all []destination) {
	for _, format := range fragment.Formats() {
		all = append(all, destination{"format", format})
	}
	for _, name := range p.Theme.Destinations() {
		all = append(all, destination{"as", name})
	}
	return all
}

func (d destination) String() string { return "--" + d.flag + " " + d.value }

func (d destination) options() fragment.Options {
	if d.flag == "as" {
		return fragment.Options{Format: fragment.HTML, Destination: d.value}
	}
	return fragment.Options{Format: fragment.Format(d.value)}
}

func (d destination) link(page string, doc *content.Doc) string {
	return ownPath + page + "?" + url.Values{"post": {doc.Name}, d.flag: {d.value}}.Encode()
}

func postsAndPages(p *plan.Plan) []*content.Doc { return slices.Concat(p.Site.Posts, p.Site.Pages) }

// destinationTabs lead to the previews of a post, or else of the newest.
func destinationTabs(p *plan.Plan, doc *content.Doc, current destination) (tabs []tab) {
	docs := postsAndPages(p)
	if len(docs) == 0 {
		return nil
	}
	for _, d := range destinationsOf(p) {
		tabs = append(tabs, tab{d.String(), d.link(crossPostPage, cmp.Or(doc, docs[0])), d == current})
	}
	return tabs
}

// crossPost is what the command prints of one post for one destination.
type crossPost struct {
	destination
	doc      *content.Doc
	text     string
	messages []string
	tabs     []tab
	posts    []tab // whose links are the names of sources
}

func (c crossPost) isFramed() bool { return c.text != "" && c.options().Format == fragment.HTML }

func (s *server) serveCrossPost(w http.ResponseWriter, r *http.Request, site *snapshot, page string) {
	asked, docs, all := r.URL.Query(), postsAndPages(site.plan), destinationsOf(site.plan)
	wanted := destination{"format", cmp.Or(asked.Get("format"), string(fragment.HTML))}
	if asked.Has("as") {
		wanted = destination{"as", asked.Get("as")}
	}
	chosen := slices.IndexFunc(docs, func(doc *content.Doc) bool {
		return !asked.Has("post") || doc.Name == asked.Get("post")
	})
	if chosen < 0 || !slices.Contains(all, wanted) {
		s.serveSite(w, r, site, nil)
		return
	}
	var log fault.Log
	shown := crossPost{destination: wanted, doc: docs[chosen], tabs: destinationTabs(site.plan, docs[chosen], wanted)}
	shown.text = fragment.Render(site.site, []string{shown.doc.Name}, wanted.options(), &log)
	shown.messages = site.formatted(log.Faults())
	for i, doc := range docs {
		shown.posts = append(shown.posts, tab{cmp.Or(doc.Title, doc.Name), doc.Name, i == chosen})
	}
	var rendered []byte
	var err error
	if page == fragmentPage && shown.isFramed() {
		rendered, err = withLocalLinks(shown.text, site.site.Settings.Base.Absolute("/"),
			site.site.Settings.Base.Link("/"))
	} else {
		rendered, err = renderOwn("crosspost.html", shown, crossPostRules)
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	s.servePage(w, site, http.StatusOK, rendered)
}

// withLocalLinks points at the preview, as a draft's images are not published yet.
func withLocalLinks(markup, published, local string) ([]byte, error) {
	root, err := html.Parse(strings.NewReader(markup))
	if err != nil {
		return nil, err
	}
	dom.Relink(root, func(_ *html.Node, link string) string {
		if rest, isOwn := strings.CutPrefix(link, published); isOwn {
			return local + rest
		}
		return link
	})
	return []byte(dom.Inner(root)), nil
}

func crossPostRules(r *transform.Rules[crossPost]) {
	r.At("option").Do(transform.CloneFor(func(c crossPost) []tab { return c.posts }, func(r *transform.Rules[tab]) {
		r.Root().Content(func(t tab) string { return t.label }).SetAttr("value", func(t tab) string { return t.link })
		r.Root().KeepAttrIf("selected", func(t tab) bool { return t.current })
	}))
	r.At("input").SetAttr("name", func(c crossPost) string { return c.flag })
	r.At("input").SetAttr("value", func(c crossPost) string { return c.value })
	r.At("nav a").Do(transform.CloneFor(func(c crossPost) []tab { return c.tabs }, tabRules))
	r.At("h2").Content(func(c crossPost) string { return c.doc.Name + ", with " + c.String() })
	r.At(".message").Do(transform.CloneFor(func(c crossPost) []string { return c.messages }, asText))
	r.At("iframe").SetAttr("src", func(c crossPost) string { return c.link(fragmentPage, c.doc) })
	r.At("#frames").KeepIf(crossPost.isFramed)
	r.At("#text").Content(func(c crossPost) string { return c.text })
	r.At("#text").KeepIf(func(c crossPost) bool { return c.text != "" && !c.isFramed() })
}
