package view

import (
	"io"
	"sync"

	"madness/transform"
)

// Redirect is a page that sends its reader on. Its script takes the query and the #part along, which a refresh drops.
type Redirect struct{ Title, Link, Absolute string }

var redirectPage = sync.OnceValues(func() (*transform.Template[Redirect], error) {
	mock, err := transform.ParseHTML("redirect", `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title></title><meta name="robots" content="noindex">
<link rel="canonical">
<script>addEventListener("DOMContentLoaded", () => {
  const to = new URL(document.links[0].href)
  to.search ||= location.search
  to.hash ||= location.hash
  location.replace(to)
})</script>
<meta http-equiv="refresh"></head>
<body><main><h1><a></a></h1></main></body></html>`)
	if err != nil {
		return nil, err
	}
	return transform.Compile(mock, func(r *transform.Rules[Redirect]) {
		r.At("title, a").Content(func(to Redirect) string { return to.Title })
		r.At("a").SetAttr("href", func(to Redirect) string { return to.Link })
		r.At("[http-equiv]").SetAttr("content", func(to Redirect) string { return "0; url=" + to.Link })
		r.At("link").SetAttr("href", func(to Redirect) string { return to.Absolute })
	})
})

// Render writes the page.
func (to Redirect) Render(w io.Writer) error {
	page, err := redirectPage()
	if err != nil {
		return err
	}
	return page.Execute(w, to)
}
