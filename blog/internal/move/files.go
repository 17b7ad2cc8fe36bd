package move

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"syscall"

	"madness/blog/internal/content/body"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
	"madness/blog/internal/parallel"
	"madness/blog/internal/source"
)

// aside is the folder for what is kept, but not published.
const aside = "set-aside/"

func (m *mover) writeFiles() error {
	published := map[string]bool{}
	for _, doc := range m.placed {
		for _, file := range doc.Beside {
			name := doc.nameOf(file)
			if doc.Draft || !published[file.Address] {
				m.copies[name] = file.From
			}
			published[file.Address] = published[file.Address] || !doc.Draft
			if strings.HasPrefix(name, aside) {
				problem := "this belongs to a draft, so it is in " + name
				m.log.Add(fault.Place{File: file.From}.Note(problem, "move it to static when you publish"))
			}
		}
	}
	for _, file := range m.Files {
		name := "static" + path.Join("/", file.Address)
		switch {
		case published[file.Address]:
		case file.From != "":
			m.copies[name] = file.From
		default:
			err := m.stage.create(name, func(w io.Writer) error {
				_, err := io.WriteString(w, file.Text)
				return err
			})
			if err != nil {
				return err
			}
		}
	}
	names := slices.Sorted(maps.Keys(m.copies))
	failures := make([]error, len(names))
	parallel.Each(len(names), func(i int) { failures[i] = m.copy(m.copies[names[i]], names[i]) })
	for _, err := range failures {
		if err != nil {
			return err
		}
	}
	return nil
}

// nameOf puts a file in its post's folder, if that gives it its address.
func (p placed) nameOf(file old.File) string {
	at := path.Join("/", file.Address)
	rest, isBelow := strings.CutPrefix(at, p.Address)
	_, isText := body.FormatOf(at)
	switch {
	case p.isFolder && isBelow && !isText && !strings.Contains("/"+rest, "/."):
		return path.Join(path.Dir(p.name), rest)
	case p.Draft:
		return aside + "static" + at
	}
	return "static" + at
}

// copy fails only if the new site cannot be written.
func (m *mover) copy(from, name string) error {
	leaveOut := func(err error) error {
		problem := "this is left out: " + fault.From(from, err).Problem
		m.log.Add(fault.Place{File: from}.Warning(problem, "copy it to "+name))
		return nil
	}
	file, err := m.from.Open(from)
	if err != nil {
		return leaveOut(err)
	}
	defer source.Done(file)
	err = m.stage.create(name, func(w io.Writer) error {
		_, err := io.Copy(w, file)
		return err
	})
	if errors.Is(err, fs.ErrExist) || errors.Is(err, fs.ErrInvalid) || errors.Is(err, syscall.ENOTDIR) {
		return leaveOut(err)
	}
	return err
}
