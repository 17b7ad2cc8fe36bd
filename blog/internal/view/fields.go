package view

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content/header"
	"madness/blog/internal/data"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

const wordsPerMinute = 200

// field returns what reads a key: from the header, or worked out.
func (c *compilation) field(key string) func(shown) []string {
	written := func(s shown) []string {
		field, _ := s.Header.Find(key, header.OwnPrefix+key)
		return field.Values
	}
	orElse := func(computed func(shown) string) func(shown) []string {
		return func(s shown) []string {
			if values := written(s); values != nil {
				return values
			}
			return slices.DeleteFunc([]string{computed(s)}, func(value string) bool { return value == "" })
		}
	}
	switch key {
	case "words":
		c.bodyReads++
		return orElse(func(s shown) string { return strconv.Itoa(s.Body().Outline().Words) })
	case "reading-time":
		c.bodyReads++
		return orElse(func(s shown) string {
			return strconv.Itoa(max((s.Body().Outline().Words+wordsPerMinute-1)/wordsPerMinute, 1))
		})
	case "image":
		c.bodyReads++
		return orElse(func(s shown) string { return s.Body().Image })
	case "title":
		return func(s shown) []string { return []string{s.Title} }
	case "slug":
		return func(s shown) []string { return []string{s.Slug} }
	case "date":
		return func(s shown) []string { return ifSet(s.Date) }
	case "updated":
		return func(s shown) []string { return ifSet(s.Updated) }
	case "tags":
		return tagNames
	case "author", "authors":
		site := orElse(func(shown) string { return c.Identity.Author })
		return func(s shown) []string {
			if authors := s.Authors(); authors != nil {
				return authors
			}
			return site(s)
		}
	}
	return written
}

func ifSet(t time.Time) []string {
	if t.IsZero() {
		return nil
	}
	return []string{inFull(t)}
}

func tagNames(s shown) (names []string) {
	for _, tag := range s.Tags {
		names = append(names, tag.Name)
	}
	return names
}

// value is one of the values of a key.
type value struct {
	of   shown
	text string
}

func (c *compilation) values(key string) func(shown) []value {
	read := c.field(key)
	return func(s shown) (values []value) {
		for _, text := range read(s) {
			values = append(values, value{s, text})
		}
		return values
	}
}

// linkTo reads a value as a link that was written on its post's page.
func (c *compilation) linkTo(v value) string {
	return address.Resolve(v.of.Link, c.settings.Base.Rebase(v.text, func(string) bool { return false }))
}

func (c *compilation) absoluteLink(link string) string {
	if address.IsRootRelative(link) {
		return c.settings.Base.Origin + link
	}
	return link
}

func fields(r on[shown]) {
	r.keyed(hook.Field, func(n *html.Node, key string) {
		if strings.Contains(dom.Attr(n, "style"), "url(") && !dom.Is(n, "html", "body", "img") {
			background(r, n, r.values(key))
			return
		}
		p := r.collapse(n, isFieldSample).orJoined(", ")
		if link := n.Parent; isPicture(n) && dom.Is(link, "a") && dom.IsAlone(n) && dom.Contains(r.top(), link) {
			r.Select(link).KeepIf(nonEmpty(r.values(key)))
		}
		r.Select(n).Do(transform.CloneJoined(r.values(key), p.separator, within(r.compilation, func(r on[value]) {
			land(r, n, key)
			if slices.Contains(hook.On(n), hook.Link+key) {
				r.link(n, r.linkTo)
			}
		})))
	})
	r.keyed(hook.Link, func(n *html.Node, key string) {
		if values := r.values(key); !slices.Contains(hook.On(n), hook.Field+key) {
			r.Select(r.point(n, func(s shown) string { return r.linkTo(values(s)[0]) })).KeepIf(nonEmpty(values))
		}
	})
	r.keyed(hook.With, func(n *html.Node, key string) {
		read := r.field(key)
		r.Select(n).KeepIf(func(s shown) bool { return hasValue(read(s)) })
	})
}

// hasValue takes "featured: false" for no value.
func hasValue(values []string) bool {
	if len(values) != 1 {
		return len(values) > 0
	}
	on, isFlag := data.Bool(values[0])
	return on || !isFlag || len(values[0]) == 1
}

// isFieldSample is wary: after a field, a like element is more often something
// that should stay, unless the two are next to each other as a list's items are.
func isFieldSample(n, pattern *html.Node) bool {
	for between := n.PrevSibling; between != pattern && between != nil; between = between.PrevSibling {
		if between.Type == html.ElementNode && looks(between) != looks(pattern) && dom.HasWords(dom.Text(between)) {
			return false
		}
	}
	return isSample(n, pattern) && !dom.Is(n, "meta") &&
		(hook.Has(hook.Field)(n) || dom.Is(n, "li", "option") && dom.First(dom.Below(n), hook.Filled) == nil)
}

var cssSpecial = strings.NewReplacer(`"`, "%22", "'", "%27", "(", "%28", ")", "%29", `\`, "%5C", " ", "%20", "\n", "", "\t", "")

// background swaps the image in a style attribute. No escaping makes a hole
// safe there, so it takes a callback. With no value, the drawn image stays.
func background(r on[shown], n *html.Node, values func(shown) []value) {
	r.Select(n).Callback(func(element *goquery.Selection, s shown) {
		if found := values(s); found != nil {
			element.SetAttr("style", dom.RelinkCSS(element.AttrOr("style", ""), func(string) string { return cssSpecial.Replace(r.linkTo(found[0])) }))
		}
	})
}

// land puts a value where its element takes one.
func land(r on[value], n *html.Node, key string) {
	text := func(v value) string { return v.text }
	switch {
	case dom.Is(n, "meta") && key == "image":
		r.Root().SetAttr("content", func(v value) string { return r.absoluteLink(r.linkTo(v)) })
	case dom.Is(n, "meta"):
		r.Root().SetAttr("content", text)
	case dom.Is(n, "img", "video", "audio", "source", "iframe"):
		r.Root().SetAttr("src", r.linkTo).RemoveAttr("srcset")
		if dom.Is(n.Parent, "picture") { // a browser would prefer these samples
			dom.Remove(dom.All(n.Parent.ChildNodes(), func(other *html.Node) bool { return dom.Is(other, "source") && !hook.Filled(other) })...)
		}
		if dom.Attr(n, "alt") != "" {
			r.Root().SetAttr("alt", func(v value) string { return cmp.Or(v.of.Header.Text(key+"-alt", key+"_alt"), v.of.Title) })
		}
	case dom.Is(n, "time") || key == "updated" || key == "date":
		r.date(n, func(v value) time.Time { return r.dateIn(v, key) })
		r.Root().KeepIf(func(v value) bool { return !r.dateIn(v, key).IsZero() })
	case key == "words" || key == "reading-time":
		r.number(n, func(v value) int {
			number, _ := strconv.Atoi(strings.TrimRight(v.text, " minutes")) // a header may give its own
			return number
		})
	default:
		r.text(n, r.Text(text))
	}
}

// dateIn is the zero time for a value that is no date.
func (c *compilation) dateIn(v value, key string) time.Time {
	switch key {
	case "date":
		return v.of.Date
	case "updated":
		return v.of.Updated
	}
	date, _, _ := header.ParseDate(v.text, c.settings.Zone)
	return date
}
