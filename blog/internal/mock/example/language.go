package example

import (
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/goodsign/monday"
)

// language is the locale that names are written in. Samples may be in it, or
// in English.
type language struct {
	locale monday.Locale
	listed map[listing][]string // every word of a sample is held against them, and monday is slow
}

type listing struct {
	layout string
	locale monday.Locale
}

func languageOf(lang string) language {
	wanted := strings.ToLower(strings.ReplaceAll(lang, "-", "_"))
	code, _, _ := strings.Cut(wanted, "_")
	if code == "no" {
		code = "nb"
	}
	locales := slices.Sorted(slices.Values(monday.ListLocales()))
	for _, prefix := range []string{wanted + "_", code + "_" + code + "_", code + "_"} {
		for _, locale := range locales {
			if strings.HasPrefix(strings.ToLower(string(locale))+"_", prefix) {
				return language{locale, map[listing][]string{}}
			}
		}
	}
	return language{monday.LocaleEnUS, map[listing][]string{}}
}

// month returns what writes a month's name as word is written, or nil. Next
// to a day, many languages use another case.
func (l language) month(word string, withDay bool) func(time.Time) string {
	forms := []form{{"January", "January"}, {"2 January", "2 January"}, {"Jan", "January"}, {"2 Jan", "2 January"}}
	if withDay {
		forms = []form{forms[1], forms[0], forms[3], forms[2]}
	}
	days := make([]time.Time, 12)
	for i := range days {
		days[i] = time.Date(2013, time.Month(i+1), 2, 0, 0, 0, 0, time.UTC)
	}
	return l.nameLike(word, forms, days, func(t time.Time) int { return int(t.Month()) - 1 })
}

func (l language) weekday(word string) func(time.Time) string {
	days := make([]time.Time, 7)
	for i := range days {
		days[i] = time.Date(2013, 1, 6+i, 0, 0, 0, 0, time.UTC) // from a Sunday on
	}
	return l.nameLike(word, []form{{"Monday", "Monday"}, {"Mon", "Monday"}}, days, func(t time.Time) int { return int(t.Weekday()) })
}

// form is a layout that writes a name, and the one that writes it in full.
type form struct{ layout, full string }

func (l language) names(layout string, locale monday.Locale, days []time.Time) []string {
	key := listing{layout, locale}
	for _, day := range days[len(l.listed[key]):] {
		l.listed[key] = append(l.listed[key], strings.TrimSuffix(strings.TrimPrefix(monday.Format(day, layout, locale), "2 "), "."))
	}
	return l.listed[key]
}

func (l language) nameLike(word string, forms []form, days []time.Time, index func(time.Time) int) func(time.Time) string {
	bare, dotted := strings.CutSuffix(word, ".")
	for _, locale := range []monday.Locale{l.locale, monday.LocaleEnUS} {
		for _, f := range forms {
			known, knownFull := l.names(f.layout, locale, days), l.names(f.full, locale, days)
			for i, name := range known {
				// Short names vary, as Sep and Sept do.
				shortened := f.layout != f.full && hasPrefixFold(bare, name) && hasPrefixFold(knownFull[i], bare)
				if !strings.EqualFold(name, bare) && !shortened || dotted && f.layout == f.full && isAlsoShort(bare) {
					continue
				}
				written, full := slices.Clone(l.names(f.layout, l.locale, days)), l.names(f.full, l.locale, days)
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
