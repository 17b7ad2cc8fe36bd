package address

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Layout places a site's lists and feeds.
type Layout struct {
	Index, Archive, Tags, Tag, Series Pattern
	Year, Month, Day                  Pattern
	Page, IndexPage                   Pattern // Page is below its list, and so are ListFeed and ListRSS
	Feed, RSS, ListFeed, ListRSS      Pattern
}

// Blog is the folder that the default layout has all its lists in.
const Blog = "/blog/"

// The default names of the feeds.
const (
	Atom = "atom.xml"
	RSS  = "rss.xml"
)

// DefaultLayout is the original's, which mocks draw their links to.
func DefaultLayout() Layout {
	at := func(text string) Pattern { return Pattern{Text: text} }
	return Layout{
		Index: at("/"), Archive: at(Blog + "archives/"), Page: at("page/:n/"),
		Tags: at(Blog + "tags/"), Tag: at(Blog + "tags/:slug/"), Series: at(Blog + "series/:slug/"),
		Year: at(Blog + ":year/"), Month: at(Blog + ":year/:month/"), Day: at(Blog + ":year/:month/:day/"),
		Feed: at(Blog + Atom), RSS: at(Blog + RSS), ListFeed: at(Atom), ListRSS: at(RSS),
	}
}

// Feeds is the paths of one list's feeds. Either may be empty.
type Feeds struct{ Atom, RSS string }

// Or fills in from other feeds.
func (f Feeds) Or(other Feeds) Feeds {
	return Feeds{cmp.Or(f.Atom, other.Atom), cmp.Or(f.RSS, other.RSS)}
}

// MainFeeds is those of all posts.
func (l *Layout) MainFeeds() Feeds { return Feeds{l.Feed.Text, l.RSS.Text} }

// FeedsOf is those of a list.
func (l *Layout) FeedsOf(list string) Feeds {
	return Feeds{Below(list, l.ListFeed.Text), Below(list, l.ListRSS.Text)}
}

// HasBlogRedirect reports whether Blog leads on to the archive.
func (l *Layout) HasBlogRedirect() bool {
	return strings.HasPrefix(l.Archive.Text, Blog) && l.Archive.Text != Blog && l.Index.Text != Blog
}

// AllPosts is the page that the main feeds stand for.
func (l *Layout) AllPosts() string {
	if l.HasBlogRedirect() && l.Feed.Text == Blog+Atom {
		return Blog
	}
	return cmp.Or(l.Index.Text, l.Archive.Text, "/")
}

// PageOf is the path of one of a list's pages.
func (l *Layout) PageOf(list string, number int) string {
	switch {
	case number == 1:
		return list
	case list == l.Index.Text && l.IndexPage.Text != "":
		return l.IndexPage.With(":n", strconv.Itoa(number))
	}
	return Below(list, l.Page.With(":n", strconv.Itoa(number)))
}

// Period is the path of a year's, a month's or a day's archive, given in digits from the year down.
func (l *Layout) Period(digits ...string) string {
	pattern := []Pattern{l.Year, l.Month, l.Day}[len(digits)-1]
	digits = append(digits[:len(digits):len(digits)], "", "")
	return pattern.With(":year", digits[0], ":month", digits[1], ":day", digits[2],
		":i_month", strings.TrimPrefix(digits[1], "0"), ":i_day", strings.TrimPrefix(digits[2], "0"))
}

var defaultPeriod = regexp.MustCompile(`^\d{4}(/\d\d){0,2}$`)

// Follow tells where the list or the feed is that the default layout has at a
// path. That is "" if it is left out. Any other path stays as it is.
func (l *Layout) Follow(from string) string {
	folder, name := path.Split(from)
	switch {
	case from == Blog+Atom:
		return l.Feed.Text
	case from == Blog+RSS:
		return l.RSS.Text
	case name != Atom && name != RSS:
		folder = strings.TrimSuffix(strings.TrimSuffix(from, "index.html"), "/") + "/"
	}
	switch list := l.followList(folder); {
	case name == Atom && (list != folder || IsDefaultList(folder)):
		return l.FeedsOf(list).Atom
	case name == RSS && (list != folder || IsDefaultList(folder)):
		return l.FeedsOf(list).RSS
	case list != folder:
		return list
	}
	return from
}

// IsDefaultList reports whether the default layout may have a list in a folder.
func IsDefaultList(folder string) bool { return new(Layout).followList(folder) != folder }

// IsFixed reports whether a path is that of a list or a feed that does not depend on the posts.
func (l *Layout) IsFixed(sitePath string) bool {
	fixed := []string{l.Index.Text, l.Archive.Text, l.Tags.Text, l.Feed.Text, l.RSS.Text}
	return slices.Contains(fixed, sitePath) || slices.Contains(fixed, sitePath+"/")
}

func (l *Layout) followList(folder string) string {
	rest, inBlog := strings.CutPrefix(folder, Blog)
	rest = strings.TrimSuffix(rest, "/")
	switch kind, slug, _ := strings.Cut(rest, "/"); {
	case !inBlog || strings.Contains(slug, "/") && !defaultPeriod.MatchString(rest):
	case rest == "" && !l.HasBlogRedirect() && l.Archive.Text != Blog:
		return l.AllPosts()
	case rest == "archives":
		return l.Archive.Text
	case rest == "tags":
		return l.Tags.Text
	case kind == "tags":
		return l.Tag.With(":slug", slug)
	case kind == "series" && slug != "":
		return l.Series.With(":slug", slug)
	case defaultPeriod.MatchString(rest):
		return l.Period(strings.Split(rest, "/")...)
	}
	return folder
}

// IsRSS reports whether a path has the default name of an RSS feed.
func IsRSS(sitePath string) bool { return path.Base(sitePath) == RSS }
