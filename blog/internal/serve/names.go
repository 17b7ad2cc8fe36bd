package serve

import (
	"path/filepath"
	"strings"
	"sync"
)

// everything is the name of the folder that holds all others.
const everything = ""

// names collects places on disk, from any goroutine.
type names struct {
	lock sync.Mutex
	set  map[string]bool
}

func (n *names) add(name string) {
	n.lock.Lock()
	defer n.lock.Unlock()
	if n.set == nil {
		n.set = map[string]bool{}
	}
	n.set[name] = true
}

func (n *names) take() map[string]bool {
	n.lock.Lock()
	defer n.lock.Unlock()
	set := n.set
	n.set = nil
	return set
}

func setOf(list []string) map[string]bool {
	set := make(map[string]bool, len(list))
	for _, name := range list {
		set[name] = true
	}
	return set
}

// covers reports whether a set holds a name, or a folder that it lies in.
func covers(set map[string]bool, name string) bool {
	for name != everything && !set[name] {
		name = name[:max(strings.LastIndexByte(name, filepath.Separator), 0)]
	}
	return set[name]
}
