package old

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"

	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// Folder is a source on disk. It cannot be changed through this, and no link leads out of it.
type Folder struct{ root *os.Root }

// Open opens the source in dir.
func Open(dir string) (*Folder, error) {
	root, err := os.OpenRoot(dir)
	return &Folder{root}, err
}

// Close lets go of the folder.
func (f *Folder) Close() error { return f.root.Close() }

// Stat describes a file, or what a link leads to.
func (f *Folder) Stat(name string) (fs.FileInfo, error) { return fs.Stat(f.root.FS(), name) }

// Open opens a file or a folder, but no pipe or device, which could block for ever.
func (f *Folder) Open(name string) (fs.File, error) {
	info, err := f.Stat(name)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() && !info.Mode().IsRegular() {
		return nil, &fs.PathError{Op: "open", Path: name, Err: errors.New("not an ordinary file")}
	}
	return f.root.FS().Open(name)
}

// Exists reports whether the source has a file or a folder.
func Exists(site fs.FS, name string) bool {
	_, err := fs.Stat(site, name)
	return err == nil
}

// List returns the files in and below dir, from the source's root and in the order
// of their names. A missing folder is empty. skip may be nil; it is asked about
// each file and folder but .git. What cannot be followed goes to the log.
func List(site fs.FS, dir string, skip func(name string, isDir bool) bool, log *fault.Log) []string {
	l := lister{site: site, skip: skip, log: log}
	dir = path.Clean(dir)
	info, err := fs.Stat(site, dir)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		log.Add(unreadable(dir, err))
	case info.IsDir():
		l.list(dir, false)
	}
	return l.names
}

type lister struct {
	site  fs.FS
	skip  func(name string, isDir bool) bool
	log   *fault.Log
	names []string
}

// list follows no link to a folder from within another, so links cannot loop.
func (l *lister) list(dir string, isLinked bool) {
	entries, err := fs.ReadDir(l.site, dir)
	if err != nil {
		l.log.Add(unreadable(dir, err))
	}
	for _, entry := range entries {
		name := path.Join(dir, entry.Name())
		mode, isLink := entry.Type(), entry.Type()&fs.ModeSymlink != 0
		var problem error
		if isLink {
			mode, problem = l.follow(name, isLinked)
		}
		switch {
		case entry.Name() == ".git" || l.skip != nil && l.skip(name, mode.IsDir()):
		case problem != nil:
			l.log.Add(unreadable(name, problem))
		case mode.IsDir():
			l.list(name, isLinked || isLink)
		case mode.IsRegular():
			l.names = append(l.names, name)
		default:
			l.log.Add(unreadable(name, errors.New("not an ordinary file")))
		}
	}
}

func (l *lister) follow(link string, isLinked bool) (fs.FileMode, error) {
	info, err := fs.Stat(l.site, link)
	if err != nil {
		return 0, errors.New("it is a link that leads out of the blog, or nowhere")
	}
	if !info.IsDir() {
		return info.Mode(), nil
	}
	for above := link; above != "."; {
		above = path.Dir(above)
		around, err := fs.Stat(l.site, above)
		if isLinked || err == nil && os.SameFile(info, around) {
			return info.Mode(), errors.New("it is a link to a folder that may hold itself")
		}
	}
	return info.Mode(), nil
}

// Text reads a file as UTF-8 with plain newlines. It reports false after logging why it cannot.
func Text(site fs.FS, name string, log *fault.Log) (string, bool) {
	raw, err := read(site, name)
	if err != nil {
		log.Add(unreadable(name, err))
		return "", false
	}
	text, guessedAt := source.Decode(raw)
	if guessedAt > 0 {
		at := fault.Place{File: name, Line: guessedAt}
		log.Add(at.Warning("this is not UTF-8, so it was read as Windows-1252", "check its accents in the new site"))
	}
	return text, true
}

func read(site fs.FS, name string) ([]byte, error) {
	file, err := site.Open(name)
	if err != nil {
		return nil, err
	}
	defer source.Done(file)
	raw, err := io.ReadAll(io.LimitReader(file, source.MaxSize+1))
	if len(raw) > source.MaxSize {
		return nil, errors.New("it is larger than the limit of 16 MB")
	}
	return raw, err
}

func unreadable(name string, err error) fault.Fault {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return fault.Place{File: name}.Warning("this is left out: "+err.Error(), "copy it by hand, if the site needs it")
}
