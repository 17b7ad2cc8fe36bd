package output

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
)

var errOpen = errors.New("the file is open")

// windowsLike refuses each change until it has been tried so many times.
type windowsLike struct {
	refusals int
	err      error
	tried    map[string]int
	slept    time.Duration
}

func (w *windowsLike) system() system {
	guard := func(change func(string) error) func(string) error {
		return func(name string) error {
			w.tried[name]++
			if w.tried[name] <= w.refusals {
				return w.err
			}
			delete(w.tried, name)
			return change(name)
		}
	}
	return system{
		Rename: func(from, to string) error {
			return guard(func(to string) error { return os.Rename(from, to) })(to)
		},
		Remove:    guard(os.Remove),
		RemoveAll: guard(os.RemoveAll),
		InUse:     func(err error) bool { return errors.Is(err, errOpen) },
		Sleep:     func(pause time.Duration) { w.slept += pause },
	}
}

// publish makes the files, each holding text, all that madness has in dir.
func (w *windowsLike) publish(t *testing.T, dir, text string, names ...string) error {
	t.Helper()
	f, err := Open(dir, dir, nil, new(fault.Log))
	if err != nil {
		t.Fatal(err)
	}
	w.tried, f.disk.system = map[string]int{}, w.system()
	for _, name := range names {
		err = errors.Join(err, f.Stage(name, func(w io.Writer) error {
			_, err := io.WriteString(w, text)
			return err
		}))
	}
	stale := f.Unplanned(func(name string) bool { _, planned := f.staged[name]; return planned })
	_, _, failed := f.Commit(stale, digest.Of)
	return errors.Join(err, failed, f.Close())
}

func listing(dir string) (all string) {
	names, _ := filepath.Glob(filepath.Join(dir, "*"))
	for _, name := range names {
		text, _ := os.ReadFile(name) // a folder has none
		all += fmt.Sprintf("%s=%.3s ", filepath.Base(name), text)
	}
	return strings.Replace(all, manifestName+"=mad ", "", 1)
}

func TestOpenFilesAreWaitedFor(t *testing.T) {
	dir, busy := t.TempDir(), &windowsLike{refusals: 5, err: errOpen}
	large := strings.Repeat("two", mostHeld) // it reaches the disk even when unchanged
	err := errors.Join(busy.publish(t, dir, "one", "a", "old/b"),
		busy.publish(t, dir, large, "a", "c"),
		busy.publish(t, dir, large, "a", "c"))
	if got := listing(dir); err != nil || got != "a=two c=two " {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestFilesThatStayOpenEndTheBuild(t *testing.T) {
	dir, free, stuck := t.TempDir(), new(windowsLike), &windowsLike{refusals: 1 << 30, err: errOpen}
	names := strings.Split("abcdefghijklmnopqrstuvwxyz", "")
	if err := free.publish(t, dir, "one", names...); err != nil {
		t.Fatal(err)
	}
	err := stuck.publish(t, dir, "two", names...)
	if err == nil || !strings.Contains(err.Error(), "another program has this open") {
		t.Errorf("got %v", err)
	}
	if stuck.slept < waitForOne || stuck.slept > waitForAll+time.Second {
		t.Errorf("it waited for %v", stuck.slept)
	}
	err = free.publish(t, dir, "two", "a")
	if got := listing(dir); err != nil || got != "a=two " {
		t.Errorf("the next build gave %q, %v", got, err)
	}
}

func TestOtherFailuresAreNotWaitedFor(t *testing.T) {
	broken := &windowsLike{refusals: 1, err: errors.New("the disk is gone")}
	if err := broken.publish(t, t.TempDir(), "one", "a"); !errors.Is(err, broken.err) || broken.slept > 0 {
		t.Errorf("got %v after %v", err, broken.slept)
	}
}
