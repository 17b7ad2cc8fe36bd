package blog

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"

	"madness"
	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content/header"
	"madness/blog/internal/fault"
	"madness/blog/internal/output"
	"madness/blog/internal/source"
)

// Init writes the sample site into a folder, and returns the files that it
// wrote and those that it left as they were. It never writes over a file.
func Init(dir string) (written, kept []string, err error) {
	if found := config.FilesIn(dir); len(found) > 0 && found[0] != config.FileNames()[0] {
		return nil, nil, refusal(filepath.Join(dir, found[0]), "this folder is a site already", "name a new folder")
	}
	err = fs.WalkDir(madness.Starter, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		file := filepath.Join(dir, filepath.FromSlash(name))
		if !source.Within(source.RealPath(dir), source.RealPath(filepath.Dir(file))) { // a link leads elsewhere
			kept = append(kept, name)
			return nil
		}
		created, err := output.CreateNew(file, func(w io.Writer) error {
			content, err := madness.Starter.ReadFile(name)
			_, failed := w.Write(content)
			return errors.Join(err, failed)
		})
		if created {
			written = append(written, name)
		} else {
			kept = append(kept, name)
		}
		return err
	})
	return written, kept, failure(err)
}

// NewPost writes a post that is dated now, and returns its file.
func NewPost(options Options, title string) (string, error) { return New(options, title, NewOptions{}) }

// NewPage writes a page, and returns its file.
func NewPage(options Options, title string) (string, error) {
	return New(options, title, NewOptions{Page: true})
}

// NewOptions says what New writes.
type NewOptions struct {
	Page   bool // a page instead of a post
	Draft  bool
	Folder bool // as the index.md of a folder, which can hold its images
}

// New writes a post that is dated now, or a page, and returns its file.
func New(options Options, title string, how NewOptions) (string, error) {
	title = strings.Join(strings.Fields(title), " ")
	if title == "" {
		return "", &UsageError{"the title is empty", `give one, as in: madness new "My first post"`}
	}
	site, err := options.open()
	if err != nil {
		return "", err
	}
	// The author's own day, unless the site has a zone of its own.
	now, slug := time.Now(), address.TitleSlug(title)
	if site.Settings.Zone != time.UTC {
		now = now.In(site.Settings.Zone)
	}
	stem := path.Join(site.Settings.Dirs.Pages, slug)
	keys := "title: " + header.Quote(title) + "\n"
	if !how.Page {
		stem = path.Join(site.Settings.Dirs.Posts, now.Format(time.DateOnly)+"-"+slug)
		keys += "date: " + now.Format("2006-01-02 15:04:05 -07:00") + "\ntags: []\n"
	}
	if how.Draft {
		keys += "draft: true\n"
	}
	name, twin := stem+".md", stem+"/index.md"
	if how.Folder {
		name, twin = twin, name
	}
	if _, err := os.Stat(site.Tree.Locate(twin)); err == nil && !how.Page { // both would have one address
		return "", refusal(twin, "this file exists already", "edit it, or choose another title")
	}
	if site.Tree.Escapes(name) {
		return "", messages(site.Tree, []fault.Fault{config.Outside(fault.Place{File: path.Dir(name)}, "this link")})
	}
	created, err := output.CreateNew(site.Tree.Locate(name), func(w io.Writer) error {
		_, err := io.WriteString(w, "---\n"+keys+"---\n\n")
		return err
	})
	if err == nil && !created {
		return "", refusal(name, "this file exists already", "edit it, or choose another title")
	}
	return site.Tree.Locate(name), failure(err)
}
