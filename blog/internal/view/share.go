package view

import (
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// share fills the parameters of a link to a sharing service.
func share[T any](r on[T], url, title func(T) string) {
	for _, n := range r.hooked(hook.Share) {
		for _, link := range inside(n, dom.Tagged("a")) {
			target, query, found := strings.Cut(dom.Attr(link, "href"), "?")
			if !found {
				continue
			}
			query, anchor := address.Split(strings.ReplaceAll(query, "?", "%3F"))
			values, separator := []transform.Value{transform.Text(target)}, "?"
			for parameter := range strings.SplitSeq(query, "&") {
				switch name, _, _ := strings.Cut(parameter, "="); name {
				case "url", "u", "body":
					values = append(values, transform.Text(separator+name+"="), r.Text(url))
				case "title", "text", "subject":
					values = append(values, transform.Text(separator+name+"="), r.Text(title))
				default:
					values = append(values, transform.Text(separator+parameter))
				}
				separator = "&"
			}
			r.Select(link).FillAttr("href", append(values, transform.Text(anchor))...)
		}
	}
}

func sharePost(r on[shown]) {
	share(r, func(s shown) string { return r.absolute(s.Path) }, shown.title)
}
