package serve

import (
	"fmt"
	"net/http"
	"sync"
)

// browsers tells open pages of changes, as server-sent events.
type browsers struct {
	lock    sync.Mutex
	version string
	reloads int           // how many versions changed more than stylesheets
	next    chan struct{} // closed by the next change
}

func (b *browsers) tell(version string, stylesOnly bool) {
	b.lock.Lock()
	defer b.lock.Unlock()
	b.version = version
	if !stylesOnly {
		b.reloads++
	}
	if b.next != nil {
		close(b.next)
	}
	b.next = make(chan struct{})
}

func (b *browsers) state() (version string, reloads int, next <-chan struct{}) {
	b.lock.Lock()
	defer b.lock.Unlock()
	return b.version, b.reloads, b.next
}

// ServeHTTP reloads at once a page whose version is behind, as after a restart.
func (b *browsers) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	send := func(event string) bool {
		_, err := fmt.Fprint(w, event)
		return err == nil && http.NewResponseController(w).Flush() == nil
	}
	version, seen, next := b.state()
	first := "retry: 500\n\n"
	if known := r.URL.Query().Get("version"); known != "" && known != version {
		first += "data: reload " + version + "\n\n"
	}
	for ok := send(first); ok; {
		select {
		case <-r.Context().Done():
			return
		case <-next:
		}
		action, before := "styles", seen
		version, seen, next = b.state()
		if seen != before {
			action = "reload"
		}
		ok = send("data: " + action + " " + version + "\n\n")
	}
}
