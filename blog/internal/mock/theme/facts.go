package theme

import (
	"cmp"
	"maps"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
)

// Language is what <html lang> names, or else English.
func (d *Drawing) Language() string { return cmp.Or(d.NamedLanguage(), "en") }

// NamedLanguage is what <html lang> names, or "".
func (d *Drawing) NamedLanguage() string {
	return d.Document().ChildrenFiltered("html").AttrOr("lang", "")
}

// Direction is the dir of the body or else of the document, or "".
func (d *Drawing) Direction() string {
	return d.Document().Find("html[dir], body[dir]").Last().AttrOr("dir", "")
}

// SiteTitle is what the drawing calls its site, or "".
func (d *Drawing) SiteTitle() string {
	return cmp.Or(d.textOf(hook.Has(hook.SiteTitle)), d.textOf(dom.Tagged("title")))
}

func (d *Drawing) textOf(test func(*html.Node) bool) string {
	if n := dom.First(dom.Below(d.Root()), test); n != nil {
		return dom.Text(n)
	}
	return ""
}

// Meta is the content of a meta element that has no hook, or "".
func (d *Drawing) Meta(name string) string {
	found := d.Document().Find(`meta[name="` + name + `" i], meta[property="` + name + `"]`)
	if found.Length() == 0 || len(hook.On(found.Get(0))) > 0 {
		return ""
	}
	return found.AttrOr("content", "")
}

// IDs is those that reach the site.
func (d *Drawing) IDs() map[string]bool {
	ids := dom.Anchors(d.Root())
	maps.DeleteFunc(ids, func(id string, _ bool) bool { return hook.Is(id) })
	return ids
}

// Links lists every link, without its query.
func (d *Drawing) Links() (links []string) {
	dom.Relink(d.Root(), func(_ *html.Node, link string) string {
		path, _, _ := strings.Cut(link, "?")
		links = append(links, path)
		return link
	})
	return links
}

// Hooks is the names, as in the table, of the hooks that the drawing has.
func (d *Drawing) Hooks() map[string]bool {
	used := map[string]bool{}
	for n := range dom.Below(d.Root()) {
		for _, name := range hook.On(n) {
			h, _ := hook.Named(name)
			used[h.Name] = true
		}
	}
	return used
}

// PlaceForContent is where a post's text would best go.
func (d *Drawing) PlaceForContent() fault.Place {
	for _, test := range []func(*html.Node) bool{
		hook.Has(hook.Article), dom.Tagged("article"), dom.Tagged("main"), dom.Tagged("body"),
	} {
		if n := dom.First(dom.Below(d.Root()), test); n != nil {
			return d.At(n)
		}
	}
	return d.At(d.Root())
}

// Hooks is the hooks of all the drawings that have been read.
func (t *Theme) Hooks() map[string]bool {
	used := map[string]bool{}
	for _, d := range t.Drawings() {
		maps.Copy(used, d.Hooks())
	}
	return used
}
