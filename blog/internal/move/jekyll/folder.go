package jekyll

import (
	"io/fs"
	"path"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// readFolder reads the site from the folder that the setting source names. Its results name files from the root.
func (s *site) readFolder() error {
	setting := s.setting("source")
	dir := path.Clean(setting.Text)
	if dir == "." {
		s.read()
		return nil
	}
	inner, err := fs.Sub(s.files, dir)
	if err != nil || !old.Exists(s.files, dir) {
		at := fault.Place{File: s.blog.Settings.File, Line: setting.Line}
		return at.Error("Jekyll read this site from "+setting.Text+", which is not in the blog's folder",
			"set source to the folder that has _posts, and import again")
	}
	log := s.log
	s.files, s.log = inner, new(fault.Log)
	s.read()
	for _, f := range s.log.Faults() {
		if f.File != s.blog.Settings.File {
			f.File = path.Join(dir, f.File)
		}
		log.Add(f)
	}
	for _, doc := range s.blog.Docs {
		doc.Source = path.Join(dir, doc.Source)
	}
	for i, file := range s.blog.Files {
		if file.From != "" {
			s.blog.Files[i].From = path.Join(dir, file.From)
		}
	}
	return nil
}
