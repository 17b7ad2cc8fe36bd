package config

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// form is what a pattern must look like.
type form struct {
	example  string
	needs    [][]string // one of each of these placeholders
	allows   []string
	isFile   bool
	isBelow  bool // it is named from its list
	isNeeded bool // it cannot be false
}

func slugForm(example string) form { return form{example: example, needs: [][]string{{":slug"}}} }

func (r *reader) urls() setter {
	l := &r.URLs
	year := []string{":year"}
	month := []string{":month", ":i_month"}
	day := []string{":day", ":i_day"}
	number := []string{":n"}
	keys := table{
		"index":      r.pattern(&l.Index, form{example: "/news/"}),
		"archive":    r.pattern(&l.Archive, form{example: "/archives/"}),
		"tags":       r.pattern(&l.Tags, form{example: "/tags/"}),
		"tag":        r.pattern(&l.Tag, slugForm("/tags/:slug/")),
		"series":     r.pattern(&l.Series, slugForm("/series/:slug/")),
		"year":       r.pattern(&l.Year, form{example: "/:year/", needs: [][]string{year}}),
		"month":      r.pattern(&l.Month, form{example: "/:year/:month/", needs: [][]string{year, month}}),
		"day":        r.pattern(&l.Day, form{example: "/:year/:month/:day/", needs: [][]string{year, month, day}}),
		"page":       r.pattern(&l.Page, form{example: "page/:n/", needs: [][]string{number}, isBelow: true}),
		"index-page": r.pattern(&l.IndexPage, form{example: "/page:n/", needs: [][]string{number}, isNeeded: true}),
		"feed":       r.pattern(&l.Feed, form{example: "/feed.xml", isFile: true}),
		"rss":        r.pattern(&l.RSS, form{example: "/index.xml", isFile: true}),
		"list-feed":  r.pattern(&l.ListFeed, form{example: "atom.xml", isFile: true, isBelow: true}),
		"list-rss":   r.pattern(&l.ListRSS, form{example: "rss.xml", isFile: true, isBelow: true}),
	}
	for i := range r.Taxonomies {
		t := &r.Taxonomies[i]
		keys[t.Plural] = r.pattern(&t.All, form{example: "/" + t.Plural + "/"})
		keys[t.Singular] = r.pattern(&t.Each, slugForm("/"+t.Plural+"/:slug/"))
	}
	return r.section(keys)
}

func (r *reader) pattern(into *address.Pattern, f form) setter {
	return r.scalar(func(v data.Value) {
		if on, isFlag := data.Bool(v.Text); isFlag && !f.isNeeded {
			if !on {
				*into = address.Pattern{Line: v.Line}
			}
			return
		}
		text, problem := f.read(v.Text)
		if problem != "" {
			remedy := "write it like " + f.example
			r.log.Add(r.place(v).Error(fmt.Sprintf("%s cannot be %q: %s", v.Key, v.Text, problem), remedy))
			return
		}
		*into = address.Pattern{Text: text, Line: v.Line}
	})
}

func (f form) read(written string) (pattern, problem string) {
	names, known := address.Placeholders(written), slices.Concat(slices.Concat(f.needs...), f.allows)
	for _, name := range names {
		if !slices.Contains(known, name) {
			return "", fmt.Sprintf("the placeholder %s is unknown here, where there is %s", name, listed(known))
		}
	}
	for _, needed := range f.needs {
		if !slices.ContainsFunc(needed, func(name string) bool { return slices.Contains(names, name) }) {
			return "", "the placeholder " + needed[0] + " is missing"
		}
	}
	pattern, safe := address.PagePath(address.Unescape(written))
	switch {
	case !safe || address.IsExternal(written) && len(names) == 0 || strings.Contains(written, "://") ||
		strings.ContainsAny(written, "?#"):
		return "", "it is not a path inside the site"
	case f.isBelow && strings.HasPrefix(written, "/"):
		return "", "it lies below each list, and so starts with no slash"
	case f.isFile && path.Ext(strings.TrimSuffix(written, "/")) == "" && strings.HasSuffix(written, "/"),
		f.isFile && pattern == "/":
		return "", "a feed needs a file's name"
	case f.isFile:
		pattern = strings.TrimSuffix(pattern, "/")
	}
	if f.isBelow {
		pattern = pattern[1:]
	}
	return pattern, ""
}

func listed(names []string) string {
	if len(names) == 0 {
		return "none"
	}
	return strings.Join(names, " ")
}

func (r *reader) permalink(v data.Value) {
	f := form{
		example: "/:year/:month/:slug/",
		needs:   [][]string{{":slug", ":title", ":title_slug", ":filename"}},
		allows:  []string{":year", ":month", ":day", ":i_month", ":i_day", ":folder", ":categories"},
	}
	// A query is wrong too, but such addresses have been published.
	_, problem := f.read(strings.NewReplacer("?", "-", "#", "-").Replace(v.Text))
	if problem != "" {
		remedy := "write a path inside the site, like " + f.example
		r.log.Add(r.place(v).Error(fmt.Sprintf("permalink cannot be %q: %s", v.Text, problem), remedy))
		return
	}
	r.Permalink, _ = address.PagePath(v.Text)
}

// settleURLs works out what follows from several settings.
func (r *reader) settleURLs() {
	l := &r.URLs
	// To place an RSS feed is to ask for it.
	r.RSS = r.RSS || !r.hasRSS && (l.RSS.Line > 0 && l.RSS.Text != "" || l.ListRSS.Line > 0 && l.ListRSS.Text != "")
	if !r.RSS {
		l.RSS.Text, l.ListRSS.Text = "", ""
	}
	if l.Tag.Text == "" {
		l.Tags.Text = ""
	}
	if l.Page.Text == "" && r.Paginate > 0 && l.IndexPage.Text == "" {
		problem := "paginate does nothing, as no list has further pages"
		remedy := "set urls.index-page, or remove one of the two"
		r.log.Add(fault.Place{File: r.File, Line: l.Page.Line}.Warning(problem, remedy))
	}
	patterns := []*address.Pattern{&l.Index, &l.Archive, &l.Tags, &l.Tag, &l.Series, &l.Year, &l.Month, &l.Day,
		&l.Feed, &l.RSS, &l.ListFeed, &l.ListRSS}
	for i := range r.Taxonomies {
		t := &r.Taxonomies[i]
		if t.Each.Text == "" {
			t.All.Text = ""
		}
		patterns = append(patterns, &t.Each, &t.All)
	}
	r.refuseTwins(patterns)
	for i := range r.Taxonomies {
		r.Taxonomies[i].placeAll(patterns)
	}
}

func (r *reader) refuseTwins(patterns []*address.Pattern) {
	for i, a := range patterns {
		for _, b := range patterns[:i] {
			if a.Text != "" && strings.EqualFold(a.Text, b.Text) {
				at := fault.Place{File: r.File, Line: max(a.Line, b.Line)}
				problem := "two lists or feeds would both be at " + a.Text
				r.log.Add(at.Error(problem, "give one of them another address, or leave it out with false"))
				a.Text = ""
			}
		}
	}
}
