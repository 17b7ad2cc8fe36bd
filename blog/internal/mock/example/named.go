package example

import (
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"
)

var (
	token = regexp.MustCompile(`(20[\dXx][Xx]\b|\d+)(?: ?((?i:st|nd|rd|th|er))\b)?|[\pL\pM]+\.?`)
	gap   = regexp.MustCompile(`^[\s\x{a0},./'’-]*$`)
)

var (
	wideGap = lazy(`^[\s\x{a0},./'’·•|–—-]*$`)

	// After a year of two digits comes no noun, which would make it a count.
	afterYear = lazy(`^(?:[\s\x{a0}]*(?:$|[^\pL\s\x{a0}])|\s+(?i:by|at|in|on|um|von|par|por|à|г\.)(?:\s|$))`)
)

// namedFields finds a date with a month's name. Dots and bars part it from
// what is around it, unless it would then lack its year.
func namedFields(sample string, l language) []Field {
	order, words := orderIn(sample, gap, l)
	if !strings.Contains(order, "Y") {
		if wider, more := orderIn(sample, wideGap(), l); strings.Contains(wider, "Y") {
			order, words = wider, more
		}
	}
	return fieldsIn(order, words, l)
}

// orderIn looks for the known orders of a day, a month and a year, and returns the words from there on.
func orderIn(sample string, gap *regexp.Regexp, l language) (string, []match) {
	shape, words := spell(sample, gap, l)
	for _, order := range []string{"MdY", "dMY", "YMd", "dMd", "Mdd", "MY", "YM", "dM", "Md"} {
		i := strings.Index(shape, order)
		if i >= 0 && (strings.Count(order, "d") < 2 || isShortYear(words[i+1], words[i+2])) {
			return strings.NewReplacer("dMd", "dMy", "Mdd", "Mdy").Replace(order), words[i:]
		}
	}
	if shape == "M" {
		return shape, words
	}
	return "", nil
}

func isShortYear(before, word match) bool {
	between := word.sample[before.at[1]:word.at[0]]
	return len(word.text(0)) == 2 && !strings.Contains(between, " - ") &&
		afterYear().MatchString(word.sample[word.at[1]:])
}

// spell writes the sample's words as letters: d, M, Y, or - for any other.
func spell(sample string, gap *regexp.Regexp, l language) (string, []match) {
	var words []match
	var shape []byte
	end := 0
	for _, at := range token.FindAllStringSubmatchIndex(sample, -1) {
		word := match{sample, at}
		if !gap.MatchString(sample[end:at[0]]) {
			words, shape = append(words, word), append(shape, '-')
		}
		end = at[1]
		switch digits := len(word.text(1)); {
		case slices.Contains([]string{"of", "de", "del", "d", "m."}, strings.ToLower(word.text(0))):
			continue
		case digits == 4,
			digits == 2 && (strings.HasSuffix(sample[:at[0]], "'") || strings.HasSuffix(sample[:at[0]], "’")):
			shape = append(shape, 'Y')
		case digits > 0 && digits <= 2:
			shape = append(shape, 'd')
		case digits == 0 && l.month(word.text(0), false) != nil:
			shape = append(shape, 'M')
		default:
			shape = append(shape, '-')
		}
		words = append(words, word)
	}
	return string(shape), words
}

func fieldsIn(order string, words []match, l language) (fields []Field) {
	for i, letter := range order {
		switch word := words[i]; letter {
		case 'Y', 'y':
			fields = append(fields, word.field(1, yearLike(word.text(1))))
		case 'M':
			fields = append(fields, word.field(0, l.month(word.text(0), strings.Contains(order, "d"))))
		case 'd':
			fields = append(fields, word.field(1, numberLike(word.text(1), false, time.Time.Day)))
			if word.text(2) != "" {
				fields = append(fields, word.field(2, ordinalLike(word.text(2))))
			}
		}
	}
	return fields
}

func ordinalLike(sample string) func(time.Time) string {
	return func(t time.Time) string {
		day, suffix := t.Day(), "th"
		switch {
		case strings.EqualFold(sample, "er") && day == 1:
			suffix = "er"
		case strings.EqualFold(sample, "er"):
			suffix = ""
		case day/10 != 1 && day%10 >= 1 && day%10 <= 3:
			suffix = []string{"st", "nd", "rd"}[day%10-1]
		}
		if unicode.IsUpper(rune(sample[0])) {
			return strings.ToUpper(suffix)
		}
		return suffix
	}
}

var (
	wordBefore = regexp.MustCompile(`(\pL[\pL\pM-]*\.?)[\s\x{a0},·|–-]*(?:(?i:the|den|le|el|der|d\.)\s+)?$`)
	wordAfter  = regexp.MustCompile(`^[日일]?[\s\x{a0},.·|–(（-]*(\pL[\pL\pM-]*)`)
)

// weekdayField finds the name of a day just before or after a date.
func weekdayField(sample string, start, end int, l language) []Field {
	if m, ok := find(wordBefore, sample[:start]); ok {
		if write := l.weekday(m.text(1)); write != nil {
			return []Field{m.field(1, write)}
		}
	}
	if m, ok := find(wordAfter, sample[end:]); ok && !isUnit(m) {
		if write := l.weekday(m.text(1)); write != nil {
			return []Field{{end + m.at[2], end + m.at[3], write}}
		}
	}
	return nil
}

// isUnit reports whether a word comes right after the day as its unit, as 日 does, which is Sunday too.
func isUnit(word match) bool {
	before := word.sample[:word.at[2]]
	return before == "" || strings.TrimSpace(before) == "" && (word.text(1) == "日" || word.text(1) == "일")
}

var loneWord = lazy(`^\PL*?(\pL[\pL\pM-]*\.?)\PL*$`)

// loneWeekday reads a sample whose only word is the name of a day.
func loneWeekday(sample string, l language) []Field {
	if m, ok := find(loneWord(), sample); ok {
		if write := l.weekday(m.text(1)); write != nil {
			return []Field{m.field(1, write)}
		}
	}
	return nil
}

var firstWord = lazy(`^[^\pL\d]*(\pL[\pL\pM-]*\.?)`)

// withoutWeekday blanks out the name of a day at the start, as in "Sun 1st".
func withoutWeekday(sample string, l language) string {
	m, ok := find(firstWord(), sample)
	if !ok || l.weekday(m.text(1)) == nil {
		return sample
	}
	return covered(sample, m.at[2], m.at[3], " ")
}
