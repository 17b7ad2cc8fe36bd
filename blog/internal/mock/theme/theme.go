// Package theme finds a site's mocks, and gets them ready for the rules: it
// does all that is the same for every kind of page.
package theme

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"madness"
	"madness/blog/internal/config"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// The files that a theme may have besides its mocks for pages.
const (
	rssMock         = "rss.xml"
	includesFolder  = "includes/"
	fragmentsFolder = "fragments/"
)

// Theme is a folder of mocks and assets. It is not safe for concurrent use.
type Theme struct {
	Settings *config.Settings
	BuiltIn  bool
	Log      *fault.Log

	files      map[string]source.File // by path in the theme
	fallback   map[string]source.File // those of the built-in theme
	drawings   map[string]*Drawing
	mocks      map[string]*Mock
	matched    map[config.Hook]bool
	vocabulary []string
	missing    bool
	inclusions int
}

// Open lists the site's theme.
func Open(tree *source.Tree, settings *config.Settings, log *fault.Log) *Theme {
	t := &Theme{
		Settings: settings, Log: log, vocabulary: vocabulary(settings),
		files:    byPath(tree.List(settings.Dirs.Theme)),
		fallback: byPath(source.BuiltIn(madness.Starter, config.DefaultTheme)),
		drawings: map[string]*Drawing{}, mocks: map[string]*Mock{}, matched: map[config.Hook]bool{},
	}
	switch {
	case tree.HasFolder(settings.Dirs.Theme):
	case settings.Dirs.Theme == config.DefaultTheme:
		t.files, t.BuiltIn = t.fallback, true
	case settings.Theme.Text != "":
		t.missing = true
		problem := fmt.Sprintf("the theme's mock %s is missing, and so is its folder",
			path.Join(settings.Dirs.Theme, settings.Mocks.Default.Text))
		log.Add(settings.Theme.Error(problem,
			"create it, or remove this setting to use the built-in theme"))
	}
	return t
}

func byPath(files []source.File) map[string]source.File {
	found := map[string]source.File{}
	for _, file := range files {
		found[file.Path] = file
	}
	return found
}

// Main returns the mock that serves unless another is named. Like every
// function here that returns nil, it has then logged why.
func (t *Theme) Main() *Mock { return t.Required(t.Settings.Mocks.Default) }

// Required returns the mock that a setting names.
func (t *Theme) Required(name config.Located) *Mock {
	file, ok := t.find(name.Text)
	if !ok {
		t.reportMissing(name, ".html")
		return nil
	}
	return t.mock(file)
}

// Optional returns the mock with that name, and whether there is such a file.
func (t *Theme) Optional(name string) (*Mock, bool) {
	if file, ok := t.find(name); ok {
		return t.mock(file), true
	}
	return nil, false
}

func (t *Theme) find(name string) (source.File, bool) {
	file, ok := t.files[path.Clean(name)]
	if !ok {
		file, ok = t.files[path.Clean(name)+".html"]
	}
	return file, ok
}

func (t *Theme) reportMissing(name config.Located, ext string) {
	if t.missing {
		return
	}
	wanted, remedy := path.Join(t.Settings.Dirs.Theme, name.Text), "create it"
	if others := t.Names("", ext); len(others) > 0 {
		remedy += ", or name one of these under template in the settings: " + strings.Join(others, ", ")
	}
	if name.File == "" {
		name.File = wanted
	}
	t.Log.Add(name.Error(fmt.Sprintf("the mock %s is missing", wanted), remedy))
}

// Names lists the theme's files with an extension that are directly in a folder.
func (t *Theme) Names(folder, ext string) []string { return namesIn(t.files, folder, ext) }

func namesIn(files map[string]source.File, folder, ext string) (names []string) {
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if dir, base := path.Split(name); dir == folder && path.Ext(name) == ext {
			names = append(names, base)
		}
	}
	return names
}

// Destinations lists the mocks that a fragment can be wrapped in.
func (t *Theme) Destinations() []string {
	names := slices.Concat(t.Names(fragmentsFolder, ".html"), namesIn(t.fallback, fragmentsFolder, ".html"))
	for i := range names {
		names[i] = strings.TrimSuffix(names[i], ".html")
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Destination returns one of the Destinations.
func (t *Theme) Destination(name string) *Mock {
	return t.mock(t.ownOrBuiltIn(fragmentsFolder + name + ".html"))
}

func (t *Theme) ownOrBuiltIn(name string) source.File {
	if file, ok := t.files[name]; ok {
		return file
	}
	return t.fallback[name]
}

// Atom returns the mock for Atom feeds.
func (t *Theme) Atom() (source.File, bool) {
	file := t.ownOrBuiltIn(path.Clean(t.Settings.Mocks.Atom.Text))
	if file.Name == "" {
		t.reportMissing(t.Settings.Mocks.Atom, ".xml")
	}
	return file, file.Name != ""
}

// RSS returns the mock for RSS feeds.
func (t *Theme) RSS() source.File { return t.ownOrBuiltIn(rssMock) }

// Assets returns the files that are published. Ask once all mocks are in use:
// an HTML file is one of them if anything uses it or it has a hook.
func (t *Theme) Assets() (assets []source.File) {
	for _, name := range slices.Sorted(maps.Keys(t.files)) {
		if !t.isMock(t.files[name]) {
			assets = append(assets, t.files[name])
		}
	}
	return assets
}

func (t *Theme) isMock(file source.File) bool {
	m := t.Settings.Mocks
	for _, name := range []string{
		m.Default.Text, m.Post.Text, m.Page.Text, m.Atom.Text, m.Empty.Text, "default.html", "atom.xml", rssMock,
	} {
		if file.Path == path.Clean(name) {
			return true
		}
	}
	switch ext := file.Ext(); {
	case t.Settings.Original && (ext == ".html" || ext == ".xml"), t.drawings[file.Path] != nil:
		return true
	case ext != ".html":
		return false
	case strings.HasPrefix(file.Path, includesFolder), strings.HasPrefix(file.Path, fragmentsFolder):
		return true
	}
	text, _ := file.Text(new(fault.Log))
	return slices.ContainsFunc(strings.FieldsFunc(text, func(r rune) bool {
		return strings.ContainsRune(" \n\t\"'=>", r)
	}),
		func(word string) bool { return strings.HasPrefix(word, "madness-") && t.IsHook(word) })
}

// Drawings returns the mocks and includes that have been read.
func (t *Theme) Drawings() (read []*Drawing) {
	for _, name := range slices.Sorted(maps.Keys(t.drawings)) {
		if t.drawings[name] != nil {
			read = append(read, t.drawings[name])
		}
	}
	return read
}

// CheckHookSettings reports the selectors that matched in none of the mocks.
func (t *Theme) CheckHookSettings() {
	for _, given := range t.Settings.Hooks {
		if t.matched[given] {
			continue
		}
		others := slices.Concat(t.Names("", ".html"), t.Names(fragmentsFolder, ".html"))
		if !slices.ContainsFunc(others,
			func(name string) bool { return t.matchesIn(given, name) || t.matchesIn(given, fragmentsFolder+name) }) {
			problem := fmt.Sprintf("the selector %q for %s matches nothing in any mock", given.Selector, given.Name)
			t.Log.Add(given.Error(problem, t.remedyFor(given)))
		}
	}
}

// File returns the file at a path in the theme.
func (t *Theme) File(name string) (source.File, bool) {
	file := t.ownOrBuiltIn(name)
	return file, file.Name != ""
}
