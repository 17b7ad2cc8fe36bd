package outline

import (
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

// title marks the title element. The index's is the site's title, unless it is a phrase with that in it.
func (s *scope) title() {
	for _, n := range s.find(dom.Tagged("title")) {
		sample := dom.Text(n)
		before, after, holdsSite := titlePattern(sample, s.SiteTitle, s.SiteTitle, s.drawnTitle)
		place := dom.TextNode(sample)
		switch {
		case s.Kind != kind.Index:
			dom.Fill(n, dom.TextNode(before), place, dom.TextNode(after))
			s.mark(place, text("heading")).Sample = sample
		case hook.Has(hook.Keep)(n):
		case holdsSite || !s.Original && !holdsPhrase(sample, s.SiteTitle):
			dom.Fill(n, place)
			s.mark(place, text("site-title")).Sample = sample
		}
	}
}

func holdsPhrase(text, phrase string) bool {
	before, after, found := strings.Cut(text, phrase)
	return found && phrase != "" && !endsInWord.MatchString(before) && !startsWithWord.MatchString(after)
}

const titleSeparator = `(\s*[^\pL\pN\s]+\s+|\s*[|·•–—]\s*)`

// titlePattern finds one of the site's names in a sample title, and returns
// what goes around a page's heading.
func titlePattern(sample, site string, names ...string) (before, after string, holdsSite bool) {
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return name == "" }) {
		quoted := regexp.QuoteMeta(strings.ToValidUTF8(name, ""))
		if sample == name {
			return "", " - " + site, true
		}
		named := regexp.MustCompile(`^.+?` + titleSeparator + quoted + `(` + titleSeparator + `.*)?$`)
		found := named.FindStringSubmatch(sample)
		if found != nil {
			return "", found[1] + site + found[2], true
		}
		if found := regexp.MustCompile(`^` + quoted + titleSeparator + `.`).FindStringSubmatch(sample); found != nil {
			return site + found[1], "", true
		}
	}
	return "", " - " + site, false
}
