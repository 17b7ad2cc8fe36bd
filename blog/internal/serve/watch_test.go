package serve

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/source"
)

// scarce is a system with only one watch to give.
type scarce struct{ watcher }

func (s scarce) Add(folder string) error {
	if len(s.WatchList()) > 0 {
		return syscall.ENOSPC
	}
	return s.watcher.Add(folder)
}

func TestPollingTakesOverWhenWatchesRunOut(t *testing.T) {
	root := source.RealPath(t.TempDir())
	if err := os.Mkdir(filepath.Join(root, "posts"), 0o777); err != nil {
		t.Fatal(err)
	}
	var said []fault.Fault
	s := &server{changed: map[string]bool{}}
	s.options.Report = func(_ *source.Tree, faults []fault.Fault) { said = append(said, faults...) }
	site, _ := load.Open(load.Options{Dir: root})
	s.latest.Store(&snapshot{site: site})
	if err := s.notices.start(s.matters, func(string) {}); err != nil {
		t.Fatal(err)
	}
	defer s.notices.stop()
	s.notices.watcher = scarce{s.notices.watcher}

	if !s.watch(s.latest.Load()) || s.watch(s.latest.Load()) {
		t.Error("the folders should be new once")
	}
	if len(said) != 1 || !strings.Contains(said[0].Format(""), "polling") {
		t.Errorf("it said %v", said)
	}
	for _, name := range []string{filepath.Join(root, "settings.yaml"), filepath.Join(root, "posts", "a.md")} {
		if err := os.WriteFile(name, nil, 0o666); err != nil {
			t.Fatal(err)
		}
		if changed := s.poller.changes(s.matters); !slices.Equal(changed, []string{name}) {
			t.Errorf("for %s it found %v", name, changed)
		}
	}
}
