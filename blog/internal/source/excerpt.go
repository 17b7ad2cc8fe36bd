package source

import (
	"os"
	"strings"

	"madness/blog/internal/fault"
)

// Excerpts returns, for each of the sorted faults, the line that it is about, or "".
func (t *Tree) Excerpts(faults []fault.Fault) []string {
	const longest = 160
	excerpts := make([]string, len(faults))
	var read string
	var lines []string
	for i, f := range faults {
		if f.Line == 0 {
			continue
		}
		if f.File != read {
			read, lines = f.File, nil
			if info, err := os.Stat(t.Locate(f.File)); err == nil && info.Mode().IsRegular() && !t.Escapes(f.File) {
				text, _ := File{Disk: t.Locate(f.File)}.Text(new(fault.Log))
				lines = strings.Split(text, "\n")
			}
		}
		if f.Line <= len(lines) {
			excerpts[i] = strings.TrimSpace(lines[f.Line-1])
			if len(excerpts[i]) > longest {
				excerpts[i] = strings.ToValidUTF8(excerpts[i][:longest], "") + "…"
			}
		}
	}
	return excerpts
}
