//go:build unix

package stamp

import "golang.org/x/sys/unix"

// Of returns a file's stamp, and whether it is an ordinary file.
func Of(name string) (Stamp, bool) {
	var info unix.Stat_t
	if unix.Lstat(name, &info) != nil || info.Mode&unix.S_IFMT != unix.S_IFREG {
		return Stamp{}, false
	}
	return Stamp{info.Size, info.Mtim.Nano(), info.Ctim.Nano(), int64(info.Ino)}, true
}
