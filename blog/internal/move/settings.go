package move

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/config/zones"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/move/old"
)

// settleLists lets pages keep their addresses from lists, and adds the lists and feeds that are needed.
func (m *mover) settleLists() {
	urls, taken := &m.Settings.URLs, map[string]bool{}
	for _, doc := range m.Docs {
		taken[doc.Address] = taken[doc.Address] || !doc.Draft
	}
	claim := func(list *string, others ...string) {
		candidates := append([]string{*list}, others...)
		*list = ""
		for _, at := range candidates {
			if at != "" && !taken[at] {
				*list, taken[at] = at, true
				return
			}
		}
	}
	claim(&urls.Index.Text, "/", address.Blog, "/posts/")
	claim(&urls.Archive.Text, "/archives/", "/all-posts/") // without it, some posts may be in no list
	claim(&urls.Tags.Text)
	for i := range m.Settings.Taxonomies {
		claim(&m.Settings.Taxonomies[i].All)
	}
	for _, r := range m.Redirects {
		main, below := &urls.Feed.Text, &urls.ListFeed.Text
		if r.Feed == old.RSS {
			main, below = &urls.RSS.Text, &urls.ListRSS.Text
		}
		switch {
		case r.Feed == "":
		case r.Term == "":
			*main = cmp.Or(*main, r.From)
		default:
			*below = cmp.Or(*below, strings.ToLower(string(r.Feed))+".xml")
		}
	}
	if m.Settings.Paginate > 0 && urls.Page.Text == "" && urls.IndexPage.Text == "" {
		urls.Page = address.DefaultLayout().Page
	}
}

// writeSettings leaves out, one by one, the settings that madness refuses.
func (m *mover) writeSettings() error {
	lines := strings.SplitAfter(m.settings().yaml(""), "\n")
	for {
		if err := m.stage.rewrite(settingsFile, strings.Join(lines, "")); err != nil {
			return err
		}
		_, refusal, refused := m.readSettings()
		if !refused {
			return nil
		}
		i := refusal.Line - 1
		if i < 0 || i >= len(lines) || strings.HasPrefix(lines[i], "#") {
			return refusal
		}
		lines[i] = "# " + lines[i]
		at := fault.Place{File: m.Settings.File}
		m.log.Add(at.Warning("a setting is left out: "+refusal.Problem, "mend its line in "+settingsFile))
	}
}

func (m *mover) readSettings() (settings *config.Settings, refusal fault.Fault, refused bool) {
	site, _ := load.Open(load.Options{Dir: m.stage.root, Safe: true})
	for _, f := range site.Log.Faults() {
		if f.File == settingsFile && f.Severity == fault.Error {
			return site.Settings, f, true
		}
	}
	return site.Settings, fault.Fault{}, false
}

func (m *mover) settings() (k keys) {
	s := &m.Settings
	k.set("title", s.Title)
	k.set("description", s.Description)
	k.set("author", s.Author)
	k.set("base-url", m.baseURL())
	if s.Zone != nil && s.Zone.String() != "UTC" && zones.Find(s.Zone.String()) != nil {
		k.set("timezone", s.Zone.String())
	}
	k.set("permalink", s.Permalink)
	k.setIf(s.Paginate > 0, "paginate", strconv.Itoa(s.Paginate))
	k.setIf(!s.Future, "future", "false")
	k.setIf(s.Emoji, "emoji", "true")
	k.setIf(s.SmartQuotes, "smart-quotes", "true")
	k.setIf(s.PlainCJK, "plain-cjk", "true")
	k.setIf(s.Math, "math", "true")
	var atom, taxonomies, moved keys
	atom.setIf(s.FeedLimit > 0, "limit", strconv.Itoa(s.FeedLimit))
	for _, t := range s.Taxonomies {
		taxonomies.set(t.Key, cmp.Or(t.Each, "false"))
	}
	for _, r := range m.moved {
		moved.set(r[0], r[1])
	}
	k.nest("atom", atom)
	k.nest("taxonomies", taxonomies)
	k.nest("urls", m.urls())
	k.nest("params", slices.DeleteFunc(slices.Clone(s.Params), isOwnSetting))
	k.nest("redirects", moved)
	return k
}

// isOwnSetting finds a value among the params that readers have made a setting of.
func isOwnSetting(v data.Value) bool {
	return v.Kind == data.Scalar && slices.Contains([]string{"title", "description", "author"}, strings.ToLower(v.Key))
}

func (m *mover) baseURL() string {
	switch base := strings.TrimSuffix(m.Settings.BaseURL, "/"); {
	case strings.HasPrefix(base, "//"):
		return "https:" + base
	case address.IsExternal(base):
		return base
	default:
		m.log.Add(fault.Place{File: m.Settings.File}.Warning("the blog's host is unknown, and feeds need it",
			"put it in base-url in "+settingsFile+", and in any id in the posts' headers"))
		return "http://localhost" + strings.TrimSuffix(path.Join("/", base), "/")
	}
}

func (m *mover) urls() (k keys) {
	l := &m.Settings.URLs
	place := func(key string, at address.Pattern) { k.set(key, cmp.Or(at.Text, "false")) }
	place("index", l.Index)
	place("archive", l.Archive)
	place("tags", l.Tags)
	place("tag", l.Tag)
	place("series", l.Series)
	place("year", l.Year)
	place("month", l.Month)
	place("day", l.Day)
	place("page", l.Page)
	k.set("index-page", l.IndexPage.Text)
	place("feed", l.Feed)
	place("rss", l.RSS)
	place("list-feed", l.ListFeed)
	place("list-rss", l.ListRSS)
	for _, t := range m.Settings.Taxonomies {
		k.setIf(t.Each != "", config.Spellings(strings.ToLower(t.Key))[1], cmp.Or(t.All, "false"))
	}
	return k
}
