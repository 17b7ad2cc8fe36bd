package outline

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"golang.org/x/net/html"

	"madness/blog/internal/calendar"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
)

// date makes the date in n's sample a place, leaving the words around it. It
// returns the mark where the date starts.
func (s *scope) date(n *html.Node, value Mark) *Mark {
	written := func(write func(time.Time) string) Mark {
		m := value
		m.WriteDate = write
		return m
	}
	if name := TextAttribute(n); name != "" {
		return s.attribute(n, name, written(inFull))
	}
	clock := cmp.Or(first(inside(n, isClock)), dom.First(n.Ancestors(), isClock))
	if clock != nil && dom.Contains(s.top, clock) {
		s.attribute(clock, "datetime", written(datetimeLike(dom.Attr(clock, "datetime"))))
	}

	// The parts of a date may be in elements of their own, so it is read across them.
	drawn := s.spread(s.withoutAuthor(inside(n, isText)))
	fields, whole := s.dateFields(n, clock, drawn)
	var start *Mark
	if fields == nil {
		start = s.mark(s.placeBesideAuthor(n), written(whole))
		start.Sample = drawn.text
	}
	for _, field := range slices.Backward(fields) {
		start = s.mark(drawn.isolate(field.Start, field.End), written(field.Write))
		start.Sample = drawn.text
	}
	for holder := start.Node.Parent; holder != n.Parent; holder = holder.Parent {
		if dom.HasAttr(holder, "title") {
			s.attribute(holder, "title", written(s.likeTitle(holder, whole)))
		}
	}
	return start
}

// dateFields reads a sample. whole writes the date alone; where there are no
// fields, it takes the place of the sample.
func (s *scope) dateFields(
	n, clock *html.Node, drawn spreadText,
) (fields []example.Field, whole func(time.Time) string) {
	var meant time.Time
	if clock != nil {
		meant, _, _ = calendar.Parse(dom.Attr(clock, "datetime"), nil)
	}
	sample := drawn.text
	fields, err := example.Date(sample, s.Language, meant)
	part := s.partOfDate(n, sample, meant)
	if part != nil {
		fields, err = part, nil
	}
	whole = s.dateFormat()
	if whole != nil && part == nil {
		start, end, found := example.Extent(sample, s.Language)
		if !found {
			return nil, whole
		}
		return []example.Field{{Start: start, End: end, Write: whole}}, whole
	}
	switch shown := strings.Join(strings.Fields(sample), " "); {
	case err == nil:
		return example.Divide(sample, s.Language, fields, drawn.starts), alone(sample, fields)
	case errors.Is(err, example.ErrAmbiguous):
		problem := fmt.Sprintf("the sample date %q is ambiguous: the day or the month could be first", shown)
		s.log.Add(s.At(n).Error(problem,
			`use a day after the 12th, or write it as <time datetime="2013-02-01">`))
	case strings.ContainsAny(sample, "0123456789"):
		problem := fmt.Sprintf("cannot read the sample date %q, so dates are written as 2013-01-26", shown)
		s.log.Add(s.At(n).Warning(problem,
			"write a date such as 26 January 2013, in the language that <html lang> names"))
	}
	return nil, func(t time.Time) string { return t.Format(time.DateOnly) }
}

// dateEnd takes in the unit after a Chinese, Japanese or Korean day.
func dateEnd(sample string, fields []example.Field) int {
	rest := sample[fields[len(fields)-1].End:]
	return len(sample) - len(strings.TrimPrefix(strings.TrimPrefix(rest, "日"), "일"))
}

// alone writes a date without the words around it.
func alone(sample string, fields []example.Field) func(time.Time) string {
	write := example.Format(sample[:dateEnd(sample, fields)], fields)
	return func(t time.Time) string { return strings.Join(strings.Fields(write(t)[fields[0].Start:]), " ") }
}

// dateFormat returns what the setting asks for, or nil.
func (r *reader) dateFormat() func(time.Time) string {
	setting := r.DateFormat
	if setting.Text == "" {
		return nil
	}
	fields, err := example.Date(setting.Text, r.Language, time.Time{})
	if err != nil {
		problem := fmt.Sprintf("date-format cannot be %q: %v", setting.Text, err)
		r.log.Add(setting.Error(problem, "write a sample with a day after the 12th, such as 26 January 2013"))
		return nil
	}
	return example.Format(setting.Text, fields)
}

// likeTitle follows a title attribute that shows a date in a way of its own.
func (r *reader) likeTitle(n *html.Node, otherwise func(time.Time) string) func(time.Time) string {
	if fields, err := example.Date(dom.Attr(n, "title"), r.Language, time.Time{}); err == nil {
		return example.Format(dom.Attr(n, "title"), fields)
	}
	return otherwise
}

func inFull(t time.Time) string { return t.Format(time.RFC3339) }

func datetimeLike(drawn string) func(time.Time) string {
	if len(drawn) == len(time.DateOnly) {
		return func(t time.Time) string { return t.Format(time.DateOnly) }
	}
	return inFull
}

// isClock finds a time element that stands for a date, and not for a length of time.
func isClock(n *html.Node) bool { return dom.Is(n, "time") && !isDuration(n) }

func isDuration(n *html.Node) bool {
	drawn := strings.ToUpper(strings.TrimSpace(dom.Attr(n, "datetime")))
	counts := strings.TrimRight(drawn, "WDHMS") != drawn && !strings.ContainsAny(drawn, "-:") // as "1h 9m" does
	return dom.Is(n, "time") && (strings.HasPrefix(drawn, "P") || counts)
}

// amount makes a number in n the place for a reading time or a count of words.
func (s *scope) amount(n *html.Node, key string) {
	value := Mark{Role: Number, Of: "value-number"}
	s.number(n, value)
	value.WriteNumber = func(minutes int) string { return fmt.Sprintf("PT%dM", minutes) }
	if clock := first(inside(n, dom.Tagged("time"))); clock != nil && key == "reading-time" {
		s.attribute(clock, "datetime", value)
	} else if clock := dom.First(n.Ancestors(), isDuration); clock != nil {
		s.dropAttribute(clock, "datetime")
	}
}
