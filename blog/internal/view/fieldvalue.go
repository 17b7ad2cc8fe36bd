package view

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/calendar"
	"madness/blog/internal/content"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/view/bind"
)

var (
	valueText    = bind.Of(func(v value) string { return v.text })
	valueLink    = bind.Of(value.link)
	valueURL     = bind.Of(value.url)
	valueArchive = bind.Of(value.archive)
	valueAlt     = bind.Of(value.alt)
	valueDate    = bind.Of(value.date)
	valueNumber  = bind.Of(func(v value) int {
		number, _ := strconv.Atoi(strings.TrimRight(v.text, " minutes")) // a header may give its own
		return number
	})
)

// link reads the value as a link that was written on its post's page.
func (v value) link() string {
	switch {
	case v.term != nil:
		return v.term.Link
	case v.of.page.view.settings.TaxonomyOf(v.key) >= 0:
		return ""
	}
	return address.Resolve(v.of.Link, v.of.base().Rebase(v.text, func(string) bool { return false }))
}

// sources is empty for a value of the settings, which no post shows.
func (v value) sources() bind.Sources {
	if v.key == "" {
		return bind.Sources{}
	}
	choice := v.of.page.view.site.Renderer.ChoiceFor(v.link())
	return bind.Sources{Srcset: choice.Srcset, Width: choice.Width}
}

// archive is the link to the tag or the series that the value is. For any other key, it is the value's link.
func (v value) archive() string {
	groups := v.of.Tags
	if v.key == "series" && v.of.Series != nil {
		groups = []*content.Group{v.of.Series}
	}
	settings := v.of.page.view.settings
	if v.key == "" || settings.TaxonomyOf(v.key) >= 0 {
		return v.link()
	}
	for _, group := range groups {
		if group.Name == v.text ||
			address.SlugKey(group.Slug) == address.SlugKey(address.Slug(v.text, settings.Original)) {
			return group.Link
		}
	}
	return ""
}

func (v value) alt() string {
	subject := v.of.Title
	if outline.IsPortrait(v.key) {
		subject = strings.Join(v.of.field("author"), ", ")
	}
	return cmp.Or(v.of.Header.Text(v.key+"-alt", v.key+"_alt"), subject)
}

func (v value) url() string {
	link := v.link()
	if v.key == "image" { // for a link's preview
		link = cmp.Or(v.of.page.view.site.Renderer.ChoiceFor(link).Plain.Link, link)
	}
	if address.IsRootRelative(link) {
		return v.of.base().Origin + link
	}
	if scheme := address.Scheme(v.of.base().Origin); scheme != "" && strings.HasPrefix(link, "//") {
		return scheme + ":" + link
	}
	return link
}

// date is the zero time for a value that is no date.
func (v value) date() time.Time {
	switch v.key {
	case "date":
		return v.of.Date
	case "updated":
		return v.of.Updated
	}
	date, _, _ := calendar.Parse(v.text, v.of.page.view.settings.Zone)
	return date
}
