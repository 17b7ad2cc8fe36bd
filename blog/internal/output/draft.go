package output

import (
	"bytes"
	"errors"
	"os"
	"sync"
	"syscall"

	"madness/blog/internal/digest"
)

// draft takes the bytes of a file. They stay in memory unless they are many,
// so a page that turns out to be unchanged never reaches the disk.
type draft struct {
	sum  digest.Stream
	held bytes.Buffer
	open func() (*os.File, error)
	file *os.File
}

const mostHeld = 256 << 10

var drafts = sync.Pool{New: func() any { return new(draft) }}

func newDraft(open func() (*os.File, error)) *draft {
	d := drafts.Get().(*draft)
	d.sum.Reset()
	d.held.Reset()
	d.open, d.file = open, nil
	return d
}

func (d *draft) Write(more []byte) (int, error) {
	_, _ = d.sum.Write(more) // it cannot fail
	if d.file == nil && d.held.Len()+len(more) <= mostHeld {
		return d.held.Write(more)
	}
	if err := d.spill(); err != nil {
		return 0, err
	}
	return d.file.Write(more)
}

func (d *draft) spill() (err error) {
	if d.file != nil {
		return nil
	}
	d.file, err = d.open()
	if err == nil {
		_, err = d.held.WriteTo(d.file)
	}
	return err
}

// close leaves the file on disk if keep is set, and else none.
func (d *draft) close(keep bool, on *disk) (err error) {
	defer drafts.Put(d)
	if keep {
		err = d.spill()
	}
	if d.file == nil {
		return err
	}
	if err = errors.Join(err, d.file.Close()); err != nil || !keep {
		return errors.Join(err, on.remove(d.file.Name()))
	}
	return nil
}

// create fails if the name is taken.
func create(name string) (*os.File, error) {
	// An ordinary file never blocks. Saying so spares Go four system calls.
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL|syscall.O_NONBLOCK, 0o666)
}
