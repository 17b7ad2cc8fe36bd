package frame

import (
	"fmt"
	"path"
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
	feedPath   = pattern(`(^|/)(feeds?|rss2?|atom)(/|\.xml|\.php)?$|(^|/)index\.xml$|\.(atom|rss)(\.xml)?$`)
	upwards    = pattern(`^(\.\.?/?)*(index\.(html?|php))?$`)
	forScripts = pattern(`^(on|@|x-on|data-)`)
	toTop      = pattern(`\btop\b|totop|[↑⬆▲]|-up\b`)
)

// placeOf returns the page of every site that a link stands for, or "".
func (f *finder) placeOf(link *html.Node) string {
	const label = 3 // words
	text := dom.Text(link)
	to, _ := f.site.pathOf(link)
	last := strings.TrimSuffix(path.Base(strings.TrimSuffix(to, "index.html")), ".html")
	switch {
	case f.site.isElsewhere(link) || f.isButton(link):
		return ""
	case feedPath.in(to) || to == "" && dom.Length(text) <= label && ofFeed.in(text+" "+namesIn(link)):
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
		case isDead(link) && dom.HasAttr(link, "href") && !f.isButton(link) &&
			!toTop.in(dom.Text(link)+" "+namesIn(link)):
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
		fmt.Sprintf("give it the hook %q and set params.%s, or give it the class %q", hook.SiteValue+key, key,
			hook.Sample))
}
