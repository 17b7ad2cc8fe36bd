package output

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/parallel"
	"madness/blog/internal/stamp"
)

// Fold gives the same text for names that some file system takes for one.
func Fold(name string) string { return strings.ToLower(norm.NFC.String(name)) }

// Unplanned returns the files that madness wrote and that are no longer planned.
func (f *Folder) Unplanned(planned func(name string) bool) (names []string) {
	for name := range f.records {
		if !planned(name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Commit removes the stale files and publishes the staged ones that differ. If
// something that is not madness's stands in the way, it changes nothing.
func (f *Folder) Commit(
	stale []string, fingerprint func(name string) digest.Sum,
) (written, removed []string, err error) {
	for name, file := range f.staged {
		if file.differs {
			written = append(written, name)
		}
	}
	slices.Sort(written)
	err = f.merge("", func(name string, blocked bool) error {
		if !blocked {
			return nil
		}
		ours, err := f.oursAt(name)
		stale = append(stale, ours...)
		return err
	})
	if err != nil {
		return nil, nil, err
	}
	// Each path is recorded before it is written, so a kill leaves no stray file.
	if slices.ContainsFunc(written, func(name string) bool { _, listed := f.records[name]; return !listed }) {
		for _, name := range written {
			f.setRecord(name, record{})
		}
		if err := f.save(); err != nil {
			return nil, nil, err
		}
	}
	removed, err = f.remove(stale)
	if err != nil {
		return nil, removed, err
	}
	err = f.merge("", func(name string, _ bool) error {
		return f.disk.rename(f.path(path.Join(stagingName, name)), f.path(name))
	})
	if err != nil {
		return nil, removed, err
	}
	names := slices.Collect(maps.Keys(f.staged))
	parallel.Each(len(names), func(i int) {
		file := f.staged[names[i]]
		file.fingerprint = fingerprint(names[i])
		if file.differs {
			file.stamp, _ = stamp.Of(f.path(names[i]))
		}
		f.setRecord(names[i], file.record)
	})
	return written, removed, f.save()
}

// merge visits what must move out of staging. A new folder moves as a whole,
// which makes a first build a handful of renames. blocked says that a file has
// the place of a folder, or a folder that of a file.
func (f *Folder) merge(folder string, visit func(name string, blocked bool) error) error {
	entries, err := os.ReadDir(f.path(path.Join(stagingName, folder)))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for _, entry := range entries {
		name := path.Join(folder, entry.Name())
		if there, missing := os.Lstat(f.path(name)); missing == nil && there.IsDir() && entry.IsDir() {
			err = errors.Join(err, f.merge(name, visit))
		} else {
			err = errors.Join(err, visit(name, missing == nil && there.IsDir() != entry.IsDir()))
		}
	}
	return err
}

// oursAt lists the files at or below a name, if madness wrote them all.
func (f *Folder) oursAt(name string) (ours []string, err error) {
	problem := "this is in the way of the site's " + name + ", and madness did not write it"
	foreign := fault.Place{File: f.path(name)}.Error(problem, "move it away")
	err = filepath.WalkDir(f.path(name), func(disk string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		found := filepath.ToSlash(disk[len(f.dir)+1:])
		if _, listed := f.records[found]; !listed {
			return foreign
		}
		ours = append(ours, found)
		return nil
	})
	if err == nil && ours == nil {
		err = foreign
	}
	return ours, err
}

// remove deletes files, and the folders that this leaves empty. It follows no
// link: a file behind one is no longer the one that madness wrote.
func (f *Folder) remove(names []string) (removed []string, err error) {
	for _, name := range names {
		disk := f.path(name)
		parent, err := filepath.EvalSymlinks(filepath.Dir(disk))
		if err == nil && parent != filepath.Dir(disk) && !strings.EqualFold(parent, filepath.Dir(disk)) {
			f.forget(name)
			continue
		}
		if info, err := os.Lstat(disk); err == nil && !info.IsDir() {
			if err := f.disk.remove(disk); err != nil {
				return removed, err
			}
			removed = append(removed, name)
		}
		f.forget(name)
		f.prune(path.Dir(name))
	}
	return removed, nil
}

func (f *Folder) forget(name string) {
	delete(f.records, name)
	f.dirty = true
}

func (f *Folder) prune(folder string) {
	for ; folder != "."; folder = path.Dir(folder) {
		info, err := os.Lstat(f.path(folder))
		if err == nil && (!info.IsDir() || f.disk.remove(f.path(folder)) != nil) {
			return
		}
	}
}

// save replaces the manifest, if there is anything new to say.
func (f *Folder) save() error {
	if !f.dirty {
		return nil
	}
	if err := f.makeFolder(stagingName); err != nil {
		return err
	}
	draft := f.path(path.Join(stagingName, manifestName))
	if err := os.WriteFile(draft, f.format(), 0o666); err != nil {
		return err
	}
	if info, err := os.Lstat(f.path(manifestName)); err == nil && info.IsDir() {
		_ = os.Remove(f.path(manifestName)) // if it is not empty, the rename says so
	}
	f.dirty = false
	return f.disk.rename(draft, f.path(manifestName))
}
