// Package output is the only place that writes or deletes. Files are first
// made in a staging folder, so that a build that fails changes nothing, and
// are then renamed into place, so that none is ever seen half written.
package output

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// Reserved starts the names in the output that are madness's own.
const Reserved = ".madness-"

const (
	manifestName = Reserved + "manifest"
	stagingName  = Reserved + "staging"
)

// IsOffLimits reports whether a folded name is one that no file of a site may have.
func IsOffLimits(folded string) bool {
	return strings.HasPrefix(folded, Reserved) || folded == ".git" || strings.HasPrefix(folded, ".git/")
}

// Folder is an output folder, locked for one build.
type Folder struct {
	dir     string
	created []string // the folders that opening it made, innermost first
	unlock  func() error
	disk    *disk

	*manifest
	folded func() map[string]bool // the names that it lists

	lock   sync.Mutex
	staged map[string]staging
	made   map[string]bool // folders in staging
}

var errLocked = errors.New("locked")

// Open locks an output folder, which must be apart from the source folders.
// name is how messages call it.
func Open(name, dir string, sources []string, log *fault.Log) (*Folder, error) {
	f := &Folder{dir: source.RealPath(dir), disk: newDisk(), staged: map[string]staging{}, made: map[string]bool{}}
	if err := f.apartFrom(name, sources); err != nil {
		return nil, err
	}
	for missing := f.dir; !exists(missing) && missing != filepath.Dir(missing); missing = filepath.Dir(missing) {
		f.created = append(f.created, missing)
	}
	err := os.MkdirAll(f.dir, 0o777)
	if err == nil {
		f.unlock, err = lock(f.dir)
	}
	if errors.Is(err, errLocked) {
		problem := "another build is writing to this output folder"
		return nil, fault.Place{File: name}.Error(problem, "wait for it to end, or use -o for another folder")
	}
	if err != nil {
		return nil, err
	}
	f.manifest = readManifest(f.path(manifestName), fault.Place{File: filepath.Join(name, manifestName)}, log)
	f.folded = sync.OnceValue(f.foldedNames)
	// A build that was killed may have left this.
	if err := f.disk.removeAll(f.path(stagingName)); err != nil {
		return nil, errors.Join(err, f.Close())
	}
	return f, nil
}

func (f *Folder) apartFrom(name string, sources []string) error {
	for _, folder := range sources {
		var relation string
		switch holds, inside := encloses(f.dir, folder), encloses(folder, f.dir); {
		case holds && inside:
			relation = "is"
		case holds:
			relation = "holds"
		case inside:
			relation = "lies inside"
		default:
			continue
		}
		problem := fmt.Sprintf("the output folder %s the source folder %s", relation, folder)
		return fault.Place{File: name}.Error(problem, "write to a folder of its own, such as public")
	}
	return nil
}

// encloses also sees through file systems that ignore case.
func encloses(outer, inner string) bool {
	if source.Within(outer, inner) {
		return true
	}
	outerInfo, err := os.Stat(outer)
	for ; err == nil && inner != filepath.Dir(inner); inner = filepath.Dir(inner) {
		if info, err := os.Stat(inner); err == nil && os.SameFile(outerInfo, info) {
			return true
		}
	}
	return false
}

// Close drops what is staged and not committed, and unlocks the folder.
func (f *Folder) Close() error {
	err := errors.Join(f.disk.removeAll(f.path(stagingName)), f.unlock())
	for _, folder := range f.created {
		_ = os.Remove(folder) // fails, as it should, unless it is empty
	}
	return err
}

func (f *Folder) path(name string) string {
	return f.dir + string(filepath.Separator) + filepath.FromSlash(name)
}

func exists(name string) bool {
	_, err := os.Lstat(name)
	return err == nil
}

// IgnoresCase reports whether the file system takes names that differ only in case for one.
func (f *Folder) IgnoresCase() bool {
	return f.makeFolder(stagingName) == nil && exists(f.path(strings.ToUpper(stagingName)))
}
