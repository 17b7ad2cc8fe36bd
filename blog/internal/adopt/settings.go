package adopt

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/content/header"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
)

// setting is a key that the theme needs, at the top or in a section. Its value is YAML.
type setting struct{ section, key, value, why string }

func (k setting) String() string {
	if k.section == "" {
		return k.key + ": " + k.value
	}
	return fmt.Sprintf("%s: {%s: %s}", k.section, k.key, k.value)
}

// needs lists the settings that the design asks for, and the site lacks.
func (s *site) needs(d *design) (needed []setting) {
	const fewestCards, usualCards = 4, 10
	add := func(when bool, k setting) {
		if when {
			needed = append(needed, k)
		}
	}
	has, perPage := s.settings, len(d.posts.Cards)
	if perPage < fewestCards {
		perPage = usualCards
	}
	add(has.Title == "" && d.frame.Title != "", setting{"", "title", header.Quote(d.frame.Title), "the title as drawn"})
	add(has.Description == "" && d.frame.Description != "",
		setting{"", "description", header.Quote(d.frame.Description), "the description as drawn"})
	add(has.Dirs.Theme != s.folder, setting{"", "theme", header.Quote(s.theme), "the new theme"})
	add(d.frame.HasPager && has.Paginate == 0, setting{"", "paginate", strconv.Itoa(perPage), "for the pager"})
	add(d.listsAll && has.Recent.Rows >= 0,
		setting{"recent-posts", "rows", "-1", "with no pager, the index lists every post"})
	showsRecent := slices.ContainsFunc(d.pages(), func(p *page.Page) bool {
		return dom.First(dom.Tree(p.Root), hook.Has("madness-recent-posts")) != nil
	})
	add(d.listsAll && showsRecent && has.Recent.Rows >= 0 && has.RecentTotal == has.Recent.Size(),
		setting{"recent-posts", "total", strconv.Itoa(has.RecentTotal), "the list of recent posts stays short"})
	for _, key := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(d.posts.Taxonomies,
		d.frame.Taxonomies)))) {
		pattern := strconv.Quote("/blog/" + plural(key) + "/:slug/")
		add(has.TaxonomyOf(key) < 0, setting{"taxonomies", key, pattern, "for the links to them"})
	}
	return needed
}

func plural(word string) string {
	if stem, ok := strings.CutSuffix(word, "y"); ok {
		return stem + "ies"
	}
	return strings.TrimSuffix(word, "s") + "s"
}

// settle adds the settings to the draft's. One that the site has set otherwise is left to the user.
func (d *draft) settle(s *site, needed []setting) {
	d.settings = s.settingsText
	if s.settings.File == "" {
		d.settings = "# Before you publish, set base-url to the site's address.\n"
	}
	keepsTheme := s.settings.Theme.Text != "" && s.settings.Dirs.Theme != s.folder
	var added []setting
	for _, k := range needed {
		text, ok := k.addTo(d.settings)
		if ok && !keepsTheme {
			d.settings, added = text, append(added, k)
			continue
		}
		d.unsure = append(d.unsure, fault.Place{File: s.settingsFile, Line: k.lineIn(d.settings)}.Warning(
			"the settings say otherwise, and are kept", "to use the new theme, set "+k.String()))
	}
	for _, k := range added {
		place := fault.Place{File: s.settingsFile, Line: k.lineIn(d.settings)}
		d.decisions = append(d.decisions, Decision{place, k.why + ": " + k.String()})
	}
	if len(s.settings.Hooks) > 0 {
		problem := "these hooks were written for another mock"
		d.unsure = append(d.unsure, s.settings.Hooks[0].Warning(problem, "remove them"))
	}
}

// mappingOf returns the top of a settings file, or nil.
func mappingOf(text string) *yaml.Node {
	var document yaml.Node
	if yaml.Unmarshal([]byte(text), &document) != nil || len(document.Content) == 0 {
		return nil
	}
	return document.Content[0]
}

func valueOf(mapping *yaml.Node, key string) *yaml.Node {
	for i := 0; mapping != nil && i+1 < len(mapping.Content); i += 2 {
		if mapping.Content[i].Value == key {
			return mapping.Content[i+1]
		}
	}
	return nil
}

// lineIn is where the text sets the key, or 0.
func (k setting) lineIn(text string) int {
	holder := mappingOf(text)
	if k.section != "" {
		holder = valueOf(holder, k.section)
	}
	if value := valueOf(holder, k.key); value != nil {
		return value.Line
	}
	return 0
}

// addTo only inserts, so that the rest and its comments stay. It reports whether that set the key.
func (k setting) addTo(text string) (string, bool) {
	if k.lineIn(text) > 0 {
		return text, false
	}
	newline := "\n"
	if strings.Contains(text, "\r\n") {
		newline = "\r\n"
	}
	holder, entry := mappingOf(text), k.String()
	section := valueOf(holder, k.section)
	if section != nil {
		holder, entry = section, k.key+": "+k.value
	}
	lines := strings.SplitAfter(text, "\n")
	switch {
	case holder != nil && holder.Style == yaml.FlowStyle && holder.Line <= len(lines):
		lines[holder.Line-1] = strings.Replace(lines[holder.Line-1], "{", "{"+entry+", ", 1)
	case section != nil && section.Line <= len(lines):
		lines = slices.Insert(lines, section.Line-1, strings.Repeat(" ", section.Column-1)+entry+newline)
	case lines[len(lines)-1] != "":
		lines = append(lines, newline, entry, newline)
	default:
		lines = append(lines, entry, newline)
	}
	text = strings.Join(lines, "")
	return text, k.lineIn(text) > 0
}
