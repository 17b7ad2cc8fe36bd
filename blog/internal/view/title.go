package view

import (
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

func title(r on[*Page]) {
	site := r.Identity.Title
	for _, n := range r.find(dom.Tagged("title")) {
		before, after, holdsSite := titlePattern(dom.Text(n), site, site, textOf(r.mock.Root(), hook.Has(hook.SiteTitle)))
		switch {
		case r.kind != Index:
			r.Select(n).Fill(transform.Text(before), r.Text(heading), transform.Text(after))
		case holdsSite:
			r.Select(n).Fill(transform.Text(site))
		}
	}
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
		if found := regexp.MustCompile(`^.+?` + titleSeparator + quoted + `(` + titleSeparator + `.*)?$`).FindStringSubmatch(sample); found != nil {
			return "", found[1] + site + found[2], true
		}
		if found := regexp.MustCompile(`^` + quoted + titleSeparator + `.`).FindStringSubmatch(sample); found != nil {
			return site + found[1], "", true
		}
	}
	return "", " - " + site, false
}
