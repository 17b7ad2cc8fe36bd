package config

import (
	"fmt"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// Redirect keeps an old path working. To is a path, or a URL on another site.
type Redirect struct {
	fault.Place
	From, To string
}

func (r *reader) redirect(v data.Value) {
	from := address.Unescape(v.Key)
	_, safe := address.PagePath(from)
	scheme := address.Scheme(v.Text)
	isPath := address.IsRootRelative(v.Text)
	switch {
	case !safe || !address.IsRootRelative(from) || strings.ContainsAny(v.Key, "?#"):
		problem := fmt.Sprintf("%q cannot be redirected, as it is not a path inside the site", v.Key)
		r.log.Add(r.place(v).Error(problem, "write it like /old/name/"))
	case !isPath && scheme != "http" && scheme != "https":
		r.wrong(v, "a path such as /new/name/, or an https:// address")
	default:
		r.Redirects = append(r.Redirects, Redirect{r.place(v), from, v.Text})
	}
}
