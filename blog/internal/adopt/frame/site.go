package frame

import (
	"cmp"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// site is where a design was rendered. Links to there are links among its own pages.
type site struct {
	hosts []string
	base  string // the home page's path
	list  string // the file with the list of posts
}

func (f *finder) demoSite() site {
	s := site{base: "/", list: filepath.Base(f.Name)}
	nodes := slices.Collect(dom.Tree(f.Root))
	if f.other != nil {
		nodes = slices.AppendSeq(nodes, dom.Tree(f.other.Root))
		if len(f.cards) == 0 {
			s.list = filepath.Base(f.other.Name)
		}
	}
	for _, n := range nodes {
		isTitleLink := isLink(n) && within(n, hook.Has(hook.Card)) != nil &&
			(within(n, dom.IsHeading) != nil || dom.First(dom.Below(n), dom.IsHeading) != nil)
		isOwn := isTitleLink || dom.Attr(n, "property") == "og:url" ||
			slices.Contains([]string{"canonical", "home"}, dom.Attr(n, "rel"))
		address, err := url.Parse(cmp.Or(dom.Attr(n, "href"), dom.Attr(n, "content")))
		if isOwn && err == nil && address.Host != "" {
			s.hosts = append(s.hosts, address.Host)
		}
	}
	s.base = s.commonFolder(dom.All(slices.Values(nodes), isLink))
	return s
}

// commonFolder finds the home page of a site below a server's root: the page that all others are under.
func (s site) commonFolder(links []*html.Node) string {
	var paths []string
	for _, link := range links {
		to, isOwn := s.pathOf(link)
		if isOwn && strings.HasPrefix(to, "/") && !slices.Contains([]string{home, archive, allTags, feed}, href(link)) {
			paths = append(paths, strings.TrimSuffix(strings.TrimSuffix(to, "index.html"), "/")+"/")
		}
	}
	slices.Sort(paths)
	paths = slices.Compact(paths)
	if len(paths) > 1 && strings.HasPrefix(paths[len(paths)-1], paths[0]) {
		return paths[0]
	}
	return "/"
}

func href(link *html.Node) string { return strings.TrimSpace(dom.Attr(link, "href")) }

func isDead(link *html.Node) bool {
	return slices.Contains([]string{"", "#", "#!", "#0"}, href(link)) || strings.HasPrefix(href(link), "javascript:")
}

// isButton reports whether a link is there for a script, or for a place on its own page.
func (f *finder) isButton(link *html.Node) bool {
	isHandler := func(a html.Attribute) bool {
		return forScripts.in(a.Key)
	}
	if saysToggle.in(dom.Text(link)) && strings.HasSuffix(href(link), "#") {
		return true
	}
	if isDead(link) {
		return slices.ContainsFunc(link.Attr, isHandler)
	}
	return strings.HasPrefix(href(link), "#") && dom.Anchors(f.body)[href(link)[1:]]
}

// pathOf returns where a link leads within the design, if it does. A query names a page too.
func (s site) pathOf(link *html.Node) (to string, isOwn bool) {
	address, err := url.Parse(href(link))
	switch {
	case err != nil || isDead(link) || strings.HasPrefix(href(link), "#") || address.Opaque != "":
		return "", false
	case address.Host != "" && !slices.Contains(s.hosts, address.Host):
		return "", false
	case address.RawQuery != "":
		return address.Path + "?" + address.RawQuery, true
	}
	return cmp.Or(address.Path, "/"), true
}

func (s site) isElsewhere(link *html.Node) bool {
	_, isOwn := s.pathOf(link)
	return !isOwn && !isDead(link) && !strings.HasPrefix(href(link), "#")
}

func (s site) leadsHome(link *html.Node) bool {
	to, isOwn := s.pathOf(link)
	folder := strings.TrimSuffix(strings.TrimSuffix(to, "index.html"), "/") + "/"
	return isOwn && (upwards.in(to) || to == s.list || folder == s.base || folder == "/")
}
