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
	_, err := create(name, render)
	if errors.Is(err, fs.ErrExist) {
		return false, nil
	}
	if err != nil {
		_ = os.Remove(name) // it may be half written, or not there
	}
	return err == nil, err
}
