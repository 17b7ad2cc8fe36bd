// Package old describes a blog as another generator published it. A reader
// fills it in by that generator's rules, and package move says it in madness's terms.
//
// An address is a path below the base URL's own, such as /2024/crème/ or
// /tea.html. It starts with a slash, and is not percent-encoded.
package old

import (
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
)

// Blog is all that a reader found.
type Blog struct {
	Settings  Settings
	Docs      []*Doc
	Files     []File
	Redirects []Redirect
}

// Settings is the generator's settings, with its defaults filled in.
type Settings struct {
	File                                 string // in the source, for the report
	Title, Description, Author, Language string
	BaseURL                              string         // with its path; only the path if the host is unknown
	Zone                                 *time.Location // nil is UTC

	// Permalink is in the placeholders of madness, as near as they come. A post
	// that it does not put at its Address gets a slug or a path.
	Permalink string

	// URLs places the lists and feeds that the blog had, as the setting urls
	// does. Feed and ListFeed are Atom. Only Text is read, and empty means none.
	URLs       address.Layout
	Taxonomies []Taxonomy // other than tags and series

	Paginate  int // 0 is one page
	FeedLimit int // 0 is all

	Future, Emoji, SmartQuotes, Math bool
	PlainCJK                         bool // as the setting plain-cjk
	Params                           []data.Value
}

// Taxonomy is a key of the headers whose values are not tags.
type Taxonomy struct {
	Key       string // as in categories
	Each, All string // as in /categories/:slug/ and /categories/; empty if it had no such pages
}

// Doc is a post or a page.
type Doc struct {
	Source        string // the file, from the source's root
	IsPage, Draft bool
	IsHTML        bool // else Text is Markdown

	Title         string
	Date, Updated time.Time // on the clock that the old site showed; zero if unknown

	// Header is the other keys, in order, with tags and the like as lists. Those
	// that this struct has a field for, under any name, are passed over.
	Header []data.Value

	Address string
	FeedID  string   // its id in the feeds; empty if that was its URL
	Aliases []string // addresses

	// Text has the generator's tags converted. Each <madness-NAME> in it gets a drawing in the theme.
	Text   string
	Beside []File // the files of its bundle, which stay back if it is a draft
}

// File is published as it is.
type File struct {
	From    string // from the source's root
	Address string
	Text    string // in place of From, for one that the generator made
}

// Redirect is an address that the blog had, other than a Doc's or a File's:
// a list, a later page of one, or a feed. One that the new site answers anyway is
// dropped, so a reader names all that it knows of.
type Redirect struct {
	From string

	// To is the nearest address, or a URL. If it is empty or the new site lacks
	// it, the archive of Term serves, else the nearest list above From.
	To string

	// Taxonomy and Term name the value that From listed, as in tags and "C++".
	Taxonomy, Term string

	// Feed is set if From was a feed. It stays one: a copy of the feed of Term, else of the main one.
	Feed FeedFormat
}

// FeedFormat is Atom or RSS.
type FeedFormat string

// The formats of a feed.
const (
	Atom FeedFormat = "Atom"
	RSS  FeedFormat = "RSS"
)
