//go:build !unix

package stamp

import "os"

// Of reports whether name is an ordinary file. There is no change time here,
// so its stamp vouches for nothing.
func Of(name string) (Stamp, bool) {
	info, err := os.Lstat(name)
	return Stamp{}, err == nil && info.Mode().IsRegular()
}
