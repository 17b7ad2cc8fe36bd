// Package stamp tells, without reading a file, that it has not changed.
package stamp

import (
	"strconv"
	"strings"
	"time"
)

// Stamp is what the system notes about a file. Its change time cannot be set
// by hand, so an edit that keeps size and date still shows. The zero Stamp
// vouches for nothing.
type Stamp struct{ size, modified, changed, inode int64 }

// Vouches reports whether a file that had the stamp s and now has the stamp
// now is the same.
func (s Stamp) Vouches(now Stamp) bool { return s != Stamp{} && s == now }

// SettledBy returns s if the file's last change came before t. Otherwise a
// second change could have fallen in the same tick of the clock.
func (s Stamp) SettledBy(t time.Time) Stamp {
	if s.changed >= t.UnixNano() {
		return Stamp{}
	}
	return s
}

func (s Stamp) String() string { return string(s.Append(make([]byte, 0, 80))) }

// Append adds what String gives.
func (s Stamp) Append(text []byte) []byte {
	for _, n := range []int64{s.size, s.modified, s.changed} {
		text = append(strconv.AppendInt(text, n, 10), ',')
	}
	return strconv.AppendInt(text, s.inode, 10)
}

// Parse reads what String wrote, and gives the zero Stamp for other text.
func Parse(text string) (s Stamp) {
	for _, into := range []*int64{&s.size, &s.modified, &s.changed, &s.inode} {
		var digits string
		var err error
		digits, text, _ = strings.Cut(text, ",")
		*into, err = strconv.ParseInt(digits, 10, 64)
		if err != nil {
			return Stamp{}
		}
	}
	return s
}
