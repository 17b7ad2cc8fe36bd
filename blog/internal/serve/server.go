package serve

import (
	"context"
	"errors"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/fsnotify/fsnotify"

	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/plan"
	"madness/blog/internal/source"
)

// Options says what to serve.
type Options struct {
	Load load.Options
	Plan plan.Options

	Ready  func(url string)                  // called once, before the first request is answered
	Report func(*source.Tree, []fault.Fault) // called with the faults that are new
}

// ownPath holds all that the preview adds to a site.
const ownPath = "/_madness/"

type server struct {
	options  Options
	watcher  *fsnotify.Watcher
	browsers browsers

	latest  atomic.Pointer[snapshot]
	loading sync.Mutex

	noting  sync.Mutex
	changed map[string]bool // since the latest snapshot
	settled time.Time       // when the last of them can be taken as complete

	reporting sync.Mutex
	reported  []fault.Fault
}

// Run serves until the context ends, and closes the listener. No fault of the site stops it.
func Run(ctx context.Context, listener net.Listener, options Options) error {
	defer source.Done(listener)
	watcher, err := fsnotify.NewBufferedWatcher(1024)
	if err != nil {
		return err
	}
	defer source.Done(watcher)
	s := &server{options: options, watcher: watcher, changed: map[string]bool{}}
	site, _ := load.Open(options.Load) // for the folders to watch; reloading reports its faults
	s.latest.Store(&snapshot{site: site})
	s.watch(s.latest.Load())
	s.note(site.Tree.Root())
	first := s.current()
	go s.follow(ctx)
	options.Ready("http://" + listener.Addr().String() + first.site.Settings.Base.Link("/"))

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
	if s.reported = faults; len(fresh) > 0 {
		s.options.Report(site.site.Tree, fresh)
	}
}

func (s *server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	switch own, isOwn := strings.CutPrefix(r.URL.Path, ownPath); {
	case !isLoopback(r.Host):
		// Or any web page could read the drafts, by pointing a name of its own here.
		http.Error(w, "the preview answers only to localhost", http.StatusForbidden)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		http.Error(w, "the preview is read-only", http.StatusMethodNotAllowed)
	case r.URL.Path+"/" == ownPath:
		http.Redirect(w, r, ownPath, http.StatusFound)
	case !isOwn:
		site := s.current()
		s.serveSite(w, r, site, site.working)
	case own == "events":
		s.browsers.ServeHTTP(w, r)
	case own == "live.js":
		http.ServeFileFS(w, r, ownFiles, own)
	default:
		s.serveBoard(w, r, s.current(), own)
	}
}

func isLoopback(host string) bool {
	name := strings.ToLower((&url.URL{Host: host}).Hostname())
	return name == "localhost" || strings.HasSuffix(name, ".localhost") || net.ParseIP(name).IsLoopback()
}
