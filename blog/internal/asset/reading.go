package asset

import (
	"io"
	"os"
	"time"

	"madness/blog/internal/digest"
	"madness/blog/internal/source"
	"madness/blog/internal/stamp"
)

// reading is what a source held when it was read.
type reading struct {
	content digest.Sum
	stamp   stamp.Stamp // from before it was read
	settled bool        // any other content would have another stamp
}

// coarsestClock is the longest tick that a file system's clock has.
const coarsestClock = 2 * time.Second

// copyAndSum sums up the very bytes that it copies.
func copyAndSum(w io.Writer, file source.File) (reading, error) {
	before, _ := stamp.Of(file.Disk)
	settled := before.SettledBy(time.Now().Add(-coarsestClock)).Vouches(before)
	content, err := digest.OfWritten(func(sum io.Writer) error { return file.CopyTo(io.MultiWriter(w, sum)) })
	return reading{content, before, settled && err == nil}, err
}

// sumAround is for a program that reads the file by itself. What it read is
// known only if the file was left alone from before it ran until after.
func sumAround(file source.File, run func() error) (reading, error) {
	saved := lastSaved(file)
	before, _ := copyAndSum(io.Discard, file) // run reports any fault
	if err := run(); err != nil {
		return reading{}, err
	}
	after, _ := copyAndSum(io.Discard, file) // unknown if it is gone
	if after.content != before.content || after.stamp != before.stamp || !lastSaved(file).Equal(saved) {
		return reading{}, nil
	}
	return before, nil
}

// lastSaved shows an edit that was undone, on a system that has no stamps.
func lastSaved(file source.File) time.Time {
	info, err := os.Stat(file.Disk)
	if err != nil {
		return time.Time{}
	}
	return info.ModTime()
}
