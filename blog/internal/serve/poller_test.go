package serve

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestPollerSeesASaveThatLeavesTheSameMarks(t *testing.T) {
	folder := t.TempDir()
	name := filepath.Join(folder, "a.md")
	save := func(text string) {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	all := func(string) bool { return true }
	var p poller
	p.watch([]string{folder})
	save("one")
	p.changes(all)
	first := p.folders[folder][name]

	save("two")
	if _, differs := first.again(name, first.marks, false); !differs {
		t.Error("it missed the second save")
	}
	if changed := p.changes(all); !slices.Equal(changed, []string{name}) {
		t.Errorf("it found %v", changed)
	}
	if changed := p.changes(all); changed != nil {
		t.Errorf("nothing changed, and it found %v", changed)
	}
}
