package output

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// CreateNew writes a source file and its folders, but never over anything.
// It reports false if the name is taken.
func CreateNew(name string, render func(io.Writer) error) (bool, error) {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return false, err
	}
	d := newDraft(func() (*os.File, error) { return create(name) })
	err := render(d)
	if err = errors.Join(err, d.close(err == nil, newDisk())); errors.Is(err, fs.ErrExist) {
		return false, nil
	}
	return err == nil, err
}
