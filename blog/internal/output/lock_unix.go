//go:build unix

package output

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// lock locks the folder itself, so that no lock file is left when a build is
// killed. A file system that has no locks goes without.
func lock(dir string) (unlock func() error, err error) {
	folder, err := os.Open(dir)
	if err != nil {
		return nil, err
	}
	if err := unix.Flock(int(folder.Fd()), unix.LOCK_EX|unix.LOCK_NB); errors.Is(err, unix.EWOULDBLOCK) {
		return nil, errors.Join(errLocked, folder.Close())
	}
	return folder.Close, nil
}

// inUse is never so: an open file can be renamed and removed.
func inUse(error) bool { return false }
