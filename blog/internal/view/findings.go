package view

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
	"madness/blog/internal/view/hook"
	"madness/blog/internal/view/lint"
	"madness/blog/internal/view/theme"
)

var lorem = regexp.MustCompile(`(?i)\blorem\b|dolor sit amet`)

func isLorem(n *html.Node) bool {
	return n.Type == html.TextNode && !dom.IsUnseen(n.Parent) && lorem.MatchString(n.Data) || !hook.Filled(n) && lorem.MatchString(dom.Attr(n, "alt"))
}

// Inspect logs what is amiss in the mocks that are in use, and in the
// stylesheets and scripts among the theme's assets or linked from it.
func (v *View) Inspect(assets []source.File) {
	working := map[hookAt]bool{}
	for _, m := range v.mocks {
		for _, kind := range SiteKinds() {
			t := v.compiled(m, kind)
			for use := range t.working {
				working[use] = true
			}
			for _, place := range t.leaks {
				v.log.Add(place.Warning("this sample text would reach the site", fmt.Sprintf("give it a hook, or the class %q", hook.Sample)))
			}
		}
		assets = append(assets, v.linkedFrom(m)...)
	}
	for _, m := range v.mocks {
		v.reportIdle(m, m.Root(), func(use hookAt) bool { return working[use] })
		for _, component := range m.Components {
			v.reportIdle(m, component.Root, worksInComponent)
		}
	}
	for _, d := range v.theme.Drawings() {
		lint.Drawing(d, v.log)
	}
	read := map[string]bool{}
	for _, file := range assets {
		if slices.Contains([]string{".css", ".js", ".mjs"}, file.Ext()) && !read[file.Name] {
			read[file.Name] = true
			code, _ := file.Text(new(fault.Log)) // an asset need not be text
			lint.HookIDs(fault.Place{File: file.Name, Line: 1}, code, v.log)
		}
	}
	v.theme.CheckHookSettings()
}

func (v *View) linkedFrom(m *theme.Mock) (files []source.File) {
	dom.Relink(m.Root(), func(_ *html.Node, link string) string {
		path, _, _ := strings.Cut(link, "?")
		if file, ok := v.site.Renderer.Site.FileAt(path); ok {
			files = append(files, file)
		}
		return link
	})
	return files
}

func worksInComponent(use hookAt) bool {
	h, _ := hook.Named(use.name)
	return slices.Contains([]string{hook.Component, hook.Slot, hook.Field, hook.Link, hook.With, hook.Sample}, h.Name)
}

func (v *View) reportIdle(m *theme.Mock, root *html.Node, works func(hookAt) bool) {
	for n := range dom.Tree(root) {
		for _, name := range hook.On(n) {
			if h, _ := hook.Named(name); !works(hookAt{m.At(n), name}) {
				v.log.Add(lint.Find(v.theme.Drawings(), m.At(n), name).Warning(fmt.Sprintf("the hook %q can do nothing here, on any kind of page", name),
					fmt.Sprintf("move or remove it (%s)", h.Effect)))
			}
		}
	}
}

// HooksInUse returns the names, as in the table, of the hooks that the mocks have.
func (v *View) HooksInUse() map[string]bool {
	used := map[string]bool{}
	for _, d := range v.theme.Drawings() {
		for n := range dom.Below(d.Root()) {
			for _, name := range hook.On(n) {
				h, _ := hook.Named(name)
				used[h.Name] = true
			}
		}
	}
	return used
}

// ReadsSite reports whether a destination's mock shows more than its own post.
func (v *View) ReadsSite(destination *theme.Mock) bool {
	return v.compiled(destination, Fragment).readsSite
}
