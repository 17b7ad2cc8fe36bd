package digest

import (
	"os"
	"runtime/debug"
	"sync"
)

// Program tells one build of this program from another, since each may render
// differently. Versions do not do that between releases, so its file counts too.
func Program() Sum { return program() }

// program is worked out once, since fingerprints ask for it.
var program = sync.OnceValue(func() Sum {
	var m Mix
	if info, ok := debug.ReadBuildInfo(); ok {
		m.Text(info.String())
	}
	if name, err := os.Executable(); err == nil {
		if file, err := os.Stat(name); err == nil {
			m.Number(int(file.Size()), int(file.ModTime().UnixNano()))
		}
	}
	return m.Sum()
})
