package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/digest"
	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
	"madness/transform"
)

// stampStylesheet makes a browser fetch the stylesheet again when it changes.
func stampStylesheet(r on[*Page]) {
	for _, n := range r.hooked(hook.MainCSS) {
		if !slices.ContainsFunc(n.Attr, func(a html.Attribute) bool { return strings.Contains(a.Val, "${build-date}") }) {
			continue
		}
		link := strings.TrimPrefix(cmp.Or(dom.Attr(n, "href"), dom.Attr(n, "src")), r.settings.Base.Origin)
		path, _ := r.settings.Base.PathOf(link)
		var sum digest.Sum
		if file, ok := r.site.Renderer.Site.FileAt(path); ok {
			sum, _ = digest.OfWritten(file.CopyTo) // publishing it reports any fault
		} else {
			r.log.Add(r.at(n).Warning(fmt.Sprintf("%s is not among the site's files, so ${build-date} is a constant", cmp.Or(path, link)), "add the file, or correct the link"))
		}
		stamp := sum.String()[:12]
		r.depends(stamp)
		r.Select(n).ReplaceVars(map[string]transform.Value{"build-date": transform.Text(stamp)})
	}
}
