package serve

import (
	"context"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"

	"madness/blog/internal/config"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// settle is how long an editor gets to finish saving.
const settle = 10 * time.Millisecond

// follow notes changes until the context ends. It watches folders rather than
// files, since an editor that saves by renaming replaces the file.
func (s *server) follow(ctx context.Context) {
	quiet := time.AfterFunc(settle, func() { s.current() })
	defer quiet.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case event := <-s.watcher.Events:
			if s.matters(event) {
				s.noteSaving(event.Name)
				quiet.Reset(settle)
			}
		case err := <-s.watcher.Errors: // events were lost, so anything may have changed
			if err == nil { // the watcher is closed
				return
			}
			for _, tree := range s.latest.Load().trees() {
				s.note(append(tree.Folders(), tree.Root())...)
			}
			quiet.Reset(settle)
		}
	}
}

func (s *server) matters(event fsnotify.Event) bool {
	if source.IsLitter(filepath.Base(event.Name)) {
		return false
	}
	return slices.ContainsFunc(s.latest.Load().trees(), func(tree *source.Tree) bool {
		return slices.Contains(config.FileNames(), filepath.Base(event.Name)) || slices.Contains(tree.Links(), event.Name) ||
			slices.ContainsFunc(tree.Folders(), func(folder string) bool {
				return source.Within(folder, event.Name) || source.Within(event.Name, folder)
			})
	})
}

func (s *server) note(names ...string) {
	s.noting.Lock()
	defer s.noting.Unlock()
	for _, name := range names {
		s.changed[name] = true
	}
}

func (s *server) noteSaving(name string) {
	s.noting.Lock()
	defer s.noting.Unlock()
	s.changed[name], s.settled = true, time.Now().Add(settle)
}

// takeChanges waits for a save to finish, or a request in the middle of it
// would load the site twice. A file that never rests does not hold it up long.
func (s *server) takeChanges() map[string]bool {
	s.noting.Lock()
	defer s.noting.Unlock()
	for latest := time.Now().Add(10 * settle); time.Now().Before(s.settled) && s.settled.Before(latest); {
		wait := time.Until(s.settled)
		s.noting.Unlock()
		time.Sleep(wait)
		s.noting.Lock()
	}
	changed := s.changed
	s.changed = map[string]bool{}
	return changed
}

// current returns the site with every change so far, so no request is ever
// answered from a stale one.
func (s *server) current() *snapshot {
	s.loading.Lock()
	defer s.loading.Unlock()
	for {
		if changed := s.takeChanges(); len(changed) == 0 || !s.reload(changed) {
			return s.latest.Load()
		}
	}
}

// reload reports whether it found new folders, which need another look: their
// files may have changed before they were watched.
func (s *server) reload(changed map[string]bool) (foundFolders bool) {
	last := s.latest.Load()
	defer fault.Recover("", func(f fault.Fault) { s.report(last, []fault.Fault{f}) })
	next := take(s.options, last, changed)
	s.latest.Store(next)
	s.report(next, next.faults())
	// A file that an editor made and removed again is none of the site's.
	stylesOnly := last.plan != nil && last.working == last.plan && next.working == next.plan &&
		!slices.ContainsFunc(slices.Collect(maps.Keys(changed)), func(name string) bool {
			return !strings.HasSuffix(name, ".css") && (exists(name) || last.had(name))
		})
	s.browsers.tell(next.version, stylesOnly)
	return s.watch(next)
}

func (s *server) watch(site *snapshot) (added bool) {
	watched := map[string]bool{}
	for _, folder := range s.watcher.WatchList() {
		watched[folder] = true
	}
	for _, tree := range site.trees() {
		folders := append(slices.Clone(tree.Visited()), tree.Root())
		// A folder that does not exist yet will appear in its parent.
		for _, name := range slices.Concat(tree.Folders(), tree.Links()) {
			for parent := filepath.Dir(name); parent != tree.Root() && source.Within(tree.Root(), parent); parent = filepath.Dir(parent) {
				folders = append(folders, parent)
			}
		}
		for _, folder := range folders {
			if watched[folder] || !exists(folder) {
				continue
			}
			if err := s.watcher.Add(folder); err != nil {
				s.report(site, append(site.faults(), fault.Place{File: folder}.Warning("cannot watch this folder: "+err.Error(), "raise the system's limit on watched files")))
				continue
			}
			watched[folder], added = true, true
			s.note(folder)
		}
	}
	return added
}

func exists(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}
