//go:build unix

package main

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// published has the files of an output, without madness's own.
func published(t testing.TB, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	noError(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.HasPrefix(name, ".madness-") {
			raw, err := os.ReadFile(filepath.Join(dir, name))
			files[name] = string(raw)
			return err
		}
		return err
	}))
	return files
}

func writePosts(s site, title string) {
	noError(s.t, os.RemoveAll(s.path("posts")))
	for day := range 60 {
		s.write(fmt.Sprintf("posts/2020-%02d-%02d-%s.md", 1+day/20, 1+day%20, title), "# "+title+"\nText")
	}
}

// cleanBuild is what the output must come to, the user's own file included.
func cleanBuild(s site) map[string]string {
	s.run("-o", "clean")
	s.write("clean/CNAME", "mine")
	defer func() { noError(s.t, os.RemoveAll(s.path("clean"))) }()
	return published(s.t, s.path("clean"))
}

func TestKilledBuildIsRepaired(t *testing.T) {
	// Each build is killed once a file shows that it has come that far.
	for moment, sign := range map[string]string{
		"while rendering":  "public/.madness-staging/blog/2020/01/10/second",
		"while publishing": "public/blog/2020/01/01/second",
	} {
		t.Run(moment, func(t *testing.T) {
			s := newSite(t, "public/CNAME", "mine")
			writePosts(s, "first")
			s.run()
			before := published(t, s.path("public"))
			writePosts(s, "second")
			after := cleanBuild(s)

			build := s.command()
			noError(t, build.Start())
			ended := make(chan bool, 1)
			go func() { ended <- build.Wait() == nil }()
			for _, err := os.Stat(s.path(sign)); err != nil && len(ended) == 0; {
				_, err = os.Stat(s.path(sign))
			}
			_ = build.Process.Kill() // it may just have ended
			<-ended
			for name, text := range published(t, s.path("public")) {
				if text != before[name] && text != after[name] || text == "" {
					t.Errorf("%s is half written", name)
				}
			}

			writePosts(s, "third")
			s.run()
			if !maps.Equal(published(t, s.path("public")), cleanBuild(s)) {
				t.Error("the next build differs from a clean one")
			}
			if left, _ := filepath.Glob(s.path("public/.madness-*")); len(left) != 1 {
				t.Errorf("left behind: %v", left)
			}
		})
	}
}

func TestFullDiskChangesNothing(t *testing.T) {
	s := newSite(t, "public/CNAME", "mine")
	writePosts(s, "first")
	s.run()
	before := published(t, s.path("public"))
	writePosts(s, "second")

	// A limit on the size of files fails a write as a full disk does.
	limited := exec.Command("sh", "-c", "ulimit -f 8; exec madness")
	limited.Dir = s.dir
	if said, err := limited.CombinedOutput(); err == nil || !strings.Contains(string(said), "cannot write") {
		t.Fatalf("got %v: %s", err, said)
	}
	if !maps.Equal(published(t, s.path("public")), before) {
		t.Error("the failed build changed the output")
	}
	s.run()
	if !maps.Equal(published(t, s.path("public")), cleanBuild(s)) {
		t.Error("the next build differs from a clean one")
	}
}
