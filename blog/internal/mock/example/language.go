package example

import (
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/goodsign/monday"
)

// language is the locale that names are written in. Samples may be in it, or
// in English.
type language struct{ locale monday.Locale }

// Languages lists the codes of those whose dates can be read.
func Languages() (codes []string) {
	for _, locale := range locales() {
		code, _, _ := strings.Cut(string(locale), "_")
		codes = append(codes, code)
	}
	return slices.Compact(codes)
}

var locales = sync.OnceValue(func() []monday.Locale { return slices.Sorted(slices.Values(monday.ListLocales())) })

type listing struct {
	layout string
	locale monday.Locale
}

// listings names the months or the weekdays once, since every word of a sample is held against them.
var listings = sync.OnceValue(func() map[listing]func() []string {
	all := map[listing]func() []string{}
	for _, locale := range locales() {
		for _, layout := range []string{"January", "2 January", "Jan", "2 Jan", "Monday", "Mon"} {
			l := listing{layout, locale}
			all[l] = sync.OnceValue(l.names)
		}
	}
	return all
})

func (l listing) names() (names []string) {
	const months, weekdays = 12, 7
	count, day := months, func(i int) time.Time { return time.Date(2013, time.Month(i+1), 2, 0, 0, 0, 0, time.UTC) }
	if strings.HasPrefix(l.layout, "Mon") { // from a Sunday on
		count, day = weekdays, func(i int) time.Time { return time.Date(2013, 1, 6+i, 0, 0, 0, 0, time.UTC) }
	}
	for i := range count {
		name := monday.Format(day(i), l.layout, l.locale)
		names = append(names, strings.TrimSuffix(strings.TrimPrefix(name, "2 "), "."))
	}
	return names
}

func namesIn(layout string, locale monday.Locale) []string {
	return listings()[listing{layout, locale}]()
}

func languageOf(lang string) language {
	wanted := strings.ToLower(strings.ReplaceAll(lang, "-", "_"))
	code, _, _ := strings.Cut(wanted, "_")
	if code == "no" {
		code = "nb"
	}
	for _, prefix := range []string{wanted + "_", code + "_" + code + "_", code + "_"} {
		for _, locale := range locales() {
			if strings.HasPrefix(strings.ToLower(string(locale))+"_", prefix) {
				return language{locale}
			}
		}
	}
	return language{monday.LocaleEnUS}
}

// month returns what writes a month's name as word is written, or nil. Next
// to a day, many languages use another case.
func (l language) month(word string, withDay bool) func(time.Time) string {
	forms := []form{{"January", "January"}, {"2 January", "2 January"}, {"Jan", "January"}, {"2 Jan", "2 January"}}
	if withDay {
		forms = []form{forms[1], forms[0], forms[3], forms[2]}
	}
	return l.nameLike(word, forms, func(t time.Time) int { return int(t.Month()) - 1 })
}

func (l language) weekday(word string) func(time.Time) string {
	forms := []form{{"Monday", "Monday"}, {"Mon", "Monday"}}
	return l.nameLike(word, forms, func(t time.Time) int { return int(t.Weekday()) })
}

// form is a layout that writes a name, and the one that writes it in full.
type form struct{ layout, full string }

func (l language) nameLike(word string, forms []form, index func(time.Time) int) func(time.Time) string {
	bare, dotted := strings.CutSuffix(word, ".")
	for _, locale := range []monday.Locale{l.locale, monday.LocaleEnUS} {
		for _, f := range forms {
			known, knownFull := namesIn(f.layout, locale), namesIn(f.full, locale)
			for i, name := range known {
				// Short names vary, as Sep and Sept do.
				shortened := f.layout != f.full && hasPrefixFold(bare, name) && hasPrefixFold(knownFull[i], bare)
				if !strings.EqualFold(name, bare) && !shortened || dotted && f.layout == f.full && isAlsoShort(bare) {
					continue
				}
				written, full := slices.Clone(namesIn(f.layout, l.locale)), namesIn(f.full, l.locale)
				if !strings.ContainsFunc(written[0], unicode.IsLetter) { // a bare number does not read as a name
					written, full = slices.Clone(known), knownFull
				}
				for j := range written {
					if dotted && (f.layout == f.full || written[j] != full[j]) {
						written[j] += "."
					}
					written[j] = casedLike(bare, name, written[j])
				}
				return func(t time.Time) string { return written[index(t)] }
			}
		}
	}
	return nil
}

func isAlsoShort(name string) bool { return utf8.RuneCountInString(name) <= 3 }

func hasPrefixFold(text, prefix string) bool {
	return strings.HasPrefix(strings.ToLower(text), strings.ToLower(prefix))
}

// casedLike changes name's case as the sample changed that of the usual name.
func casedLike(sample, usual, name string) string {
	first, _ := utf8.DecodeRuneInString(sample)
	switch {
	case strings.HasPrefix(sample, usual):
		return name
	case sample == strings.ToUpper(sample):
		return strings.ToUpper(name)
	case unicode.IsUpper(first):
		initial, size := utf8.DecodeRuneInString(name)
		return string(unicode.ToUpper(initial)) + name[size:]
	}
	return strings.ToLower(name)
}
