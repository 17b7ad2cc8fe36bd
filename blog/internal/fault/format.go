package fault

import (
	"fmt"
	"strings"
)

// Format writes a fault for a terminal, with the line of source that it is about.
func (f Fault) Format(excerpt string) string {
	var out strings.Builder
	switch {
	case f.File == "":
		out.WriteString("madness")
	case f.Line == 0:
		out.WriteString(f.File)
	default:
		fmt.Fprintf(&out, "%s:%d", f.File, f.Line)
	}
	fmt.Fprintf(&out, ": %s: %s\n", f.Severity, f.Problem)
	if excerpt != "" {
		fmt.Fprintf(&out, "    %s\n", excerpt)
	}
	fmt.Fprintf(&out, "  %s", f.Remedy)
	// A file's own control characters must not steer the terminal.
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' && r != '\t' || 0x7F <= r && r <= 0x9F {
			return '\uFFFD'
		}
		return r
	}, out.String())
}
