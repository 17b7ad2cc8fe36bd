// Package config reads a site's settings: settings.yaml, or the original
// Madness's settings.clj.
package config

import (
	"fmt"
	"strings"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// All stands for "no limit" in a count of posts.
const All = -1

// Settings is a site's settings, with every default filled in.
type Settings struct {
	File     string // empty if the site has none
	Broken   bool   // the file could not be read at all
	Original bool   // the site was made for the original Madness

	Title, Description, Author string
	Base                       address.Base
	BaseIsGiven                bool // by a flag, and not by the file
	Zone                       *time.Location
	Encoding                   source.Encoding
	Permalink                  string
	HiddenTags                 []string
	Future                     bool

	URLs       address.Layout
	Taxonomies []Taxonomy
	Lists      []List
	Params     []Param
	Redirects  []Redirect

	Dirs       Dirs
	Theme      Located
	Mocks      Mocks
	Hooks      []Hook
	DateFormat Located
	Headings   Headings

	Recent, Archived Grid
	RecentTotal      int
	Paginate         int

	FeedTitle    string
	FeedBase     address.Base
	FeedLimit    int
	RSS, Sitemap bool

	Highlight, Math, SmartQuotes, Minify bool
	Emoji, Wikilinks, PlainCJK           bool

	Images     Images
	Converters []Converter
	Mounts     []Mount

	HashnodeDomain string
}

// Located is a setting that is checked later, with its place for the message.
type Located struct {
	fault.Place
	Text string
}

// Dirs names the site's folders, from its root.
type Dirs struct {
	Posts, Pages, Static, Theme, Output string
	StaticAt                            string // the path that Static is published at
}

// Mocks names files of the theme.
type Mocks struct{ Default, Post, Page, Atom, Empty Located }

// Hook gives a hook to whatever a selector matches.
type Hook struct {
	fault.Place
	Name, Selector string
}

// Headings words the archives' headings. In Tag, Date and Series, %s is the name.
type Headings struct{ Archive, Tag, Date, Tags, Series string }

// Grid lays out a list of posts. Rows may be All.
type Grid struct{ Columns, Rows int }

// Size is the number of posts that the grid holds, or All.
func (g Grid) Size() int { return max(g.Columns*g.Rows, All) }

// Converter passes the assets that match through a program.
type Converter struct {
	fault.Place
	Match, Ext string
	Run        []string
}

// Mount publishes another folder under a path of the site.
type Mount struct {
	fault.Place
	At, Dir string
}

func defaults(original bool) Settings {
	s := Settings{
		Original:  original,
		Zone:      time.UTC,
		URLs:      address.DefaultLayout(),
		Permalink: "/blog/:year/:month/:day/:slug/",
		Dirs: Dirs{
			Posts: "posts", Pages: "pages", Static: "static", StaticAt: "/", Theme: DefaultTheme, Output: "public",
		},
		Mocks: Mocks{
			Default: Located{Text: "default.html"}, Atom: Located{Text: "atom.xml"}, Empty: Located{Text: "empty.html"},
		},
		Headings: Headings{
			Archive: "Archive", Tag: "Tag: %s", Date: "Archive of posts @ %s", Tags: "Tags", Series: "Series: %s",
		},
		Recent:   Grid{Columns: 3, Rows: 2},
		Archived: Grid{Columns: 3, Rows: All},
		Future:   true, Sitemap: true, Highlight: true,
	}
	if original {
		s.Dirs = Dirs{Posts: "resources/posts", Pages: "resources/pages", Static: "resources/assets",
			StaticAt: "/assets/", Theme: "resources/templates", Output: "public"}
	}
	return s
}

// Unpublishable tells why links to the site would not work for its readers, or returns "".
func (s *Settings) Unpublishable() string {
	switch host := s.Base.Host(); {
	case host == "localhost" || strings.HasPrefix(host, "127.") || host == "::1":
		return "base-url is still " + s.Base.Origin + ", so the links work only on this machine"
	case s.Base == address.Base{Origin: "https://example.org"} && !s.BaseIsGiven:
		return "base-url is still the sample " + s.Base.Origin + ", so the links lead nowhere"
	}
	return ""
}

// DefaultTheme is the folder that the built-in theme stands in for.
const DefaultTheme = "themes/default"

// Digest covers every setting.
func (s *Settings) Digest() digest.Sum {
	plain := *s
	plain.BaseIsGiven = false
	plain.Zone = nil // a pointer prints as its address
	return digest.Of(fmt.Sprintf("%#v %s", plain, s.Zone))
}
