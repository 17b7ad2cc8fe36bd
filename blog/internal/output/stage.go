package output

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"

	"madness/blog/internal/digest"
	"madness/blog/internal/source"
	"madness/blog/internal/stamp"
)

// UpToDate reports whether a file was made from what it would be made from
// now, and has not been touched since. It is safe for concurrent use.
func (f *Folder) UpToDate(name string, fingerprint func() digest.Sum) bool {
	r, _ := f.record(name)
	if !r.fingerprint.Known() || r.fingerprint != fingerprint() {
		return false
	}
	content, now := f.inspect(name, r)
	if content == r.content && now != r.stamp {
		f.setRecord(name, record{r.fingerprint, content, now})
	}
	return content == r.content
}

// inspect sums up a published file, reading it only if its stamp has changed.
func (f *Folder) inspect(name string, known record) (digest.Sum, stamp.Stamp) {
	if f.created != nil { // it is all new
		return digest.Sum{}, stamp.Stamp{}
	}
	now, isFile := stamp.Of(f.path(name))
	if !isFile {
		return digest.Sum{}, now
	}
	if known.stamp.Vouches(now) {
		return known.content, now
	}
	content, _ := digest.OfWritten(source.File{Disk: f.path(name)}.CopyTo) // unknown if unreadable
	return content, now
}

// Stage renders a file for Commit to publish, unless the published one has the
// same bytes. It is safe for concurrent use.
func (f *Folder) Stage(name string, render func(io.Writer) error) error {
	staged := path.Join(stagingName, name)
	d := newDraft(func() (*os.File, error) {
		if err := f.makeFolder(path.Dir(staged)); err != nil {
			return nil, err
		}
		return create(f.path(staged))
	})
	err := render(d)
	known, _ := f.record(name)
	published, now := f.inspect(name, known)
	// Where case is ignored, a file that looks the same may be one that is about to be removed.
	differs := published != d.sum.Sum() || f.hasTwin(name)
	file := staging{record{content: d.sum.Sum(), stamp: now}, differs}
	if err = errors.Join(err, d.close(err == nil && differs, f.disk)); err != nil {
		return err
	}
	f.lock.Lock()
	defer f.lock.Unlock()
	f.staged[name] = file
	return nil
}

// staging is a rendered file.
type staging struct {
	record
	differs bool // from the published one
}

// hasTwin reports whether a new name differs only in case from a listed one.
func (f *Folder) hasTwin(name string) bool {
	_, listed := f.record(name)
	return !listed && f.folded()[Fold(name)]
}

// makeFolder remembers what it has made, which spares a look at each ancestor.
func (f *Folder) makeFolder(name string) error {
	f.lock.Lock()
	made := f.made[name]
	f.lock.Unlock()
	if made || name == "." {
		return nil
	}
	if err := f.makeFolder(path.Dir(name)); err != nil {
		return err
	}
	if err := os.Mkdir(f.path(name), 0o777); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	f.lock.Lock()
	defer f.lock.Unlock()
	f.made[name] = true
	return nil
}
