package lint

import (
	"fmt"
	"regexp"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/component"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/mock/theme"
	"madness/blog/internal/source"
	"madness/transform"
)

// Theme checks every drawing that has been read, and the stylesheets and
// scripts among the assets.
func Theme(t *theme.Theme, assets []source.File) {
	for _, d := range t.Drawings() {
		drawing(t, d)
	}
	read := map[string]bool{}
	for _, file := range assets {
		if slices.Contains([]string{".css", ".js", ".mjs"}, file.Ext()) && !read[file.Name] {
			read[file.Name] = true
			code, _ := file.Text(new(fault.Log)) // an asset need not be text
			hookIDs(t, fault.Place{File: file.Name, Line: 1}, code)
		}
	}
	t.CheckHookSettings()
}

// IdleHooks finds the hooks that work in none of the outlines.
func IdleHooks(t *theme.Theme, mocks []*theme.Mock, outlines []*outline.Outline) {
	worksOnPage := func(use outline.Use) bool {
		return slices.ContainsFunc(outlines, func(o *outline.Outline) bool { return o.Works(use) })
	}
	for _, m := range mocks {
		reportIdle(t, m, m.Root(), worksOnPage)
		for _, drawn := range m.Components {
			reportIdle(t, m, drawn.Root, func(use outline.Use) bool {
				return component.IsOwnHook(use.Name) || use.Name == hook.Sample || worksOnPage(use)
			})
		}
	}
}

func reportIdle(t *theme.Theme, m *theme.Mock, root *html.Node, works func(outline.Use) bool) {
	for n := range dom.Tree(root) {
		for _, name := range hook.On(n) {
			if works(outline.Use{Place: m.At(n), Name: name}) {
				continue
			}
			h, _ := hook.Named(name)
			name = hook.Written(name)
			problem := fmt.Sprintf("the hook %q can do nothing here, on any kind of page", name)
			t.Log.Add(Find(t.Drawings(), m.At(n), name).Warning(problem,
				fmt.Sprintf("move or remove it (%s)", h.Effect)))
		}
	}
}

var lorem = regexp.MustCompile(`(?i)\blorem\b|dolor sit amet`)

// Leaks finds the filler text that stays after all rules, a Go program's too.
func Leaks[T any](r *transform.Rules[T], o *outline.Outline, t *theme.Theme) (places []fault.Place) {
	for _, n := range o.DrawnNodes() {
		shown := dom.Attr(n, "alt")
		if n.Type == html.TextNode && !dom.IsUnseen(n.Parent) {
			shown = n.Data
		}
		filler := lorem.FindString(shown)
		if filler != "" && !isMeant(o, n) && len(r.Select(n).Kept().Nodes()) > 0 {
			places = append(places, Find(t.Drawings(), o.At(n), filler))
		}
	}
	return places
}

func isMeant(o *outline.Outline, n *html.Node) bool {
	return n != nil && (o.HadHook(n, hook.Keep) || isMeant(o, n.Parent))
}
