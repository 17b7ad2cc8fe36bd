package serve

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"syscall"

	"github.com/fsnotify/fsnotify"

	"madness/blog/internal/source"
)

// notices has the system tell of changes. It watches folders rather than files,
// since an editor that saves by renaming replaces the file. Until it is
// started, it refuses every folder.
type notices struct {
	lock    sync.Mutex
	watcher watcher
	found   map[string]fs.FileInfo // what was at each path when its watch began

	// A watch stays with a folder that moves, and goes on giving the old path.
	moved names
}

type watcher interface {
	Add(folder string) error
	Remove(folder string) error
	WatchList() []string
	Close() error
}

func (n *notices) start(matters func(name string) bool, changed func(name string)) error {
	watcher, err := fsnotify.NewBufferedWatcher(1024)
	if err != nil {
		return err
	}
	n.watcher = watcher
	go func() {
		for event := range watcher.Events {
			if !matters(event.Name) {
				continue
			}
			if event.Has(fsnotify.Create | fsnotify.Remove | fsnotify.Rename) {
				n.moved.add(event.Name)
			}
			changed(event.Name)
		}
	}()
	go func() {
		for range watcher.Errors { // events were lost, so anything may have changed
			n.moved.add(everything)
			changed(everything)
		}
	}()
	return nil
}

func (n *notices) stop() {
	n.lock.Lock()
	defer n.lock.Unlock()
	n.release()
}

func (n *notices) release() {
	if n.watcher != nil {
		source.Done(n.watcher)
	}
	n.watcher, n.found = nil, nil
}

// watch makes the sorted folders the watched ones, as far as it can. If watches
// run out, it gives them all back and sfound.
func (n *notices) watch(folders []string) (added, refused []string, err error) {
	n.lock.Lock()
	defer n.lock.Unlock()
	if n.watcher == nil {
		return nil, folders, nil
	}
	kept := n.dropAllBut(folders)
	found := map[string]fs.FileInfo{}
	for _, folder := range folders {
		if kept[folder] {
			found[folder] = n.found[folder]
			continue
		}
		found[folder], _ = os.Stat(folder) // if it is missing, it is refused below
		err := n.watcher.Add(folder)
		if ranOut(err) {
			n.release()
			return nil, folders, err
		}
	}
	// Only the list tells: adding a folder that is watched by another path succeeds, and does nothing.
	watched := setOf(n.watcher.WatchList())
	for _, folder := range folders {
		if !watched[folder] {
			refused = append(refused, folder)
		} else if !kept[folder] {
			added = append(added, folder)
		}
	}
	n.found = found
	return added, refused, nil
}

// dropAllBut keeps the watches that are wanted and still where they were.
func (n *notices) dropAllBut(folders []string) (kept map[string]bool) {
	moved := n.moved.take()
	kept = map[string]bool{}
	for _, folder := range n.watcher.WatchList() {
		_, wanted := slices.BinarySearch(folders, folder)
		if wanted && !covers(moved, folder) {
			kept[folder] = true
		} else {
			_ = n.watcher.Remove(folder) // it went with its folder
		}
	}
	return kept
}

// replaced returns the folders that moved with one above all that is watched.
func (n *notices) replaced() (folders []string) {
	n.lock.Lock()
	defer n.lock.Unlock()
	for folder, before := range n.found {
		if n.found[filepath.Dir(folder)] != nil || before == nil {
			continue
		}
		now, _ := os.Stat(folder)
		if !os.SameFile(before, now) {
			n.moved.add(folder)
			folders = append(folders, folder)
		}
	}
	return folders
}

func ranOut(err error) bool {
	limits := []error{syscall.ENOSPC, syscall.EMFILE, syscall.ENFILE, syscall.ENOMEM}
	return slices.ContainsFunc(limits, func(limit error) bool { return errors.Is(err, limit) })
}
