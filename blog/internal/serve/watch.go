package serve

import (
	"context"
	"time"

	"madness/blog/internal/fault"
)

// pollPause is the least time between two looks at what is polled.
const pollPause = 200 * time.Millisecond

// watch follows a site's folders: by the system's notices where it can, and
// the rest by polling. It reports whether it found new folders, which need
// another look: their files may have changed before they were followed.
func (s *server) watch(site *snapshot) (foundFolders bool) {
	added, refused, err := s.notices.watch(site.folders())
	if err != nil {
		s.warnOfPolling(site, err)
	}
	added = append(added, s.poller.watch(refused)...)
	s.note(added...)
	return len(added) > 0
}

func (s *server) warnOfPolling(site *snapshot, why error) {
	s.tell(site, fault.Place{}.Warning(
		"the system can watch no more folders ("+why.Error()+"), so changes are found by polling",
		"raise its limit on watched or open files, or ask for this with --poll"))
}

// poll notes the changes that no notice tells of, until the context ends.
func (s *server) poll(ctx context.Context) {
	for pause := pollPause; ; {
		select {
		case <-ctx.Done():
			return
		case <-time.After(pause):
		}
		start := time.Now()
		for _, name := range append(s.notices.replaced(), s.poller.changes(s.matters)...) {
			s.noteSaving(name)
		}
		// A large or distant site must not keep the machine busy.
		pause = max(pollPause, 5*time.Since(start))
	}
}

func (s *server) matters(name string) bool { return s.latest.Load().dependsOn(name) }
