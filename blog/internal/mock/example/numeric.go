package example

import (
	"regexp"
	"time"
)

var (
	yearFirst = regexp.MustCompile(`(?:^|\D)(\d{4})\s*([-/.年년])\s*(\d\d?)\s*[-/.月월]\s*(\d\d?)(?:\D|$)`)
	yearLast  = regexp.MustCompile(`(?:^|\D)(\d\d?)\s*([-/.])\s*(\d\d?)\s*[-/.]\s*(\d{4}|\d\d)(?:\D|$)`)

	yearAndMonth = regexp.MustCompile(`^\D*(\d{4})\s*([-/.年년])\s*(\d\d?)\D*$`)
	monthAndYear = regexp.MustCompile(`^\D*(\d\d?)[-/.](\d{4})\D*$`)
	monthAndDay  = regexp.MustCompile(`^\D*(\d\d?)\s*[月월]\s*(\d\d?)\D*$`)
	yearAlone    = regexp.MustCompile(`^\D*(` + year + `)\D*$`)
)

// pads tells whether a month and a day of two digits each stand for padded ones.
func pads(separator, month, day string) bool {
	if len(separator) > 1 { // 2013年11月26日
		return month[0] == '0' || day[0] == '0'
	}
	return len(month) == 2 && len(day) == 2
}

func numericFields(sample string, meant time.Time) ([]Field, error) {
	if m, ok := find(yearFirst, sample); ok {
		pad := pads(m.text(2), m.text(3), m.text(4))
		return []Field{m.field(1, yearLike(m.text(1))), m.field(3, numberLike(m.text(3), pad, monthOf)),
			m.field(4, numberLike(m.text(4), pad, time.Time.Day))}, nil
	}
	m, ok := find(yearLast, sample)
	if !ok {
		return nil, nil
	}
	a, b := m.number(1), m.number(3)
	first, second := time.Time.Day, monthOf
	switch settled := !meant.IsZero() && a != b; {
	case a > 12:
	case b > 12, settled && a == monthOf(meant) && b == meant.Day():
		first, second = second, first
	case settled && a == meant.Day() && b == monthOf(meant):
	case m.text(2) != ".": // nobody puts the month first with dots
		return nil, ErrAmbiguous
	}
	pad := pads(m.text(2), m.text(1), m.text(3))
	return []Field{m.field(1, numberLike(m.text(1), pad, first)), m.field(3, numberLike(m.text(3), pad, second)),
		m.field(4, yearLike(m.text(4)))}, nil
}

// partialFields reads less than a whole date, where there are no other digits.
func partialFields(sample string) []Field {
	if m, ok := find(yearAndMonth, sample); ok {
		return []Field{m.field(1, yearLike(m.text(1))), m.field(3, numberLike(m.text(3), len(m.text(2)) == 1, monthOf))}
	}
	if m, ok := find(monthAndYear, sample); ok {
		return []Field{m.field(1, numberLike(m.text(1), true, monthOf)), m.field(2, yearLike(m.text(2)))}
	}
	if m, ok := find(monthAndDay, sample); ok {
		return []Field{
			m.field(1, numberLike(m.text(1), false, monthOf)), m.field(2, numberLike(m.text(2), false, time.Time.Day)),
		}
	}
	if m, ok := find(yearAlone, sample); ok {
		return []Field{m.field(1, yearLike(m.text(1)))}
	}
	return nil
}

var (
	bareNumber  = lazy(`^[^\pL\d]*(\d\d?) ?((?i:st|nd|rd|th|er)|[日일月월])?[^\pL\d]*$`)
	bareNumbers = lazy(`^[^\pL\d]*(\d\d?)[-/.\s]+(\d\d?)(?:[-/.,\s]+(\d{4}))?[^\pL\d]*$`)
)

// bareFields reads a day or a month that has no words around it, or both. Their
// size must tell which is which, or else the date that is meant.
func bareFields(sample string, meant time.Time) []Field {
	isDay := func(n int) bool {
		return 12 < n && n <= 31 || !meant.IsZero() && n == meant.Day() && n != monthOf(meant)
	}
	if m, ok := find(bareNumbers(), sample); ok {
		first, second := time.Time.Day, monthOf
		switch a, b := m.number(1), m.number(2); {
		case isDay(a) && b <= 12:
		case isDay(b) && a <= 12 && (m.text(3) != "" || !meant.IsZero()): // 07/13 could be a month and a year
			first, second = second, first
		default:
			return nil
		}
		pad := pads("", m.text(1), m.text(2))
		fields := []Field{m.field(1, numberLike(m.text(1), pad, first)), m.field(2, numberLike(m.text(2), pad, second))}
		if m.text(3) != "" {
			fields = append(fields, m.field(3, yearLike(m.text(3))))
		}
		return fields
	}
	m, ok := find(bareNumber(), sample)
	if !ok {
		return nil
	}
	day := m.field(1, numberLike(m.text(1), false, time.Time.Day))
	switch unit := m.text(2); {
	case unit == "月" || unit == "월":
		return []Field{m.field(1, numberLike(m.text(1), false, monthOf))}
	case unit == "日" || unit == "일", unit == "" && isDay(m.number(1)):
		return []Field{day}
	case unit != "":
		return []Field{day, m.field(2, ordinalLike(unit))}
	case !meant.IsZero() && m.number(1) == monthOf(meant) && m.number(1) != meant.Day():
		return []Field{m.field(1, numberLike(m.text(1), true, monthOf))}
	}
	return nil
}
