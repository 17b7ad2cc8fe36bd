package bind

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/PuerkitoBio/goquery"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/outline"
	"madness/transform"
)

// Selection is some marks of an outline.
type Selection[T any] struct {
	rules *Rules[T]
	marks []*outline.Mark
}

// Transformation is a reusable step for [Selection.Do].
type Transformation[T any] func(Selection[T])

// Do applies a transformation.
func (s Selection[T]) Do(transformation Transformation[T]) {
	if len(s.marks) > 0 {
		transformation(s)
	}
}

// ByKey applies to each mark the transformation for its key, such as the
// "author" of madness-field-author.
func (s Selection[T]) ByKey(forKey func(key string) Transformation[T]) {
	for _, m := range s.marks {
		forKey(m.Key)(Selection[T]{s.rules, []*outline.Mark{m}})
	}
}

// At is where the first of the marks was drawn.
func (s Selection[T]) At() fault.Place { return s.marks[0].At }

// Drawn is how many items the first of the marks was drawn with.
func (s Selection[T]) Drawn() int { return s.marks[0].Drawn }

// Asks reports whether any of the selected items has a mark for something.
func (s Selection[T]) Asks(of string) bool {
	return slices.ContainsFunc(s.marks, func(item *outline.Mark) bool {
		return slices.ContainsFunc(item.Marks, func(m *outline.Mark) bool { return m.Of == of })
	})
}

// each sets the rule for the marks, which must have one of the roles.
func (s Selection[T]) each(rule func(*outline.Mark), roles ...outline.Role) {
	for _, m := range s.marks {
		if !slices.Contains(roles, m.Role) || s.rules.rules[m] != nil {
			s.rules.fail(m, "a wrong rule selects")
		}
		s.rules.rules[m] = func() { rule(m) }
	}
}

// Text fills places with text, which is escaped. As a condition, it holds if there is any.
func (s Selection[T]) Text(v Value[T, string]) {
	read(s, v, addText)
	isSet := func(data T) bool { return v.get(data) != "" }
	s.each(func(m *outline.Mark) {
		switch m.Role {
		case outline.If:
			s.rules.keepIf(m, isSet)
		case outline.Background:
			s.rules.background(m, v.get)
		default:
			s.rules.fill(m, s.rules.text(m, v.get), isSet)
			if m.Attribute == "href" && m.Holder == nil && m.Before == "" &&
				!m.Follows { // it then keeps only its words
				s.rules.engine.Select(m.Node).KeepAttrIf("href", isSet)
			}
		}
	}, outline.Text, outline.If, outline.Background)
}

// Fixed is Text for what is the same on every page.
func (s Selection[T]) Fixed(text string) {
	s.each(func(m *outline.Mark) {
		s.rules.fixed.Text(text)
		if m.InJSON { // what the settings do not say, the mock may
			s.rules.place(m, s.rules.text(m, func(T) string { return cmp.Or(text, m.Sample) }))
			return
		}
		s.rules.place(m, transform.Text(text))
		if text == "" {
			s.rules.engine.Select(m.Holder).Remove()
		}
	}, outline.Text)
}

// Date fills places with a date, written like the sample.
func (s Selection[T]) Date(v Value[T, time.Time]) {
	read(s, v, addTime)
	s.each(func(m *outline.Mark) {
		written := s.rules.engine.Text(func(data T) string { return m.WriteDate(v.get(data)) })
		s.rules.fill(m, written, func(data T) bool { return !v.get(data).IsZero() })
	}, outline.Date)
}

// Number fills places with a number, written like the sample.
func (s Selection[T]) Number(v Value[T, int]) {
	read(s, v, addNumber)
	s.each(func(m *outline.Mark) {
		written := s.rules.engine.Text(func(data T) string { return m.WriteNumber(v.get(data)) })
		s.rules.fill(m, written, func(data T) bool { return v.get(data) != 0 })
	}, outline.Number)
}

// HTML fills elements with a post's text.
func (s Selection[T]) HTML(v Value[T, Passage]) {
	read(s, v, addPassage)
	r := s.rules
	s.each(func(m *outline.Mark) {
		if m.Image != nil {
			r.fixed.Text(dom.DrawnSizes(m.Image)).Number(dom.Width(m.Image))
		}
		isDressed := slices.ContainsFunc(slices.Collect(maps.Values(m.Classes)), func(class string) bool {
			return class != ""
		})
		r.engine.Select(m.Node).HTMLContent(func(data T) transform.HTML {
			markup := dom.SizeLike(string(v.get(data).HTML), m.Image)
			if isDressed {
				markup = dom.Dress(markup, m.Classes)
			}
			return transform.HTML(markup)
		})
		r.engine.Select(m.Holder).KeepIf(func(data T) bool { return v.get(data).HTML != "" })
		r.passages = append(r.passages, func(data T, visit func(Passage)) { visit(v.get(data)) })
	}, outline.Markup)
}

// KeepIf decides conditions.
func (s Selection[T]) KeepIf(v Value[T, bool]) {
	read(s, v, addFlag)
	s.each(func(m *outline.Mark) { s.rules.keepIf(m, v.get) }, outline.If)
}

func (r *Rules[T]) text(m *outline.Mark, get func(T) string) transform.Value {
	if m.InJSON {
		return transform.JSON(r.engine, func(data T) string { return get(data) + m.After })
	}
	return r.engine.Text(get)
}

func (r *Rules[T]) fill(m *outline.Mark, value transform.Value, isSet func(T) bool) {
	r.place(m, value)
	r.engine.Select(m.Holder).KeepIf(isSet)
}

func (r *Rules[T]) place(m *outline.Mark, value transform.Value) {
	if m.Attribute == "" {
		r.engine.Select(m.Node).Substitute(value)
		return
	}
	if !m.Follows {
		r.parts = nil
	}
	r.parts = append(slices.Clip(r.parts), transform.Text(m.Before), value, transform.Text(m.After))
	r.engine.Select(m.Node).FillAttr(m.Attribute, r.parts...)
}

func (r *Rules[T]) keepIf(m *outline.Mark, holds func(T) bool) {
	if m.Attribute == "" {
		r.engine.Select(m.Node).KeepIf(holds)
		return
	}
	chosen := func(data T) string {
		if holds(data) {
			return m.Then
		}
		return m.Else
	}
	r.engine.Select(m.Node).SetAttr(m.Attribute, chosen).KeepAttrIf(m.Attribute, func(data T) bool {
		return chosen(data) != ""
	})
}

var cssSpecial = strings.NewReplacer(`"`, "%22", "'", "%27", "(", "%28", ")", "%29",
	`\`, "%5C", " ", "%20", "\n", "", "\t", "")

// background swaps the image in a style attribute. No escaping makes a hole
// safe there, so it takes a callback. With no link, the drawn image stays.
func (r *Rules[T]) background(m *outline.Mark, link func(T) string) {
	r.engine.Select(m.Node).Callback(func(element *goquery.Selection, data T) {
		if image := cssSpecial.Replace(link(data)); image != "" {
			element.SetAttr("style", dom.RelinkCSS(element.AttrOr("style", ""), func(string) string { return image }))
		}
	})
}
