package hugo

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
)

// expand fills a pattern of the setting permalinks for a page.
func (r *reader) expand(pattern string, p *page) string {
	return r.token.ReplaceAllStringFunc(pattern, func(token string) string {
		value, isKnown := p.token(token[1:])
		if !isKnown {
			r.log.Add(r.configAt.Warning("the permalink's "+token+" is unknown, so it is left out of addresses",
				"run madness check --against on the old site, and add the aliases that it names"))
		}
		return value
	})
}

func (p *page) token(name string) (value string, isKnown bool) {
	// Hugo decodes the filled pattern as a query, in which a plus is a space.
	urlized := func(text string) string {
		return address.Unescape(strings.ReplaceAll(strings.TrimSuffix(p.lang.sanitized(text), "#"), "+", " "))
	}
	base := path.Base(p.logical())
	switch name {
	case "title":
		return urlized(p.title), true
	case "slug":
		return urlized(cmp.Or(p.slug, p.title)), true
	case "filename", "contentbasename":
		return urlized(base), true
	case "slugorfilename", "slugorcontentbasename":
		return urlized(cmp.Or(p.slug, base)), true
	case "section":
		return p.section(), true
	case "sectionslug":
		return path.Join(sliced(p.sections(true), "[0]")...), true
	case "weekday":
		return strconv.Itoa(int(p.date.Weekday())), true
	case "yearday":
		return strconv.Itoa(p.date.YearDay()), true
	}
	if bounds, isSections := strings.CutPrefix(name, "sections"); isSections {
		bounds, bySlug := strings.CutPrefix(bounds, "lugs")
		return path.Join(sliced(p.sections(bySlug), bounds)...), true
	}
	layout := cmp.Or(dateLayout(name), name)
	value = p.date.Format(layout)
	return value, value != layout || p.date.AddDate(1, 1, 1).Format(layout) != layout
}

func dateLayout(token string) string {
	switch token {
	case "year":
		return "2006"
	case "month":
		return "01"
	case "monthname":
		return "January"
	case "day":
		return "02"
	case "weekdayname":
		return "Monday"
	}
	return ""
}

// sections names the folders from the top down to the page's nearest section.
func (p *page) sections(bySlug bool) []string {
	above := p.above()
	if !bySlug {
		return strings.FieldsFunc(above[0].dir(), func(c rune) bool { return c == '/' })
	}
	var slugs []string
	for _, branch := range slices.Backward(above[:len(above)-1]) {
		slugs = append(slugs, cmp.Or(branch.slug, branch.title, path.Base(branch.dir())))
	}
	return slugs
}

// sliced applies bounds such as [1:], [:last] or [0].
func sliced(names []string, bounds string) []string {
	index := func(text string, otherwise int) int {
		n, err := strconv.Atoi(text)
		if text == "last" {
			n = len(names) - 1
		} else if err != nil {
			n = otherwise
		}
		return min(max(n, 0), len(names))
	}
	from, to, isRange := strings.Cut(strings.Trim(bounds, "[]"), ":")
	start, end := index(from, 0), index(to, len(names))
	if !isRange && from != "" {
		end = min(start+1, len(names))
	}
	return names[start:max(start, end)]
}

// pattern says a section's permalink in the placeholders of madness, as near as they come.
func (r *reader) pattern(l *language, section string) string {
	name := l.sanitized(section)
	given := cmp.Or(l.permalink(single, section), "/:section/:slugorfilename")
	var pattern strings.Builder
	tokens := r.token.FindAllString(given, -1)
	for i, between := range r.token.Split(given, -1) {
		pattern.WriteString(l.sanitized(between))
		if i < len(tokens) {
			pattern.WriteString(placeholder(tokens[i][1:], name))
		}
	}
	bare := pattern.String()
	if !strings.Contains(bare, ":slug") {
		bare = path.Join(name, ":slug")
	}
	return ended(l.prefix+"/"+bare, l.isUgly(section))
}

func placeholder(token, section string) string {
	switch token {
	case "year", "2006":
		return ":year"
	case "month", "01":
		return ":month"
	case "day", "02":
		return ":day"
	case "1":
		return ":i_month"
	case "2":
		return ":i_day"
	case "section", "sections":
		return section
	case "title", "slug", "filename", "contentbasename", "slugorfilename", "slugorcontentbasename":
		return ":slug"
	}
	return ""
}
