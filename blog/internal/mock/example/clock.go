package example

import (
	"regexp"
	"strings"
	"time"
)

const (
	hourDigits = `(?:^|[^\d:+])(\d\d?)`
	halfOfDay  = `[\s\x{a0}\x{202f}]*((?i:[ap]\.m\.|[ap]m\b))`
	zoneName   = `(?: ?(Z\b|[-+]\d\d:?\d\d|(?:UTC|GMT|[A-Z]{1,3}[SDE]T)\b))?`
)

// Each clock has five groups: hour, minute, second, half of the day and zone.
// "9.30" could be a day, so it is a time only beside a word that says so.
var clocks = []*regexp.Regexp{
	regexp.MustCompile(hourDigits + `(?::|h| h )(\d\d)(?::(\d\d))?(?:` + halfOfDay + `)?` + zoneName),
	regexp.MustCompile(hourDigits + `(?:\.(\d\d))?()` + halfOfDay + zoneName),
	regexp.MustCompile(hourDigits + `[時时시] ?(\d\d?)[分분]()()()`),
	regexp.MustCompile(hourDigits + `\.(\d\d)\s?(?:Uhr|uur)()()()`),
	regexp.MustCompile(`\b(?:at|um|om|ore|klo|kl\.?) (\d\d?)\.(\d\d)()()()\.?(?:$|[^.\d])`),
}

func findClock(sample string) (match, bool) {
	for _, clock := range clocks {
		if m, ok := find(clock, sample); ok {
			return m, true
		}
	}
	return match{}, false
}

// clockFields also returns the sample with the time of day blanked out.
func clockFields(sample string) (fields []Field, rest string) {
	m, ok := findClock(sample)
	if !ok {
		return nil, sample
	}
	hour := numberLike(m.text(1), true, time.Time.Hour)
	if half := m.text(4); half != "" {
		hour = numberLike(m.text(1), false, func(t time.Time) int { return (t.Hour()+11)%12 + 1 })
		fields = append(fields, m.field(4, func(t time.Time) string {
			if half[0] < 'a' {
				return t.Format("PM")[:1] + half[1:]
			}
			return t.Format("pm")[:1] + half[1:]
		}))
	}
	fields = append(fields, m.field(1, hour))
	if m.text(2) != "" {
		fields = append(fields, m.field(2, numberLike(m.text(2), true, time.Time.Minute)))
	}
	if m.text(3) != "" {
		fields = append(fields, m.field(3, layout("05")))
	}
	switch zone := m.text(5); {
	case zone == "Z":
		fields = append(fields, m.field(5, layout("Z07:00")))
	case strings.Contains(zone, ":"):
		fields = append(fields, m.field(5, layout("-07:00")))
	case strings.ContainsAny(zone, "+-"):
		fields = append(fields, m.field(5, layout("-0700")))
	case zone != "":
		fields = append(fields, m.field(5, layout("MST")))
	}
	return fields, sample[:m.at[2]] + strings.Repeat(" ", m.at[1]-m.at[2]) + sample[m.at[1]:]
}
