// Package source finds and reads a site's files. It is the one place that
// turns bytes into text.
package source

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"sync"
	"syscall"

	"madness/blog/internal/fault"
)

// MaxSize is the limit for a file that is read as text. Assets have none.
const MaxSize = 16 << 20

// File is a file on disk, or one that is built into the program.
type File struct {
	Name string // for messages: from the site's folder, with slashes
	Path string // from the folder that was listed, with slashes
	Disk string // empty for a built-in file

	builtIn  fs.FS
	encoding Encoding
}

// BuiltIn lists the files under dir in an embedded file system.
func BuiltIn(embedded fs.FS, dir string) []File {
	var files []File
	// An embedded file system cannot fail.
	_ = fs.WalkDir(embedded, dir, func(name string, entry fs.DirEntry, _ error) error {
		if !entry.IsDir() {
			files = append(files, File{Name: name, Path: name[len(dir)+1:], builtIn: embedded})
		}
		return nil
	})
	return files
}

// Ext is the file's extension, with its dot.
func (f File) Ext() string { return path.Ext(f.Path) }

// Open opens the file for streaming.
func (f File) Open() (fs.File, error) {
	if f.builtIn != nil {
		return f.builtIn.Open(f.Name)
	}
	// An ordinary file never blocks. Saying so spares Go four system calls.
	return os.OpenFile(f.Disk, os.O_RDONLY|syscall.O_NONBLOCK, 0)
}

// CopyTo streams the file's bytes.
func (f File) CopyTo(w io.Writer) error {
	in, err := f.Open()
	if err != nil {
		return fault.From(f.Name, err)
	}
	defer Done(in)
	_, err = io.Copy(w, in)
	return err
}

// Salvage returns as much as can be read of a file that madness wrote, and whose checksums tell if that is all.
func Salvage(disk string, size int64) string {
	var whole strings.Builder
	whole.Grow(int(size))
	_ = File{Disk: disk}.CopyTo(&whole)
	return whole.String()
}

// Done closes something that was only read from, where a failure loses nothing.
func Done(c io.Closer) { _ = c.Close() }

// Text reads the file as UTF-8 with plain newlines, whatever it was saved as.
// It reports false after logging an error.
func (f File) Text(log *fault.Log) (string, bool) {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	raw, err := f.bytes(buffer)
	if err != nil {
		log.AddError(f.Name, err)
		return "", false
	}
	return f.decode(raw, log), true
}

// Start returns the text of the file's first few lines, or "" if it is unreadable.
func (f File) Start() string {
	in, err := f.Open()
	if err != nil {
		return ""
	}
	defer Done(in)
	raw := make([]byte, 2048)
	count, _ := in.Read(raw)
	return f.decode(raw[:count], new(fault.Log))
}

// buffers hold a file only until it is decoded, so they can be used again.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

func (f File) bytes(buffer *[]byte) ([]byte, error) {
	in, err := f.Open()
	if err != nil {
		return nil, err
	}
	defer Done(in)
	info, err := in.Stat()
	if err != nil {
		return nil, err
	}
	if info.Size() > MaxSize {
		problem := "the file is larger than the limit of 16 MB"
		return nil, fault.Place{}.Error(problem, "split it, or move it to the static folder")
	}
	*buffer = slices.Grow((*buffer)[:0], int(info.Size()))
	raw := (*buffer)[:info.Size()]
	count, err := io.ReadFull(in, raw)
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		err = nil // an editor is saving it
	}
	return raw[:count], err
}
