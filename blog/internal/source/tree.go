package source

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"madness/blog/internal/fault"
)

// Tree lists the folders of one site.
type Tree struct {
	root     string
	boundary string
	encoding Encoding
	log      *fault.Log
	folders  []string
	visited  []string
	links    []string
}

// NewTree returns the tree of the site in the folder root.
func NewTree(root string, log *fault.Log) *Tree {
	return &Tree{root: RealPath(root), log: log}
}

// Fork returns the same site for another user, who lists further folders.
func (t *Tree) Fork(log *fault.Log) *Tree {
	return &Tree{
		t.root, t.boundary, t.encoding, log, slices.Clone(t.folders), slices.Clone(t.visited), slices.Clone(t.links),
	}
}

// Root is the site's folder, absolute and without symbolic links.
func (t *Tree) Root() string { return t.root }

// Folders returns every folder that was asked for or reached by a link,
// whether or not it exists.
func (t *Tree) Folders() []string { return t.folders }

// Visited returns every folder that was read.
func (t *Tree) Visited() []string { return t.visited }

// Links returns every file that was reached by a link.
func (t *Tree) Links() []string { return t.links }

// Locate returns the place on disk of a name in the site.
func (t *Tree) Locate(name string) string {
	name = filepath.FromSlash(name)
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(t.root, name)
}

// HasFolder reports whether the site has such a folder.
func (t *Tree) HasFolder(name string) bool {
	info, err := os.Stat(t.Locate(name))
	return err == nil && info.IsDir()
}

// List returns the files in and below a folder, in the order of their names.
// A missing folder is empty.
func (t *Tree) List(folder string) []File {
	if disk := t.Locate(folder); Within(t.root, disk) && !Within(t.root, RealPath(disk)) {
		t.folders = append(t.folders, RealPath(disk))
		t.skip(folder, "this link leads out of the site", "name the real folder in the settings instead")
		return nil
	}
	return t.ListMounted(folder)
}

// ListMounted is List for a folder that is meant to be anywhere.
func (t *Tree) ListMounted(folder string) []File {
	if t.InGit(folder) {
		t.skip(folder, "this leads into .git", "name another folder")
		return nil
	}
	w := walk{Tree: t, top: RealPath(t.Locate(folder))}
	t.folders = append(t.folders, w.top)
	w.folder(File{Name: path.Clean(filepath.ToSlash(folder)), Disk: w.top}, nil)
	return w.files
}

func (t *Tree) skip(name, why, remedy string) {
	t.log.Add(fault.Place{File: name}.Warning(why+", so it is skipped", remedy))
}

type walk struct {
	*Tree
	top   string
	files []File
}

func (w *walk) folder(dir File, ancestors []string) {
	if slices.Contains(ancestors, dir.Disk) {
		w.skip(dir.Name, "this link leads to a folder that holds it", "remove the link")
		return
	}
	entries, err := os.ReadDir(dir.Disk)
	if err == nil {
		w.visited = append(w.visited, dir.Disk)
	} else if !errors.Is(err, fs.ErrNotExist) {
		w.log.AddError(dir.Name, err)
	}
	w.files = slices.Grow(w.files, len(entries))
	for _, entry := range entries {
		name := entry.Name()
		if IsLitter(name) {
			continue
		}
		file := File{Name: strings.TrimPrefix(dir.Name+"/"+name, "./"), Path: name,
			Disk: dir.Disk + string(filepath.Separator) + name}
		file.encoding = w.encoding
		if dir.Path != "" {
			file.Path = dir.Path + "/" + name
		}
		mode := entry.Type()
		if mode&fs.ModeSymlink != 0 {
			var ok bool
			mode, ok = w.follow(&file)
			if !ok {
				continue
			}
		}
		switch {
		case mode.IsDir():
			w.folder(file, append(ancestors, dir.Disk))
		case mode.IsRegular():
			w.files = append(w.files, file)
		default:
			w.skip(file.Name, "this is not an ordinary file", "move it out of the site")
		}
	}
}

// follow points file at its link's target, if that is in the site.
func (w *walk) follow(file *File) (fs.FileMode, bool) {
	target := RealPath(file.Disk)
	info, err := os.Stat(target)
	switch {
	case err != nil:
		w.skip(file.Name, "this link leads nowhere", "remove the link")
		return 0, false
	case !Within(w.root, target) && !Within(w.top, target):
		w.skip(file.Name, "this link leads out of the site", "copy the file in, or mount its folder")
		return 0, false
	case w.InGit(target):
		w.skip(file.Name, "this link leads into .git", "remove the link")
		return 0, false
	case info.IsDir():
		w.folders = append(w.folders, target)
	default:
		w.links = append(w.links, target)
	}
	file.Disk = target
	return info.Mode(), true
}

// IsLitter reports whether a name is one that editors, version control or an
// operating system leave about.
func IsLitter(name string) bool {
	switch name {
	case ".git", ".hg", ".svn", ".gitignore", ".gitattributes", ".gitkeep", ".DS_Store", "Thumbs.db", "desktop.ini":
		return true
	}
	ext := path.Ext(name)
	return strings.HasSuffix(name, "~") || strings.HasPrefix(name, ".#") || strings.HasPrefix(name, "._") ||
		strings.HasPrefix(name, "#") && strings.HasSuffix(name, "#") ||
		strings.HasPrefix(name, ".") &&
			(strings.HasPrefix(ext, ".sw") && len(ext) == 4 || ext == ".tmp" || ext == ".kate-swp")
}

// RealPath makes name absolute and resolves its symbolic links, as far as it exists.
func RealPath(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if resolved, err := filepath.EvalSymlinks(name); err == nil {
		return resolved
	}
	if parent := filepath.Dir(name); parent != name {
		return filepath.Join(RealPath(parent), filepath.Base(name))
	}
	return name
}

// Within reports whether name is the folder or lies inside it.
func Within(folder, name string) bool {
	relative, err := filepath.Rel(folder, name)
	return err == nil && relative != ".." && !strings.HasPrefix(relative, ".."+string(filepath.Separator))
}
