package frame

import (
	"cmp"
	"fmt"
	"net/url"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// A mock draws its links to the default places, and a build moves them.
const (
	home    = "/"
	archive = "/blog/archives/"
	allTags = "/blog/tags/"
	feed    = "/blog/atom.xml"
)

var (
	feedPath = pattern(`(^|/)(feeds?|rss2?|atom)(/|\.xml|\.php)?$|(^|/)index\.xml$|\.(atom|rss)(\.xml)?$`)
	upwards  = pattern(`^(\.\.?/?)*(index\.(html?|php))?$`)
	toTop    = pattern(`\btop\b|totop|[↑⬆▲]|-up\b`)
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
		return slices.ContainsFunc([]string{"on", "@", "x-on", "data-"}, func(s string) bool { return strings.HasPrefix(a.Key, s) })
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

// placeOf returns the page of every site that a link stands for, or "".
func (f *finder) placeOf(link *html.Node) string {
	const label = 3 // words
	text := dom.Text(link)
	to, _ := f.site.pathOf(link)
	last := strings.TrimSuffix(path.Base(strings.TrimSuffix(to, "index.html")), ".html")
	switch {
	case f.site.isElsewhere(link) || f.isButton(link):
		return ""
	case feedPath.in(to) || to == "" && length(text) <= label && ofFeed.in(text+" "+namesIn(link)):
		return feed
	case saysArchive.in(text) || saysArchive.in(last) && text == "":
		return archive
	case saysTags.in(text):
		return allTags
	case f.site.leadsHome(link) || saysHome.in(text) || to == "" && (saysBlog.in(text) || namedBrand.in(names(link))):
		return home
	case saysArchive.in(last):
		return archive
	}
	return ""
}

func (f *finder) lead(link *html.Node, place string) {
	what := map[string]string{home: "the home page", archive: "the archive", allTags: "the tags", feed: "the feed"}
	if href(link) != place {
		f.SetAttr(link, "href", place, "a link to "+what[place])
	}
}

// links leads the links that are left to the site's pages, and names those that have none.
func (f *finder) links() {
	f.each(isLink, func(link *html.Node) {
		to, isOwn := f.site.pathOf(link)
		isPage := isOwn && slices.Contains([]string{"", ".html", ".htm", ".php"}, path.Ext(to))
		place := f.placeOf(link)
		switch {
		case place != "":
			f.lead(link, place)
		case isPage:
			f.Unsure(link, fmt.Sprintf("this link leads to %q, a page that the site may lack", href(link)),
				fmt.Sprintf("write that page and link to it, or give the link the class %q", hook.Sample))
		case isDead(link) && dom.HasAttr(link, "href") && !f.isButton(link) && !toTop.in(dom.Text(link)+" "+namesIn(link)):
			f.deadLink(link)
		}
	})
}

func (f *finder) deadLink(link *html.Node) {
	network := ofNetwork().FindStringSubmatch(dom.Text(link) + " " + namesIn(link))
	if network == nil {
		f.Unsure(link, "this link leads nowhere", fmt.Sprintf("give it an address, or the class %q", hook.Sample))
		return
	}
	key := strings.ToLower(network[1])
	f.Unsure(link, "this link to "+key+" has no address",
		fmt.Sprintf("give it the hook %q and set params.%s, or give it the class %q", hook.SiteValue+key, key, hook.Sample))
}
