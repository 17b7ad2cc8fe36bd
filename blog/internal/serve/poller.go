package serve

import (
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/zeebo/xxh3"

	"madness/blog/internal/source"
	"madness/blog/internal/stamp"
)

// coarsestTick is the longest that a file system's clock stands still.
const coarsestTick = 2 * time.Second

// poller finds changes by comparing folders with how they were.
type poller struct {
	lock    sync.Mutex
	folders map[string]listing
}

// listing is a folder's entries, by place on disk. It is nil if the folder cannot be read.
type listing map[string]entry

type entry struct {
	marks marks
	// A second save in one tick leaves the same marks, so until then the content is compared too.
	doubtUntil time.Time
	content    uint64
}

type marks struct {
	mode           fs.FileMode
	size, modified int64
	stamp          stamp.Stamp
}

// watch makes these folders the polled ones, and returns those that are new.
func (p *poller) watch(folders []string) (added []string) {
	p.lock.Lock()
	defer p.lock.Unlock()
	next := make(map[string]listing, len(folders))
	for _, folder := range folders {
		entries, known := p.folders[folder]
		if !known {
			entries, _ = list(folder, nil, func(string) bool { return true })
			added = append(added, folder)
		}
		next[folder] = entries
	}
	p.folders = next
	return added
}

// changes returns what came, went or changed since the last look.
func (p *poller) changes(matters func(name string) bool) (all []string) {
	p.lock.Lock()
	defer p.lock.Unlock()
	for folder, before := range p.folders {
		now, changed := list(folder, before, matters)
		p.folders[folder] = now
		all = append(all, changed...)
	}
	return all
}

func list(folder string, before listing, matters func(name string) bool) (now listing, changed []string) {
	note := func(name string) {
		if matters(name) {
			changed = append(changed, name)
		}
	}
	found, err := os.ReadDir(folder)
	if err == nil {
		now = make(listing, len(found))
	} else {
		found = nil
	}
	if (now == nil) != (before == nil) {
		note(folder)
	}
	for _, one := range found {
		name := filepath.Join(folder, one.Name())
		last, known := before[name]
		next, differs := last.again(name, marksOf(name, one), before == nil)
		now[name] = next
		if differs || !known {
			note(name)
		}
	}
	for name := range before {
		if _, stays := now[name]; !stays {
			note(name)
		}
	}
	return now, changed
}

// again returns the entry as it is now, and whether that differs.
func (e entry) again(name string, now marks, isFirstLook bool) (entry, bool) {
	next := entry{marks: now}
	isRecent := time.Since(time.Unix(0, now.modified)) < coarsestTick
	switch {
	case !now.mode.IsRegular() || now.size > source.MaxSize:
	case now != e.marks && (isRecent || !isFirstLook): // another machine's clock may be far behind
		next.doubtUntil, next.content = time.Now().Add(coarsestTick), contentOf(name)
	case now == e.marks && !e.doubtUntil.IsZero():
		if time.Now().Before(e.doubtUntil) {
			next.doubtUntil = e.doubtUntil
		}
		next.content = contentOf(name)
		return next, next.content != e.content
	}
	return next, now != e.marks
}

// marksOf leaves out a folder's time, which litter changes too.
func marksOf(name string, found fs.DirEntry) marks {
	if found.IsDir() {
		return marks{mode: fs.ModeDir}
	}
	info, err := found.Info()
	if err != nil {
		return marks{mode: fs.ModeIrregular}
	}
	stamped, _ := stamp.Of(name)
	return marks{info.Mode(), info.Size(), info.ModTime().UnixNano(), stamped}
}

func contentOf(name string) uint64 {
	sum := xxh3.New()
	_ = source.File{Disk: name}.CopyTo(sum) // what cannot be read differs from what could
	return sum.Sum64()
}
