package move

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"madness/blog/internal/fault"
	"madness/blog/internal/output"
	"madness/blog/internal/source"
)

const (
	settingsFile = "settings.yaml"
	stageFolder  = "unfinished-import"

	// unfinished stands in for the settings until the last step. No build can read it.
	unfinished = "[ The import did not finish. Empty this folder, and import again.\n"
)

// stage is a folder inside the new site's, which holds the site until it is whole.
type stage struct{ dir, root string }

func refuseTarget(from, dir string) error {
	at := fault.Place{File: dir}
	entries, err := os.ReadDir(dir)
	_, notStaged := os.Stat(filepath.Join(dir, stageFolder))
	switch {
	case dir == "":
		return at.Error("the new site's folder has no name", "name a new or empty folder")
	case source.Within(source.RealPath(from), source.RealPath(dir)):
		return at.Error("this lies inside the old blog, which is never changed", "name a folder beside it")
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return at.Error(fault.From(dir, err).Problem, "name a new or empty folder")
	case notStaged == nil:
		return at.Error("this folder holds an import that did not finish", "empty it, and import again")
	case len(entries) > 0:
		return at.Error("this folder is not empty", "name a new or empty folder")
	}
	return nil
}

func newStage(dir string) (*stage, error) {
	s := &stage{dir, filepath.Join(dir, stageFolder)}
	if err := create(filepath.Join(dir, settingsFile), writing(unfinished)); err != nil {
		return nil, err
	}
	return s, os.Mkdir(s.root, 0o777)
}

func writing(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

func create(file string, render func(io.Writer) error) error {
	created, err := output.CreateNew(file, render)
	if err == nil && !created {
		return &fs.PathError{Op: "create", Path: file, Err: fs.ErrExist}
	}
	return err
}

func (s *stage) locate(name string) string { return filepath.Join(s.root, filepath.FromSlash(name)) }

func (s *stage) create(name string, render func(io.Writer) error) error {
	if !fs.ValidPath(name) || !filepath.IsLocal(name) {
		return &fs.PathError{Op: "create", Path: name, Err: fs.ErrInvalid}
	}
	return create(s.locate(name), render)
}

func (s *stage) write(name, text string) error { return s.create(name, writing(text)) }

func (s *stage) rewrite(name, text string) error {
	return errors.Join(os.RemoveAll(s.locate(name)), s.write(name, text))
}

func (s *stage) rename(name, to string) error {
	if err := os.MkdirAll(filepath.Dir(s.locate(to)), 0o777); err != nil {
		return err
	}
	return os.Rename(s.locate(name), s.locate(to))
}

// finish moves the site into place, the settings last.
func (s *stage) finish() error {
	entries, err := os.ReadDir(s.root)
	for _, entry := range entries {
		if err == nil && entry.Name() != settingsFile {
			err = os.Rename(s.locate(entry.Name()), filepath.Join(s.dir, entry.Name()))
		}
	}
	if err != nil {
		return err
	}
	return errors.Join(os.Rename(s.locate(settingsFile), filepath.Join(s.dir, settingsFile)), os.Remove(s.root))
}

func (s *stage) discard() error {
	return errors.Join(os.RemoveAll(s.root), os.Remove(filepath.Join(s.dir, settingsFile)))
}
