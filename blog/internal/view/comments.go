package view

import (
	"madness/blog/internal/view/hook"
)

// comments tells a comment service which page it is on.
func comments(r on[*Page]) {
	section := r.hook(hook.Comments).KeepIf(func(p *Page) bool { return p.Doc.Comments })
	section.Find("[data-url]").SetAttr("data-url", func(p *Page) string { return r.absolute(p.Path) })
	section.Find("[data-title]").SetAttr("data-title", heading)
	section.Find("[data-identifier]").SetAttr("data-identifier", func(p *Page) string { return p.Doc.Link })
}
