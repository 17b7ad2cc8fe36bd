package blog_test

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"madness/blog"
)

// builtSite is a site that has been built once, beside files of the user's own.
func builtSite(t *testing.T) (site, out folder) {
	site, out = folder(t.TempDir()), folder(t.TempDir())
	for day := 1; day <= 3; day++ {
		site.write(t, fmt.Sprintf("posts/2020-01-%02d-p.md", day), fmt.Sprintf("# Post %d\nText", day))
	}
	addForeign(t, out)
	site.build(t, out)
	return site, out
}

func addForeign(t *testing.T, out folder) {
	for _, name := range []string{"CNAME", ".git/HEAD", "blog/2020/01/01/mine.txt"} {
		out.write(t, name, "mine")
	}
}

func wantClean(t *testing.T, site, out folder) {
	t.Helper()
	clean := folder(t.TempDir())
	addForeign(t, clean)
	site.build(t, clean)
	site.build(t, out)
	wantSame(t, out.contents(t), clean.contents(t))
}

func TestFailedRenderChangesNothing(t *testing.T) {
	site, out := builtSite(t)
	before := out.contents(t)
	site.write(t, "posts/2021-01-01-new.md", "# New")
	for _, render := range []func(io.Writer) error{
		func(w io.Writer) error {
			_, err := w.Write(make([]byte, 1<<20))
			return errors.Join(err, errors.New("out of ink"))
		},
		func(io.Writer) error { panic("out of ink") },
	} {
		plan := site.plan(t)
		plan.Add("/big.bin", render)
		if _, err := plan.Write(blog.WriteOptions{Dir: string(out)}); err == nil || !strings.Contains(err.Error(), "out of ink") {
			t.Fatalf("got %v", err)
		}
		wantSame(t, out.contents(t), before)
	}
	wantClean(t, site, out)
}

func TestSecondBuildAtOnceIsRefused(t *testing.T) {
	site, out := builtSite(t)
	first, second := site.plan(t), site.plan(t)
	var refusal error
	first.Add("/slow.txt", func(io.Writer) error {
		_, refusal = second.Write(blog.WriteOptions{Dir: string(out)})
		return nil
	})
	_, err := first.Write(blog.WriteOptions{Dir: string(out)})
	check(t, err)
	if refusal == nil || !strings.Contains(refusal.Error(), "another build is writing") {
		t.Errorf("got %v", refusal)
	}
	wantClean(t, site, out)
}

func TestDamagedManifestCostsOnlyTime(t *testing.T) {
	site, out := builtSite(t)
	const manifest = ".madness-manifest"
	good := out.read(t, manifest)
	damaged := []string{"", good[:len(good)/2], "\x00\xff", strings.ReplaceAll(good, `"index.html"`, `"CNAME"`), strings.Replace(good, " 1\n", " 99\n", 1)}
	random := rand.New(rand.NewPCG(1, 1))
	for range 10 {
		at := random.IntN(len(good))
		damaged = append(damaged, good[:at]+string(rune(random.IntN(128)))+good[at+1:])
	}
	for _, text := range damaged {
		out.write(t, manifest, text)
		if report := site.build(t, out); len(report.Written)+len(report.Removed) > 0 {
			t.Fatalf("%q\nmade it write %v and remove %v", text, report.Written, report.Removed)
		}
	}

	// The lines that are whole still tell what is stale.
	out.write(t, manifest, good[:len(good)-10])
	check(t, os.Remove(site.path("posts/2020-01-01-p.md")))
	wantClean(t, site, out)
}

func TestManifestThatLeavesTheOutputDeletesNothing(t *testing.T) {
	site, out := builtSite(t)
	out.write(t, "../precious", "mine")
	out.write(t, ".madness-manifest", strings.Replace(out.read(t, ".madness-manifest"), `"index.html"`, `"../precious"`, 1))
	check(t, os.Remove(site.path("posts/2020-01-01-p.md")))
	if report := site.build(t, out); len(report.Removed) > 0 || out.read(t, "../precious") != "mine" {
		t.Errorf("it removed %v", report.Removed)
	}
}

// This text must keep working, as users have manifests like it.
func TestManifestOfVersion1Opens(t *testing.T) {
	site, out := builtSite(t)
	out.write(t, "old/a b.html", "old")
	out.write(t, ".madness-manifest", "madness-manifest 1\n"+
		`4efc2517 file 0123456789abcdef0123456789abcdef fedcba9876543210fedcba9876543210 3,1700000000000000000,1700000000000000000,42 "old/a b.html"`+"\n"+
		`416f8dbe note 0123456789abcdef0123456789abcdef "i/a.png" "!"`+"\n")
	if report := site.build(t, out); fmt.Sprint(report.Removed) != "[old/a b.html]" {
		t.Errorf("it removed %v", report.Removed)
	}
}
