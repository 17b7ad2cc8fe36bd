// Package calendar reads dates as people write them.
package calendar

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

const weekday = `(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+)?`

var (
	yearFirst  = regexp.MustCompile(`^(\d{4})[-/.](\d\d?)[-/.](\d\d?)`)
	eastAsian  = regexp.MustCompile(`^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日号일]`)
	compact    = regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)`)
	yearLast   = regexp.MustCompile(`^(\d\d?)(?:[-/]|\. ?)(\d\d?)(?:[-/]|\. ?)(\d{4})`)
	monthFirst = regexp.MustCompile(`(?i)^` + weekday + `([a-z]{3,9})\.?\s+(\d\d?)(?:st|nd|rd|th)?,?\s+(\d{4})`)
	dayFirst   = regexp.MustCompile(`(?i)^` + weekday +
		`(\d\d?)(?:st|nd|rd|th|\.)?[\s-]+(?:of\s+)?([a-z]{3,9})\.?,?[\s-]+(\d{4})`)

	clock = regexp.MustCompile(`(?i)^(?:t|[\s,_]+(?:at\s+|-\s+)?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?` +
		`(?:\s*([ap])\.?m\.?)?`)
	zone = regexp.MustCompile(`(?i)^\s*(?:(z|utc|gmt|ut)|(?:utc|gmt)?([-+])(\d\d?)(?::?(\d\d))?` +
		`(?:\s+\(?[a-z]{3,5}\)?)?)$`)
)

// Parse reads a date as people write it. One with no zone of its own is
// in home, or in UTC if that is nil. If a valid day is followed by something
// unreadable, the result is the start of that day, and unread is the rest.
func Parse(text string, home *time.Location) (date time.Time, unread string, err error) {
	text = strings.Trim(strings.Join(strings.Fields(text), " "), `"'`)
	year, month, day, rest, err := readDay(text)
	if err != nil {
		return time.Time{}, "", err
	}
	home = cmp.Or(home, time.UTC)
	date, err = Day(year, month, day, home)
	if err != nil || rest == "" {
		return date, "", err
	}
	hour, minute, second, nanos, after, ok := readClock(rest)
	if location := readZone(after, home); ok && location != nil {
		return time.Date(year, time.Month(month), day, hour, minute, second, nanos, location), "", nil
	}
	return date, strings.TrimSpace(rest), nil
}

// Day returns the start of a day, or an error if the calendar has no such day.
func Day(year, month, day int, home *time.Location) (time.Time, error) {
	switch last := time.Date(year, time.Month(month)+1, 0, 0, 0, 0, 0, time.UTC).Day(); {
	case year < 2: // year 1 is how Go, and so Hugo, writes "no date"
		return time.Time{}, fmt.Errorf("the year %d is too early", year)
	case month < 1 || month > 12:
		return time.Time{}, fmt.Errorf("there is no month %d", month)
	case day < 1 || day > last:
		return time.Time{}, fmt.Errorf("%s %d has %d days, so there is no day %d", time.Month(month), year, last, day)
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, home)
	if date.Day() != day { // summer time skipped midnight
		date = date.Add(time.Hour)
	}
	return date, nil
}

func readDay(text string) (year, month, day int, rest string, err error) {
	var found []string
	match := func(pattern *regexp.Regexp) bool {
		found = pattern.FindStringSubmatch(text)
		if found == nil {
			return false
		}
		rest = text[len(found[0]):]
		return rest == "" || rest[0] < '0' || rest[0] > '9'
	}
	switch {
	case match(yearFirst), match(compact):
		return number(found[1]), number(found[2]), number(found[3]), rest, nil
	case match(eastAsian), found != nil && strings.ContainsAny(found[0], "年년"): // a time may follow without a space
		return number(found[1]), number(found[2]), number(found[3]), westernClock(rest), nil
	case match(monthFirst) && monthNamed(found[1]) > 0:
		return number(found[3]), monthNamed(found[1]), number(found[2]), rest, nil
	case match(dayFirst) && monthNamed(found[2]) > 0:
		return number(found[3]), monthNamed(found[2]), number(found[1]), rest, nil
	case match(yearLast):
		a, b := number(found[1]), number(found[2])
		if b <= 12 && strings.Count(found[0], ".") == 2 { // wherever dates have dots, the day comes first
			return number(found[3]), b, a, rest, nil
		}
		if a != b && max(a, b) <= 12 {
			return 0, 0, 0, "", errors.New("it is ambiguous which is the day and which the month")
		}
		return number(found[3]), min(a, b), max(a, b), rest, nil
	}
	return 0, 0, 0, "", errors.New("it does not name a year, a month and a day")
}

// westernClock rewrites a time such as 14時30分 as 14:30.
func westernClock(text string) string {
	units := strings.NewReplacer("時", ":", "时", ":", "点", ":", "시 ", ":", "：", ":", "分", ":", "분", ":", "秒", "")
	text = strings.TrimRight(units.Replace(text), ": ")
	if text == "" {
		return ""
	}
	return " " + text
}

func monthNamed(name string) int {
	for month := time.January; month <= time.December; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), strings.ToLower(name)) {
			return int(month)
		}
	}
	return 0
}

// readClock reads the time at the start of text, where there is one.
func readClock(text string) (hour, minute, second, nanos int, rest string, ok bool) {
	found := clock.FindStringSubmatch(text)
	if found == nil || found[2] == "" && found[5] == "" {
		return 0, 0, 0, 0, text, true
	}
	hour = number(found[1])
	minute = number(found[2])
	second = number(found[3])
	nanos = number((found[4] + "000000000")[:9])
	if half := strings.ToLower(found[5]); half != "" && hour <= 12 {
		hour %= 12
		if half == "p" {
			hour += 12
		}
	}
	return hour, minute, min(second, 59), nanos, text[len(found[0]):], hour < 24 && minute < 60 && second <= 60
}

// readZone returns nil if text is neither empty nor a zone.
func readZone(text string, home *time.Location) *time.Location {
	found := zone.FindStringSubmatch(text)
	switch {
	case text == "":
		return home
	case found == nil || number(found[3]) > 14 || number(found[4]) > 59:
		return nil
	case found[1] != "":
		return time.UTC
	}
	return time.FixedZone("", number(found[2]+"1")*(number(found[3])*3600+number(found[4])*60))
}

// number reads digits that a pattern matched; none are 0.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

var dayInPath = regexp.MustCompile(`(?:^|\D)(\d{4})[-/_](\d\d?)[-/_](\d\d?)(?:\D|$)`)

// InPath finds a day in the folders or the name of a path.
func InPath(path string, home *time.Location) (date time.Time, found bool, err error) {
	day := dayInPath.FindStringSubmatch(path)
	if day == nil {
		return time.Time{}, false, nil
	}
	date, err = Day(number(day[1]), number(day[2]), number(day[3]), home)
	return date, true, err
}
