// Package example writes dates and numbers the way that a sample is written.
package example

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Field is a stretch of a sample, such as its month, with how to write another.
type Field struct {
	Start, End int
	Write      func(time.Time) string
}

// The ways that a sample can fail to show a format.
var (
	ErrNoDate    = errors.New("no date")
	ErrAmbiguous = errors.New("ambiguous date")
)

// Date finds the fields of the date in a sample, in order. lang is the page's
// language. meant is the date that the sample stands for, or the zero time.
func Date(sample, lang string, meant time.Time) ([]Field, error) {
	fields, rest := clockFields(sample)
	language := languageOf(lang)
	day, err := numericFields(rest, meant)
	if day == nil && err == nil {
		day = namedFields(rest, language)
	}
	if day == nil && err == nil {
		day = partialFields(rest)
	}
	if err != nil {
		return nil, err
	}
	if day == nil && (fields == nil || strings.ContainsAny(rest, "0123456789")) {
		return nil, ErrNoDate
	}
	if day != nil {
		fields = slices.Concat(fields, day, weekdayField(rest, day[0].Start, day[len(day)-1].End, language))
	}
	slices.SortFunc(fields, func(a, b Field) int { return a.Start - b.Start })
	return fields, nil
}

// Format returns what writes a date as the whole sample does.
func Format(sample string, fields []Field) func(time.Time) string {
	return func(t time.Time) string {
		var out strings.Builder
		done := 0
		for _, field := range fields {
			out.WriteString(sample[done:field.Start])
			out.WriteString(field.Write(t))
			done = field.End
		}
		return out.String() + sample[done:]
	}
}

// match is a pattern's groups in a sample.
type match struct {
	sample string
	at     []int
}

func find(pattern *regexp.Regexp, sample string) (match, bool) {
	m := match{sample, pattern.FindStringSubmatchIndex(sample)}
	return m, m.at != nil
}

func (m match) text(group int) string {
	if m.at[2*group] < 0 {
		return ""
	}
	return m.sample[m.at[2*group]:m.at[2*group+1]]
}

func (m match) number(group int) int {
	n, _ := strconv.Atoi(m.text(group)) // the pattern matched digits
	return n
}

func (m match) field(group int, write func(time.Time) string) Field {
	return Field{m.at[2*group], m.at[2*group+1], write}
}

func layout(reference string) func(time.Time) string {
	return func(t time.Time) string { return t.Format(reference) }
}

func yearLike(digits string) func(time.Time) string {
	if len(digits) == 2 {
		return layout("06")
	}
	return layout("2006")
}

// numberLike pads as the digits do. From 10 up they do not show it, and
// usually decides.
func numberLike(digits string, usually bool, of func(time.Time) int) func(time.Time) string {
	pad := digits[0] == '0' || len(digits) == 2 && usually
	return func(t time.Time) string {
		if n := of(t); n >= 10 || !pad {
			return strconv.Itoa(n)
		}
		return "0" + strconv.Itoa(of(t))
	}
}

func monthOf(t time.Time) int { return int(t.Month()) }

var clock = regexp.MustCompile(`(?:^|[^\d:+])(\d\d?)(?::|h| h )(\d\d)(?::(\d\d))?(?:[\s\x{a0}\x{202f}]*((?i:[ap]\.m\.|[ap]m\b)))?` +
	`(?: ?(Z\b|[-+]\d\d:?\d\d|(?:UTC|GMT|[A-Z]{1,3}[SDE]T)\b))?`)

// clockFields also returns the sample with the time of day blanked out.
func clockFields(sample string) (fields []Field, rest string) {
	m, ok := find(clock, sample)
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
	fields = append(fields, m.field(1, hour), m.field(2, layout("04")))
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
