package hugo

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/data"
	"madness/blog/internal/move/old"
)

// language is one of the sites that Hugo builds from a blog.
type language struct {
	code   string
	prefix string     // of its addresses, as in /fr
	config data.Value // the blog's settings, with the language's own
	zone   *time.Location
	isOff  bool
	isMain bool

	extras  []extra
	formula *regexp.Regexp // that is passed through; nil if none is

	pages    []*page
	branches map[string]*page   // by folder: the home page, sections, taxonomies and terms
	named    map[string][]*page // by each name that ref knows
}

// readLanguages puts the default language first.
func (r *reader) readLanguages(settings data.Value) {
	main := strings.ToLower(cmp.Or(old.Get(settings, "defaultContentLanguage").Text, "en"))
	all := entries(old.Get(settings, "languages"))
	all = slices.DeleteFunc(all, func(v data.Value) bool { return v.Key == "_merge" })
	if len(all) == 0 {
		all = []data.Value{{Key: main}}
	}
	for _, own := range all {
		l := &language{code: strings.ToLower(own.Key), config: overridden(settings, own)}
		l.branches, l.named = map[string]*page{}, map[string][]*page{}
		l.isOff = l.is("disabled") || hasFold(old.Strings(l.get("disableLanguages")), l.code)
		l.readExtras()
		l.readFormulas()
		l.zone = r.zone(l.get("timeZone").Text)
		if l.code != main && len(all) > 1 || l.is("defaultContentLanguageInSubdir") {
			l.prefix = "/" + l.code
		}
		place := len(r.languages)
		if l.code == main {
			place = 0
		}
		r.languages = slices.Insert(r.languages, place, l)
	}
	r.main().isMain = true
}

// overridden puts a language's tables in the place of the blog's. Only params are merged, unless _merge asks for more.
func overridden(settings, own data.Value) data.Value {
	isReplaced := func(v data.Value) bool {
		table := old.Get(own, v.Key)
		merge := cmp.Or(old.Get(table, "_merge").Text, old.Get(own, "_merge").Text, old.Get(settings, "_merge").Text)
		return table.Kind == data.Map && cmp.Or(merge, "none") == "none" && !strings.EqualFold(v.Key, "params")
	}
	settings.Items = slices.DeleteFunc(slices.Clone(settings.Items), isReplaced)
	return joined(settings, own)
}

func (r *reader) zone(name string) *time.Location {
	zone, err := time.LoadLocation(name)
	if err != nil {
		r.log.Add(r.configAt.Warning("the time zone "+strconv.Quote(name)+" is unknown, so dates are read as UTC",
			"correct timeZone, and import again"))
		return time.UTC
	}
	return zone
}

func (r *reader) language(code string) *language {
	for _, l := range r.languages {
		if strings.EqualFold(l.code, code) {
			return l
		}
	}
	return nil
}

func (l *language) get(keys ...string) data.Value { return old.Get(l.config, keys...) }

func (l *language) is(keys ...string) bool { return old.Flag(l.get(keys...), false) }

// makes reports whether Hugo writes a kind of page, or RSS.
func (l *language) makes(k kind) bool { return !hasFold(old.Strings(l.get("disableKinds")), string(k)) }

func (l *language) pageSize() int {
	size, err := strconv.Atoi(cmp.Or(l.get("pagination", "pagerSize").Text, l.get("paginate").Text))
	if err != nil || size < 1 {
		return 10
	}
	return size
}

// taxonomyKey is a taxonomy's key in the new site, where each language has its own, as its lists and feeds need.
func (l *language) taxonomyKey(plural string) string {
	switch {
	case !l.isMain && !l.isOff:
		return l.code + "-" + address.Slug(plural, false)
	case plural == "series", !config.CanBeTaxonomy(plural): // a series of madness has no feed, and a post only one
		return "by-" + address.Slug(plural, false)
	}
	return plural
}

// taxonomies is their plural names, which are their keys in a header and their folders.
func (l *language) taxonomies() []string {
	given := l.get("taxonomies")
	if given.Key == "" {
		return []string{"tags", "categories"}
	}
	var names []string
	for _, taxonomy := range entries(given) {
		if taxonomy.Text != "" && taxonomy.Key != "_merge" {
			names = append(names, strings.ToLower(taxonomy.Text))
		}
	}
	return names
}
