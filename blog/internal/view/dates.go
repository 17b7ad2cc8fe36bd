package view

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"golang.org/x/net/html"

	"madness/blog/internal/content/header"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/example"
)

// date writes a date like the sample in n, leaving the words around it. It
// returns the text node where the date starts, or n if it has no text.
func (r on[T]) date(n *html.Node, value func(T) time.Time) *html.Node {
	written := func(write func(time.Time) string) func(T) string {
		return func(data T) string { return write(value(data)) }
	}
	if attribute := textAttribute(n); attribute != "" {
		r.Select(n).SetAttr(attribute, written(inFull))
		return n
	}
	clock := cmp.Or(first(inside(n, dom.Tagged("time"))), dom.First(n.Ancestors(), dom.Tagged("time")))
	if clock != nil && dom.Contains(r.top(), clock) {
		r.Select(clock).SetAttr("datetime", written(datetimeLike(dom.Attr(clock, "datetime"))))
	}

	// The parts of a date may be in elements of their own, so it is read across them.
	texts := inside(n, func(n *html.Node) bool { return n.Type == html.TextNode })
	sample, starts := "", make([]int, len(texts))
	for i, text := range texts {
		starts[i], sample = len(sample), sample+text.Data+" "
	}
	fields, whole := r.dateFields(n, clock, sample)
	var place *html.Node
	if fields == nil {
		place = textPlace(n)
		r.Select(place).Substitute(r.Text(written(whole)))
	}
	for _, field := range slices.Backward(fields) {
		// A field from date-format may reach over several nodes.
		for i, text := range slices.Backward(texts) {
			start, end := field.Start-starts[i], min(field.End-starts[i], len(text.Data))
			if start >= 0 {
				place = isolate(text, start, end)
				r.Select(place).Substitute(r.Text(written(field.Write)))
				break
			}
			text.Data = text.Data[max(end, 0):]
		}
	}
	for holder := place.Parent; holder != n.Parent; holder = holder.Parent {
		r.retitle(holder, r.Text(written(r.likeTitle(holder, whole))))
	}
	return place
}

// dateFields reads a sample. whole writes the date alone; where there are no
// fields, it takes the place of the sample.
func (c *compilation) dateFields(n, clock *html.Node, sample string) (fields []example.Field, whole func(time.Time) string) {
	var meant time.Time
	if clock != nil {
		meant, _, _ = header.ParseDate(dom.Attr(clock, "datetime"), nil)
	}
	fields, err := example.Date(sample, c.lang(), meant)
	if whole = c.dateFormat(); whole != nil {
		if errors.Is(err, example.ErrAmbiguous) { // only its extent matters now
			start, end := strings.IndexAny(sample, "0123456789"), strings.LastIndexAny(sample, "0123456789")+1
			fields = []example.Field{{Start: start, End: end}}
		}
		if fields != nil {
			fields = []example.Field{{Start: fields[0].Start, End: dateEnd(sample, fields), Write: whole}}
		}
		return fields, whole
	}
	switch shown := strings.Join(strings.Fields(sample), " "); {
	case err == nil:
		return fields, alone(sample, fields)
	case errors.Is(err, example.ErrAmbiguous):
		c.log.Add(c.at(n).Error(fmt.Sprintf("the sample date %q is ambiguous: the day or the month could be first", shown),
			`use a day after the 12th, or write it as <time datetime="2013-02-01">`))
	case strings.ContainsAny(sample, "0123456789"):
		c.log.Add(c.at(n).Warning(fmt.Sprintf("cannot read the sample date %q, so dates are written as 2013-01-26", shown),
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
func (c *compilation) dateFormat() func(time.Time) string {
	setting := c.settings.DateFormat
	if setting.Text == "" {
		return nil
	}
	fields, err := example.Date(setting.Text, c.lang(), time.Time{})
	if err != nil {
		c.log.Add(setting.Error(fmt.Sprintf("date-format cannot be %q: %v", setting.Text, err), "write a sample with a day after the 12th, such as 26 January 2013"))
		return nil
	}
	return example.Format(setting.Text, fields)
}

// likeTitle follows a title attribute that shows a date in a way of its own.
func (c *compilation) likeTitle(n *html.Node, otherwise func(time.Time) string) func(time.Time) string {
	if fields, err := example.Date(dom.Attr(n, "title"), c.lang(), time.Time{}); err == nil {
		return example.Format(dom.Attr(n, "title"), fields)
	}
	return otherwise
}

func (c *compilation) lang() string {
	for _, root := range []*html.Node{c.root, c.main.Root()} {
		if n := dom.First(root.ChildNodes(), dom.Tagged("html")); n != nil && dom.Attr(n, "lang") != "" {
			return dom.Attr(n, "lang")
		}
	}
	return "en"
}

func inFull(t time.Time) string { return t.Format(time.RFC3339) }

func datetimeLike(drawn string) func(time.Time) string {
	if len(drawn) == len(time.DateOnly) {
		return func(t time.Time) string { return t.Format(time.DateOnly) }
	}
	return inFull
}
