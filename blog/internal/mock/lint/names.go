package lint

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/theme"
)

// drawing runs every check that needs only the one file.
func drawing(t *theme.Theme, d *theme.Drawing) {
	log := t.Log
	Markup(d.File.Name, d.Text, log)
	names(t, d)
	withoutScripts := blank(d.Text, scriptsAndComments)
	TemplateTags(fault.Place{File: d.File.Name, Line: 1}, withoutScripts,
		"a mock holds no code: draw a sample, and give it a hook", log)
	for _, at := range scriptsAndComments.FindAllStringIndex(d.Text, -1) {
		if code := d.Text[at[0]:at[1]]; !strings.HasPrefix(code, "<!--") {
			hookIDs(t, fault.Place{File: d.File.Name, Line: 1 + strings.Count(d.Text[:at[0]], "\n")}, code)
		}
	}
}

func names(t *theme.Theme, d *theme.Drawing) {
	log := t.Log
	const mostEdits = 2
	only := []*theme.Drawing{d}
	uses := map[string][]*html.Node{}
	for n := range dom.Below(d.Root()) {
		if n.Type != html.ElementNode {
			continue
		}
		id := dom.Attr(n, "id")
		for _, name := range append(dom.Classes(n), id) {
			if !strings.HasPrefix(strings.ToLower(name), "ma") || hook.Is(name) {
				continue
			}
			if nearest, edits := t.NearestHook(name); edits <= mostEdits {
				problem := fmt.Sprintf("unknown hook %q", name)
				log.Add(Find(only, d.At(n), name).Warning(problem, fmt.Sprintf("did you mean %q?", nearest)))
			}
		}
		if id == "" {
			continue
		}
		meets := func(other *html.Node) bool { return kindsOf(n)&kindsOf(other) != 0 }
		if first := dom.First(slices.Values(uses[id]), meets); first != nil {
			problem := fmt.Sprintf("duplicate id %q: line %d has it too", id, d.At(first).Line)
			log.Add(Find(only, d.At(n), id).Warning(problem, "write it as a class where it is needed twice"))
		} else {
			uses[id] = append(uses[id], n)
		}
	}
}

// kindsOf returns the kinds of page that madness-on-KIND leaves an element on.
func kindsOf(n *html.Node) kind.Kind {
	kinds := kind.All
	for ; n != nil; n = n.Parent {
		var on kind.Kind
		for _, name := range hook.On(n) {
			if h, ok := hook.Named(name); ok && strings.HasPrefix(name, "madness-on-") {
				on |= h.On
			}
		}
		kinds &= cmp.Or(on, kind.All)
	}
	return kinds
}

// Find narrows the place of a start tag to the line, there or later, that has
// some text.
func Find(among []*theme.Drawing, place fault.Place, text string) fault.Place {
	for _, d := range among {
		line := 0
		for current := range strings.Lines(d.Text) {
			line++
			if line >= place.Line && place.File == d.File.Name && strings.Contains(current, text) {
				return fault.Place{File: place.File, Line: line}
			}
		}
	}
	return place
}

var (
	scriptsAndComments = regexp.MustCompile(`(?is)<!--.*?-->|<script\b.*?</script|<style\b.*?</style`)
	templateTag        = regexp.MustCompile(`\{\{[^\n]*?\}\}|\{%[^\n]*?%\}`)
	idReference        = regexp.MustCompile("(?:#|getElementById\\(\\s*[\"'`])([a-z][\\w-]*)")
	codeComment        = regexp.MustCompile(`(?s)/\*.*?\*/`)
)

func blank(text string, pattern *regexp.Regexp) string {
	return pattern.ReplaceAllStringFunc(text, func(found string) string {
		return strings.Repeat("\n", strings.Count(found, "\n"))
	})
}

// TemplateTags finds the tags of template languages in text that starts at a place.
func TemplateTags(start fault.Place, text, remedy string, log *fault.Log) {
	if !strings.Contains(text, "{{") && !strings.Contains(text, "{%") {
		return
	}
	for line := range strings.Lines(text) {
		if tag := templateTag.FindString(line); tag != "" {
			log.Add(start.Warning(fmt.Sprintf("the template tag %.60s is not run, and shows as text", tag), remedy))
		}
		start.Line++
	}
}

// hookIDs finds where a stylesheet or a script relies on a hook's id.
func hookIDs(t *theme.Theme, start fault.Place, code string) {
	if !strings.Contains(code, "madness-") && !strings.Contains(code, "main-") &&
		!strings.Contains(code, hook.RSSFeed) {
		return
	}
	for line := range strings.Lines(blank(code, codeComment)) {
		for _, found := range idReference.FindAllStringSubmatch(line, -1) {
			if t.IsHook(found[1]) {
				problem := fmt.Sprintf("#%s is a hook's id: it works in the preview, but is stripped from the site",
					found[1])
				t.Log.Add(start.Warning(problem, "give the element a class, and use that"))
			}
		}
		start.Line++
	}
}
