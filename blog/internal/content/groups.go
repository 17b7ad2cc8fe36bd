package content

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
	"madness/blog/internal/fault"
)

// Group is the posts of one tag, series, value of a taxonomy, year, month or day.
type Group struct {
	Name, Slug string
	Path, Link string   // empty if it has no archive
	OtherPaths []string // those of its other spellings, which redirect to it
	Feeds      address.Feeds
	FeedLink   string
	Start      time.Time // of a period
	Posts      []*Doc    // newest first
	Hidden     bool      // it has its archive and feed, but no list shows it
}

func (s *Site) newGroup(name, slug, path string) *Group {
	group := &Group{Name: name, Slug: slug, Path: path}
	if path != "" {
		group.Link = s.Settings.Base.Link(path)
	}
	return group
}

// giveFeeds leaves periods without RSS.
func (s *Site) giveFeeds(groups []*Group) {
	for _, group := range groups {
		group.Feeds = s.URLs.FeedsOf(group.Path)
		if !group.Start.IsZero() {
			group.Feeds.RSS = ""
		}
		if feed := cmp.Or(group.Feeds.Atom, group.Feeds.RSS); feed != "" {
			group.FeedLink = s.Settings.Base.Link(feed)
		}
	}
}

// named gathers posts under names, taking those with one slug as one.
type named struct {
	site   *Site
	at     address.Pattern
	byName map[string]*Group
	bySlug map[string]*Group
	uses   map[string]int
}

func (s *Site) newNamed(at address.Pattern) *named {
	return &named{s, at, map[string]*Group{}, map[string]*Group{}, map[string]int{}}
}

// add returns the group for name, or nil if the post is in it already.
func (n *named) add(name string, post *Doc) *Group {
	name = norm.NFC.String(name)
	group := n.byName[name]
	if group == nil {
		slug := address.Slug(name, n.site.Settings.Original)
		key := address.SlugKey(slug)
		if n.bySlug[key] == nil {
			n.bySlug[key] = n.site.newGroup(name, slug, n.at.With(":slug", slug))
		}
		group = n.bySlug[key]
		n.join(group, name, slug, post)
		n.byName[name] = group
	}
	if count := len(group.Posts); count > 0 && group.Posts[count-1] == post {
		return nil
	}
	group.Posts = append(group.Posts, post)
	n.uses[name]++
	return group
}

// join takes note of a further spelling of a group's name.
func (n *named) join(group *Group, name, slug string, post *Doc) {
	if signsAround(name) != signsAround(group.Name) {
		n.site.log.Add(fault.Place{File: post.Name}.Warning(
			fmt.Sprintf("%q and %q have the same slug, %s, so they are taken as one", name, group.Name, slug),
			`if they differ, spell the sign out, as in "F star"; if not, write them alike`))
	}
	if slug == group.Slug || group.Path == "" {
		return
	}
	other := n.at.With(":slug", slug)
	if slug < group.Slug { // the final sigma, whichever post came first
		other, group.Slug, group.Path = group.Path, slug, other
		group.Link = n.site.Settings.Base.Link(group.Path)
	}
	group.OtherPaths = append(group.OtherPaths, other)
}

// signsAround is what tells F* from F, and not "CI/CD" from "ci-cd".
func signsAround(name string) [2]string {
	isSign := func(r rune) bool { return r != '#' && r != '.' && (unicode.IsPunct(r) || unicode.IsSymbol(r)) }
	before := len(name) - len(strings.TrimLeftFunc(name, isSign))
	return [2]string{name[:before], name[len(strings.TrimRightFunc(name, isSign)):]}
}

// sorted names each group by its commonest spelling, and orders them without
// regard to case or accents.
func (n *named) sorted() []*Group {
	for name, group := range n.byName {
		if cmp.Or(n.uses[name]-n.uses[group.Name], strings.Compare(group.Name, name)) > 0 {
			group.Name = name
		}
	}
	return slices.SortedFunc(maps.Values(n.bySlug), func(a, b *Group) int {
		return cmp.Or(strings.Compare(sortKey(a.Name), sortKey(b.Name)), strings.Compare(a.Slug, b.Slug))
	})
}

func sortKey(name string) string { return norm.NFD.String(strings.ToLower(name)) }

func (s *Site) groupByTag() {
	hidden := map[string]bool{}
	for _, name := range s.Settings.HiddenTags {
		hidden[address.SlugKey(address.Slug(name, s.Settings.Original))] = true
	}
	tags := s.newNamed(s.URLs.Tag)
	for _, post := range s.Posts {
		post.Tags = make([]*Group, 0, len(post.TagNames))
		for _, name := range post.TagNames {
			tag := tags.add(name, post)
			if tag == nil {
				continue
			}
			tag.Hidden = hidden[address.SlugKey(tag.Slug)] || s.Settings.Original && strings.HasPrefix(tag.Slug, ".")
			if !tag.Hidden {
				post.Tags = append(post.Tags, tag)
			}
		}
	}
	s.Tags = tags.sorted()
	s.giveFeeds(s.Tags)
}

// ShownTags returns the tags that are not hidden.
func (s *Site) ShownTags() []*Group {
	return slices.DeleteFunc(slices.Clone(s.Tags), func(tag *Group) bool { return tag.Hidden })
}

func (s *Site) groupBySeries() {
	series := s.newNamed(s.URLs.Series)
	for _, post := range s.Posts {
		if field, ok := post.Header.Find("series", "taxonomies-series"); ok {
			post.Series = series.add(field.Values[0], post)
		}
	}
	s.Series = series.sorted()
}

// groupByDate goes by each post's own clock, so a day's posts need not be
// next to one another in time.
func (s *Site) groupByDate() {
	groups := map[[3]int]*Group{}
	for _, post := range s.Posts {
		year, month, day := post.Date.Date()
		var period [3]int // the year, then with the month, then with the day
		for i, into := range []*[]*Group{&s.Years, &s.Months, &s.Days} {
			period[i] = [3]int{year, int(month), day}[i]
			group := groups[period]
			if group == nil {
				name := post.Date.Format("2006/01/02"[:len("2006")+i*len("/01")])
				group = s.newGroup(name, "", s.URLs.Period(strings.Split(name, "/")...))
				group.Start = time.Date(year, time.Month(max(period[1], 1)), max(period[2], 1), 0, 0, 0, 0, time.UTC)
				s.giveFeeds([]*Group{group})
				groups[period], *into = group, append(*into, group)
			}
			group.Posts = append(group.Posts, post)
		}
	}
}
