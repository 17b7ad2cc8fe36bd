package serve

import (
	"context"
	"errors"
	"math"
	"net"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/plan"
	"madness/blog/internal/source"
)

// Options says what to serve.
type Options struct {
	Load load.Options
	Plan plan.Options
	Host string // what the listener was asked to listen on
	Poll bool   // whether to do without the system's notices of changes

	Ready  func(url string)                  // called once, before the first request is answered
	Report func(*source.Tree, []fault.Fault) // called with the faults that are new
}

// ownPath holds all that the preview adds to a site.
const ownPath = "/_madness/"

type server struct {
	options  Options
	hosts    hosts
	notices  notices
	poller   poller
	browsers browsers

	latest  atomic.Pointer[snapshot]
	loading sync.Mutex

	noting  sync.Mutex
	changed map[string]bool // since the latest snapshot
	settled time.Time       // when the last of them can be taken as complete
	quiet   *time.Timer     // loads the site then

	reporting sync.Mutex
	reported  []fault.Fault
}

// Run serves until the context ends, and closes the listener. No fault of the site stops it.
func Run(ctx context.Context, listener net.Listener, options Options) error {
	defer source.Done(listener)
	s := &server{options: options, changed: map[string]bool{}, hosts: hostsOf(listener, options.Host)}
	s.quiet = time.AfterFunc(math.MaxInt64, func() { s.current() })
	defer s.quiet.Stop()
	site, _ := load.Open(options.Load) // for the folders to watch; reloading reports its faults
	s.latest.Store(&snapshot{site: site})
	if !options.Poll {
		err := s.notices.start(s.matters, s.noteSaving)
		if err != nil {
			s.warnOfPolling(s.latest.Load(), err)
		}
		defer s.notices.stop()
	}
	s.loading.Lock()
	s.watch(s.latest.Load())
	s.loading.Unlock()
	s.note(everything)
	home := s.current().site.Settings.Base.Link("/")
	polling, stopPolling := context.WithCancel(ctx)
	defer stopPolling()
	go s.poll(polling)
	if s.hosts.isShared() {
		s.tell(s.latest.Load(), s.hosts.warning(home))
	}
	options.Ready(s.hosts.origin() + home)

	web := &http.Server{Handler: s, ReadHeaderTimeout: 10 * time.Second}
	defer context.AfterFunc(ctx, func() { _ = web.Close() })()
	if err := web.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func (s *server) report(site *snapshot, faults []fault.Fault) {
	s.reporting.Lock()
	defer s.reporting.Unlock()
	fresh := slices.DeleteFunc(slices.Clone(faults), func(f fault.Fault) bool { return slices.Contains(s.reported, f) })
	s.reported = faults
	if len(fresh) > 0 {
		s.options.Report(site.site.Tree, fresh)
	}
}

// tell reports what is about the preview itself, and so is said only once.
func (s *server) tell(site *snapshot, f fault.Fault) {
	s.reporting.Lock()
	defer s.reporting.Unlock()
	s.options.Report(site.site.Tree, []fault.Fault{f})
}

func (s *server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	switch own, isOwn := strings.CutPrefix(r.URL.Path, ownPath); {
	case !s.hosts.allow(r.Host):
		// Or any web page could read the drafts, by pointing a name of its own here.
		http.Error(w, "the preview does not answer to this name; use the address that it printed", http.StatusForbidden)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		http.Error(w, "the preview is read-only", http.StatusMethodNotAllowed)
	case r.URL.Path+"/" == ownPath:
		http.Redirect(w, r, ownPath, http.StatusFound)
	case !isOwn:
		site := s.current()
		s.serveSite(w, r, site, site.working)
	case own == "events":
		s.browsers.ServeHTTP(w, r)
	case own == "live.js", own == "reading.js":
		http.ServeFileFS(w, r, ownFiles, own)
	default:
		s.serveBoard(w, r, s.current(), own)
	}
}
