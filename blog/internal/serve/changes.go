package serve

import (
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"madness/blog/internal/fault"
)

const (
	// settle is how long an editor gets to finish saving.
	settle = 10 * time.Millisecond
	// mostLooks keeps folders that never rest from holding up a request.
	mostLooks = 4
)

func (s *server) note(names ...string) {
	s.noting.Lock()
	defer s.noting.Unlock()
	for _, name := range names {
		s.changed[name] = true
	}
}

// noteSaving has the site loaded again once the disk is quiet.
func (s *server) noteSaving(name string) {
	s.noting.Lock()
	defer s.noting.Unlock()
	s.changed[name], s.settled = true, time.Now().Add(settle)
	s.quiet.Reset(settle)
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

// current returns the site with every change that has been seen so far.
func (s *server) current() *snapshot {
	s.loading.Lock()
	defer s.loading.Unlock()
	for range mostLooks {
		changed := s.takeChanges()
		if len(changed) == 0 {
			return s.latest.Load()
		}
		s.reload(changed)
		foundFolders := s.watch(s.latest.Load())
		if !foundFolders {
			return s.latest.Load()
		}
	}
	s.quiet.Reset(settle)
	return s.latest.Load()
}

func (s *server) reload(changed map[string]bool) {
	last := s.latest.Load()
	defer fault.Recover("", func(f fault.Fault) { s.report(last, []fault.Fault{f}) })
	next := take(s.options, last, changed)
	s.latest.Store(next)
	s.report(next, next.faults())
	// A file that an editor made and removed again is none of the site's.
	stylesOnly := last.plan != nil && last.working == last.plan && next.working == next.plan &&
		!slices.ContainsFunc(slices.Collect(maps.Keys(changed)), func(name string) bool {
			return name == everything || !strings.HasSuffix(name, ".css") && (exists(name) || last.had(name))
		})
	s.browsers.tell(next.version, stylesOnly)
}

func exists(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}
