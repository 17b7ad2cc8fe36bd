package fragment

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/content/header"
	"madness/blog/internal/fault"
)

// crosspost is a post as one service gets it: what its header gives under the format's name comes first.
type crosspost struct {
	*renderer
	doc *content.Doc
	own header.Header // without the format's name in its keys
}

// crosspost warns of own values that are not among the keys.
func (r *renderer) crosspost(doc *content.Doc, keys ...string) crosspost {
	c := crosspost{renderer: r, doc: doc}
	for _, field := range doc.Header {
		key, isOwn := strings.CutPrefix(field.Key, string(r.Format)+"-")
		field.Key = strings.ReplaceAll(key, "-", "_")
		if isOwn && slices.Contains(keys, field.Key) {
			c.own = append(c.own, field)
		} else if isOwn {
			r.log.Add(fault.Place{File: doc.Name, Line: field.Line}.Warning(
				fmt.Sprintf("%s has no key %q", r.Format, key), "use one of "+strings.Join(keys, ", ")))
		}
	}
	return c
}

// given also finds a key that is empty, which stands for "none".
func (c crosspost) given(key string) (header.Field, bool) {
	if i := slices.IndexFunc(c.own, func(f header.Field) bool { return f.Key == key }); i >= 0 {
		return c.own[i], true
	}
	return header.Field{}, false
}

func (c crosspost) text(key, otherwise string) string {
	if field, ok := c.given(key); ok {
		return field.Text()
	}
	return otherwise
}

func (c crosspost) title() string { return cmp.Or(c.own.Text("title"), c.doc.Title) }

// cover is the absolute link to the picture that the header names, or "".
func (c crosspost) cover(key string) string {
	var link string
	if _, named := c.doc.Image(); named {
		link = c.doc.Body().Image
	}
	origin := c.plan.Site.Settings.Base.Origin
	link = c.text(key, link)
	switch {
	case link == "" || address.Scheme(link) != "":
		return link
	case address.IsExternal(link):
		return address.Scheme(origin) + ":" + link
	}
	return origin + address.Resolve(c.doc.Link, link)
}

// leftOut tells the user what did not fit, and the key that would decide it.
func (c crosspost) leftOut(key, problem string) {
	field, _ := c.given(key)
	remedy := fmt.Sprintf("to choose for yourself, put %s: {%s: ...} in the post's header", c.Format, key)
	c.log.Add(fault.Place{File: c.doc.Name, Line: field.Line}.Note(problem, remedy))
}
