//go:build unix

// Compare is "make bench": it times madness beside Hugo, on one blog that is
// written for both. docs/performance.md has the method.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"
)

const rounds = 3

func main() {
	posts := flag.Int("posts", 10_000, "the size of the blog")
	flag.Parse()
	log.SetFlags(0)
	if _, err := exec.LookPath("hugo"); err != nil || flag.NArg() != 1 || *posts < 10 {
		log.Fatal("usage: compare [-posts N] MADNESS, with hugo installed")
	}
	if err := compare(flag.Arg(0), *posts); err != nil {
		log.Fatal(err)
	}
	if err := comparePhotos(flag.Arg(0)); err != nil {
		log.Fatal(err)
	}
}

// cost is that of one run.
type cost struct {
	time      time.Duration
	megabytes int64
}

// trial runs programs until one fails.
type trial struct {
	names []string
	costs map[string][]cost
	err   error
}

func (t *trial) run(name, dir, program string, arguments ...string) {
	if t.err != nil {
		return
	}
	command := exec.Command(program, arguments...)
	command.Dir, command.Stderr = dir, os.Stderr
	command.Env = append(os.Environ(), "HOME="+cacheIn(dir), "XDG_CACHE_HOME="+cacheIn(dir))
	started := time.Now()
	t.err = command.Run()
	if t.err != nil {
		return
	}
	peak := command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss >> 10
	if runtime.GOOS == "darwin" { // it counts bytes
		peak >>= 10
	}
	if t.costs[name] == nil {
		t.names = append(t.names, name)
	}
	t.costs[name] = append(t.costs[name], cost{time.Since(started), peak})
}

// cacheIn is where programs keep their caches while they work on a site, so that a cold run can be without.
func cacheIn(site string) string { return filepath.Join(site, ".cache") }

func (t *trial) runCold(name, dir, program string, arguments ...string) {
	t.err = errors.Join(t.err, os.RemoveAll(filepath.Join(dir, "public")), os.RemoveAll(cacheIn(dir)))
	t.run(name, dir, program, arguments...)
}

// runBuilds builds a site from nothing, then again, and then with one post edited.
func (t *trial) runBuilds(site, madness, edited string) {
	t.runCold("cold build", site, madness, "-q")
	t.run("no change", site, madness, "-q")
	text, err := os.ReadFile(edited)
	t.err = errors.Join(t.err, err, os.WriteFile(edited, append(text, "\nAn afterthought.\n"...), 0o666))
	t.run("one post edited", site, madness, "-q")
}

func (t *trial) median(name string) cost {
	return slices.SortedFunc(slices.Values(t.costs[name]), func(a, b cost) int {
		return int(a.time - b.time)
	})[len(t.costs[name])/2]
}

func compare(madness string, posts int) (err error) {
	madness, err = filepath.Abs(madness)
	if err != nil {
		return err
	}
	// In memory if possible, since a disk's noise can exceed the differences.
	work, err := os.MkdirTemp("/dev/shm", "compare")
	if err != nil {
		work, err = os.MkdirTemp("", "compare")
		if err != nil {
			return err
		}
	}
	defer func() { err = errors.Join(err, os.RemoveAll(work)) }()
	ours := filepath.Join(work, "large", "madness")
	theirs := filepath.Join(work, "large", "hugo")
	small := filepath.Join(work, "small", "madness")
	t := &trial{costs: map[string][]cost{},
		err: errors.Join(writeTwins(filepath.Dir(ours), posts), writeTwins(filepath.Dir(small), posts/10))}

	edited := filepath.Join(ours, "posts", fileName(posts/2))
	turns := rounds
	if posts <= 10_000 {
		turns = 3 * rounds // short runs scatter more
	}
	for range turns {
		t.runCold("Hugo", theirs, "hugo", "--quiet")
		t.runCold(":index :tags", ours, madness, "-q", ":index", ":tags")
		t.runBuilds(ours, madness, edited)
		t.run("one fragment", ours, madness, "fragment", edited)
		t.runCold("a tenth of the posts", small, madness, "-q")
	}
	if t.err != nil {
		return t.err
	}
	fmt.Printf("%d posts, the median of %d runs\nmadness wrote %s, Hugo %s\n", posts, turns, volume(ours),
		volume(theirs))
	for _, name := range t.names {
		c := t.median(name)
		fmt.Printf("%-22s %7.3f s %6d MB %7.1fx\n", name, c.time.Seconds(), c.megabytes,
			float64(t.median("Hugo").time)/float64(c.time))
	}
	return errors.Join(measureOrdinary(madness, work), compareSearch(madness, work))
}

// volume shows that both did the same work.
func volume(site string) string {
	files, bytes := 0, int64(0)
	err := filepath.WalkDir(filepath.Join(site, "public"), func(name string, entry fs.DirEntry, err error) error {
		if ext := filepath.Ext(name); err != nil || ext != ".html" && ext != ".xml" {
			return err
		}
		info, err := entry.Info()
		if err == nil {
			files, bytes = files+1, bytes+info.Size()
		}
		return err
	})
	if err != nil {
		return err.Error()
	}
	return fmt.Sprintf("%d files (%d MB)", files, bytes>>20)
}
