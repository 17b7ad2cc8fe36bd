package output

import (
	"os"
	"sync/atomic"
	"time"

	"madness/blog/internal/fault"
)

// How long to wait for one open file, and for all those of a build.
const (
	waitForOne = 2 * time.Second
	waitForAll = 10 * time.Second
)

// disk renames and removes files. Windows refuses both while another program
// has the file open, as a virus scanner or a web server does for a moment, so
// it tries again. It is safe for concurrent use.
type disk struct {
	system
	waited atomic.Int64 // in nanoseconds
}

// system is what disk needs of the operating system.
type system struct {
	Rename            func(from, to string) error
	Remove, RemoveAll func(name string) error
	InUse             func(error) bool
	Sleep             func(time.Duration)
}

func newDisk() *disk {
	return &disk{system: system{os.Rename, os.Remove, os.RemoveAll, inUse, time.Sleep}}
}

func (d *disk) rename(from, to string) error {
	return d.retry(to, func() error { return d.Rename(from, to) })
}

func (d *disk) remove(name string) error {
	return d.retry(name, func() error { return d.Remove(name) })
}

func (d *disk) removeAll(name string) error {
	return d.retry(name, func() error { return d.RemoveAll(name) })
}

func (d *disk) retry(name string, change func() error) error {
	const longestPause = 100 * time.Millisecond
	var waited time.Duration
	for pause := time.Millisecond; ; pause = min(2*pause, longestPause) {
		err := change()
		if err == nil || !d.InUse(err) {
			return err
		}
		if waited >= waitForOne || time.Duration(d.waited.Load()) >= waitForAll {
			return fault.Place{File: name}.Error("another program has this open, or it is protected: "+err.Error(),
				"close that program or allow writing, and build again")
		}
		d.Sleep(pause)
		waited += pause
		d.waited.Add(int64(pause))
	}
}
