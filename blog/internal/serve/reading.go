package serve

import (
	"net/http"
	"net/url"
	"path"
	"slices"
	"strconv"

	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view"
	"madness/transform"
)

// The pages, below ownPath, that show how a mock was read: the list of marks, and the mock in its frame.
const (
	readingPage = "reading"
	drawnPage   = "drawn"
)

// readings tells how every mock was read, for every kind of page that it serves.
func (s *snapshot) readings() []view.Explanation {
	s.board.reading.Do(func() {
		for _, k := range kind.OfSite() {
			s.board.readings = append(s.board.readings, s.plan.View.Readings(k)...)
		}
	})
	return s.board.readings
}

func linkTo(page string, e view.Explanation) string {
	return ownPath + page + "?" + url.Values{"kind": {e.Kind.String()}, "mock": {e.Mock}}.Encode()
}

// tab leads to the reading of one mock for one kind of page.
type tab struct {
	label, link string
	current     bool
}

type reading struct {
	view.Explanation
	*marked
	tabs []tab
}

// tabsFor names the mock only where a kind of page has several.
func tabsFor(all []view.Explanation, current int) (tabs []tab) {
	for i, e := range all {
		label := capitalized(e.Kind.String())
		if i > 0 && all[i-1].Kind == e.Kind {
			label += " (" + path.Base(e.Mock) + ")"
		}
		tabs = append(tabs, tab{label, linkTo(readingPage, e), i == current})
	}
	return tabs
}

func (s *server) serveReading(w http.ResponseWriter, r *http.Request, site *snapshot, page string) {
	all, asked := site.readings(), r.URL.Query()
	chosen := slices.IndexFunc(all, func(e view.Explanation) bool {
		return slices.Contains([]string{"", e.Kind.String()}, asked.Get("kind")) &&
			slices.Contains([]string{"", e.Mock}, asked.Get("mock"))
	})
	if chosen < 0 {
		s.serveSite(w, r, site, nil)
		return
	}
	shown := reading{all[chosen], markUp(all[chosen], site.findings()), tabsFor(all, chosen)}
	var rendered []byte
	var err error
	if page == drawnPage {
		rendered, err = fill(shown.mock, shown, func(*transform.Rules[reading]) {})
	} else {
		rendered, err = renderOwn("reading.html", shown, readingRules)
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	s.servePage(w, site, http.StatusOK, rendered)
}

func readingRules(r *transform.Rules[reading]) {
	r.At("nav a").Do(transform.CloneFor(func(shown reading) []tab { return shown.tabs }, tabRules))
	r.At("h2").Content(func(shown reading) string { return shown.Mock + ", for " + shown.Kind.String() + " pages" })
	r.At("iframe").SetAttr("src", func(shown reading) string { return linkTo(drawnPage, shown.Explanation) })
	r.At("#marks li").Do(transform.CloneFor(func(shown reading) []mark { return shown.marks }, markRules))
}

func tabRules(r *transform.Rules[tab]) {
	r.Root().Content(func(t tab) string { return t.label }).SetAttr("href", func(t tab) string { return t.link })
	r.Root().KeepAttrIf("aria-current", func(t tab) bool { return t.current })
}

func markRules(r *transform.Rules[mark]) {
	sort := func(m mark) string { return m.sort }
	r.Root().SetAttr("data-sort", sort).SetAttr("data-number", func(m mark) string { return strconv.Itoa(m.number) })
	r.At(".line").Content(func(m mark) string { return m.line }).SetAttr("title", func(m mark) string { return m.File })
	r.At(".sort").Content(sort)
	r.At(".subject").Content(func(m mark) string { return m.subject })
	r.At(".detail").Content(func(m mark) string { return m.detail })
}
