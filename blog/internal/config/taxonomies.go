package config

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
)

// Taxonomy gives a key of the headers what tags have.
type Taxonomy struct {
	Singular, Plural    string
	Keys                []string        // every spelling
	Each, All           address.Pattern // a value's archive, and the page of all values
	Heading, AllHeading string
}

// TaxonomyOf returns the index of the taxonomy that a key belongs to, or -1.
func (s *Settings) TaxonomyOf(key string) int {
	return slices.IndexFunc(s.Taxonomies, func(t Taxonomy) bool { return slices.Contains(t.Keys, key) })
}

var (
	plainName = regexp.MustCompile(`^\pL[\pL\pM\pN_-]*$`)
	ownLists  = strings.Fields("year month day page index archive feed rss date title slug draft")
)

// CanBeTaxonomy reports whether a key is a plain name that none of madness's own lists has.
func CanBeTaxonomy(key string) bool {
	singular, _ := forms(key)
	return plainName.MatchString(key) && !slices.Contains(ownLists, singular)
}

func (r *reader) taxonomy(v data.Value) {
	key := strings.ToLower(v.Key)
	t := Taxonomy{Keys: Spellings(key)}
	t.Singular, t.Plural = forms(key)
	switch {
	case t.Singular == "tag":
		r.pattern(&r.URLs.Tag, slugForm("/tags/:slug/"))(v)
	case key == "series":
		r.pattern(&r.URLs.Series, slugForm("/series/:slug/"))(v)
	case !CanBeTaxonomy(key):
		problem := fmt.Sprintf("%q cannot be a taxonomy", v.Key)
		r.log.Add(r.place(v).Error(problem, "name a key of your own from the posts' headers, such as category"))
	case r.TaxonomyOf(key) >= 0:
		r.log.Add(r.place(v).Error(v.Key+" is named twice, as singular and plural are one", "keep only one"))
	default:
		t.Each = address.Pattern{Text: address.Blog + t.Plural + "/:slug/", Line: v.Line}
		t.Heading, t.AllHeading = capitalised(t.Singular)+": %s", capitalised(t.Plural)
		r.pattern(&t.Each, slugForm("/"+t.Plural+"/:slug/"))(v)
		r.Taxonomies = append(r.Taxonomies, t)
	}
}

// placeAll puts the page of all values above their archives, unless the
// settings place it. If that is another list's place, it is named for the key.
func (t *Taxonomy) placeAll(others []*address.Pattern) {
	if t.All.Line > 0 || t.Each.Text == "" {
		return
	}
	start, _, _ := strings.Cut(t.Each.Text, ":")
	folder, _ := path.Split(start)
	isTaken := func(other *address.Pattern) bool { return other.Text == folder }
	if folder == "/" || folder == address.Blog || slices.ContainsFunc(others, isTaken) {
		folder += t.Plural + "/"
	}
	t.All = address.Pattern{Text: folder, Line: t.Each.Line}
}

func isPlural(word string) bool {
	return strings.HasSuffix(word, "s") && !strings.HasSuffix(word, "ss") && !strings.HasSuffix(word, "us") &&
		!strings.HasSuffix(word, "is")
}

var (
	takesES  = regexp.MustCompile(`(ss|us|x|ch|sh)$`)
	takesIES = regexp.MustCompile(`[^aeiou]y$`)
)

// forms goes by the rules of English, which are good enough for a heading that can be set.
func forms(word string) (singular, plural string) {
	switch stem := strings.TrimSuffix(word, "es"); {
	case strings.HasSuffix(word, "ies"):
		return strings.TrimSuffix(word, "ies") + "y", word
	case isPlural(word) && takesES.MatchString(stem):
		return stem, word
	case isPlural(word):
		return word[:len(word)-1], word
	case takesIES.MatchString(word):
		return word, word[:len(word)-1] + "ies"
	case takesES.MatchString(word):
		return word, word + "es"
	}
	return word, word + "s"
}

// Spellings lists a key's singular and plural.
func Spellings(key string) []string {
	singular, plural := forms(key)
	if other := strings.TrimSuffix(plural, "s"); other != singular { // "movies" is no "movy"
		return []string{singular, plural, other}
	}
	return []string{singular, plural}
}

func capitalised(key string) string {
	first, size := utf8.DecodeRuneInString(key)
	return string(unicode.ToTitle(first)) + strings.NewReplacer("-", " ", "_", " ").Replace(key[size:])
}

func (r *reader) headings() setter {
	keys := table{
		"archive": r.text(&r.Headings.Archive),
		"tags":    r.text(&r.Headings.Tags),
		"tag":     r.heading(&r.Headings.Tag),
		"date":    r.heading(&r.Headings.Date),
		"series":  r.heading(&r.Headings.Series),
	}
	for i := range r.Taxonomies {
		t := &r.Taxonomies[i]
		for _, key := range t.Keys {
			keys[key] = r.heading(&t.Heading)
		}
		keys[t.Plural] = r.text(&t.AllHeading)
	}
	return r.section(keys)
}
