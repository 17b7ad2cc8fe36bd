package adopt

import (
	"cmp"
	"errors"
	"io"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"

	"madness/blog/internal/config"
	"madness/blog/internal/fault"
	"madness/blog/internal/output"
	"madness/blog/internal/source"
)

// site is the folder that gets the theme. It may be empty, or not exist yet.
type site struct {
	dir, theme   string
	folder       string // the theme's, from dir
	settings     *config.Settings
	settingsFile string
	settingsText string
}

func openSite(options Options) (*site, error) {
	s := &site{dir: cmp.Or(options.Dir, config.FindRoot("."))}
	s.theme = cmp.Or(options.Theme, path.Base(config.DefaultTheme))
	s.folder = path.Join(path.Dir(config.DefaultTheme), s.theme)
	if !regexp.MustCompile(`^[\pL\pN][\pL\pN._-]*$`).MatchString(s.theme) {
		problem := "a theme cannot be called " + strconv.Quote(s.theme)
		return nil, fault.Place{}.Error(problem, "use letters, digits and hyphens")
	}
	if _, err := os.Lstat(s.locate(s.folder)); err == nil {
		return nil, fault.Place{File: s.folder}.Error("this theme exists already", "name a new one with --theme NAME")
	}
	if !source.Within(source.RealPath(s.dir), source.RealPath(s.locate(s.folder))) {
		return nil, config.Outside(fault.Place{File: path.Dir(s.folder)}, "this link")
	}
	log := new(fault.Log)
	tree := source.NewTree(s.dir, log)
	if options.Safe {
		tree.Confine(s.dir)
	}
	s.settings = config.Load(tree, log)
	s.settingsFile = cmp.Or(s.settings.File, config.FileNames()[0])
	for _, f := range log.Faults() {
		if f.Severity == fault.Error {
			return nil, f
		}
	}
	switch {
	case s.settings.File == "":
		return s, nil
	case s.settings.Original:
		return nil, fault.Place{File: s.settingsFile}.Error("adopt cannot add to these settings",
			"adopt the design in an empty folder, and copy the theme from there")
	}
	raw, err := os.ReadFile(s.locate(s.settingsFile))
	s.settingsText = string(raw)
	return s, err
}

func (s *site) locate(name string) string { return filepath.Join(s.dir, filepath.FromSlash(name)) }

// write takes the new theme away again if any of it fails.
func (s *site) write(d *draft) error {
	err := createAll(s.locate(s.folder), d.files)
	if err == nil && d.settings != s.settingsText {
		err = s.writeSettings(d.settings)
	}
	if err != nil {
		_ = os.RemoveAll(s.locate(s.folder)) // the first error says more
	}
	return err
}

// writeSettings replaces the file in one step, so that a full disk loses nothing.
func (s *site) writeSettings(text string) error {
	name := source.RealPath(s.locate(s.settingsFile))
	if s.settings.File == "" {
		return create(name, holding(text))
	}
	info, err := os.Stat(name)
	if err != nil {
		return err
	}
	next := name + ".adopted"
	if err = create(next, holding(text)); err != nil {
		return err
	}
	return errors.Join(os.Chmod(next, info.Mode()), os.Rename(next, name))
}

// content writes a file's bytes.
type content func(io.Writer) error

func holding(text string) content {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

func createAll(dir string, files map[string]content) error {
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if err := create(filepath.Join(dir, filepath.FromSlash(name)), files[name]); err != nil {
			return err
		}
	}
	return nil
}

func create(name string, c content) error {
	created, err := output.CreateNew(name, c)
	if err == nil && !created {
		return fault.Place{File: name}.Error("this file exists already", "move it away, and run again")
	}
	return err
}
