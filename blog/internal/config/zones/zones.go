// Package zones holds the IANA time zone database, which is in the public
// domain. The time package would prefer a machine's own files, and those differ.
package zones

import (
	_ "embed" // for the table
	"iter"
	"strconv"
	"strings"
	"time"
)

// table has, for each zone, a line "SIZE NAME NAME…" and then SIZE bytes of TZif.
//
//go:generate go run madness/blog/internal/tools/zones zones.bin
//go:embed zones.bin
var table string

// Find returns the zone with a name such as Europe/Budapest, in any case, or nil.
func Find(name string) *time.Location {
	if name == "" || strings.EqualFold(name, "UTC") {
		return time.UTC
	}
	name = strings.TrimPrefix(name, "posix/") // some systems have every zone there too
	for known, rules := range all() {
		if strings.EqualFold(known, name) {
			zone, _ := time.LoadLocationFromTZData(known, []byte(rules)) // a test loads each
			return zone
		}
	}
	return nil
}

// all yields each name with its rules.
func all() iter.Seq2[string, string] {
	return func(yield func(name, rules string) bool) {
		for rest := table; rest != ""; {
			line, after, _ := strings.Cut(rest, "\n")
			digits, names, _ := strings.Cut(line, " ")
			size, _ := strconv.Atoi(digits) // a test loads each
			for name := range strings.SplitSeq(names, " ") {
				if !yield(name, after[:size]) {
					return
				}
			}
			rest = after[size:]
		}
	}
}
