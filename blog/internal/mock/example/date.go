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
	language := languageOf(lang)
	uncounted := withoutCounts(sample)
	fields, err := dateFields(uncounted, language, meant)
	if len(fields) <= 1 && uncounted != sample { // the day in "May 1 Comments" counts nothing
		if more, _ := dateFields(sample, language, meant); len(more) == 2 {
			return more, nil
		}
	}
	return fields, err
}

func dateFields(sample string, language language, meant time.Time) ([]Field, error) {
	fields, rest := clockFields(sample)
	day, err := numericFields(rest, meant)
	if err != nil {
		return nil, err
	}
	if day == nil {
		day = namedFields(rest, language)
	}
	if day == nil {
		day = partialFields(rest)
	}
	if day == nil {
		day = bareFields(withoutWeekday(rest, language), meant)
	}
	switch {
	case day != nil:
		fields = slices.Concat(fields, day, weekdayField(rest, day[0].Start, day[len(day)-1].End, language))
	case strings.ContainsAny(rest, "0123456789"):
		return nil, ErrNoDate
	default:
		fields = append(fields, loneWeekday(rest, language)...)
	}
	if fields == nil {
		return nil, ErrNoDate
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
