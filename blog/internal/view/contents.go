package view

import (
	"madness/blog/internal/address"
	"madness/blog/internal/content/body"
	"madness/blog/internal/view/bind"
)

// section is a heading with those below it.
type section struct {
	body.Heading
	below []section
}

var (
	headings = ofOwnBody(func(p *Page) []section {
		if all := p.Doc.Body().Outline().Headings; len(all) >= 2 {
			return nested(all)
		}
		return nil
	})
	subheadings  = bind.Of(func(s section) []section { return s.below })
	sectionTitle = bind.Of(func(s section) string { return s.Text })
	sectionLink  = bind.Of(func(s section) string { return "#" + address.Escape(s.ID) })
)

func nested(headings []body.Heading) (sections []section) {
	for len(headings) > 0 {
		end := 1
		for end < len(headings) && headings[end].Level > headings[0].Level {
			end++
		}
		sections, headings = append(sections, section{headings[0], nested(headings[1:end])}), headings[end:]
	}
	return sections
}
