package blog_test

import (
	"fmt"
	"hash/crc32"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"

	"madness/blog"
)

// everyKindOfFile has an X wherever its bytes or its size reach an output.
var everyKindOfFile = map[string]string{
	"static/plain.txt":                    "X",
	"static/small.js":                     "let a = X ;",
	"static/sized.svg":                    `<svg width="X" height="5"/>`,
	"posts/2020-01-01-a/index.md":         "# A X\n![](/sized.svg) ![](beside.svg)",
	"posts/2020-01-01-a/beside.svg":       `<svg width="5" height="X"/>`,
	"pages/p.md":                          "# P X",
	"inner/settings.yaml":                 "title: Inner X",
	"inner/static/mounted.txt":            "X",
	"settings.yaml":                       "title: Site X\nminify: true\nmounts: {in: inner}",
	"themes/default/stamped.css":          "a { order: X }",
	"themes/default/includes/footer.html": "<p>Footer X</p>",
	"themes/default/default.html": `<link id="main-css" rel="stylesheet" href="stamped.css?${build-date}">` +
		`<div id="madness-article-content"></div><p>Mock X</p><div id="madness-include-footer"></div>`,
}

func TestFileSavedDuringABuildIsNotLeftStale(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1)) // so that a moment is the same in each run
	for name, text := range everyKindOfFile {
		t.Run(name, func(t *testing.T) {
			site, out := folder(t.TempDir()), folder(t.TempDir())
			for name, text := range everyKindOfFile {
				site.write(t, name, strings.ReplaceAll(text, "X", "1"))
			}
			addForeign(t, out)
			version := 1
			save := func() { site.write(t, name, strings.ReplaceAll(text, "X", fmt.Sprint(version))) }
			// It is edited once the plan is made. When half or all is rendered, it is edited again, or put back.
			for _, step := range []int{1, -1} {
				for _, share := range []int{2, 1} {
					plan := site.plan(t)
					version++
					save()
					_, err := plan.Write(blog.WriteOptions{Dir: string(out), Progress: func(done, total int) {
						if done != max(total/share, 1) {
							return
						}
						version += step
						save()
					}})
					check(t, err)
					wantClean(t, site, out)
				}
			}
		})
	}
}

func TestPlanThatIsWrittenAgainSeesANewAsset(t *testing.T) {
	site, out := builtSite(t)
	site.write(t, "static/a.txt", "old")
	plan := site.plan(t)
	for _, text := range []string{"one", "two"} {
		site.write(t, "static/a.txt", text)
		_, err := plan.Write(blog.WriteOptions{Dir: string(out)})
		check(t, err)
		if got := out.read(t, "a.txt"); got != text {
			t.Errorf("got %q, want %q", got, text)
		}
	}
}

func TestFileWithTheSameBytesIsNotTouched(t *testing.T) {
	site, out := builtSite(t)
	site.write(t, "static/large.bin", strings.Repeat("x", 1<<20))
	site.build(t, out)
	long, names := time.Unix(1e9, 0), []string{"large.bin", "index.html", "blog/atom.xml"}
	for _, name := range names {
		check(t, os.Chtimes(out.path(name), long, long))
	}
	check(t, os.Remove(out.path(".madness-manifest"))) // so all is rendered
	site.build(t, out)
	for _, name := range names {
		info, err := os.Stat(out.path(name))
		check(t, err)
		if !info.ModTime().Equal(long) {
			t.Errorf("%s was written again", name)
		}
	}
}

func TestManifestWithCRLFStillTellsWhatIsStale(t *testing.T) {
	site, out := builtSite(t)
	out.write(t, ".madness-manifest", strings.ReplaceAll(out.read(t, ".madness-manifest"), "\n", "\r\n"))
	check(t, os.Remove(site.path("posts/2020-01-02-p.md")))
	wantClean(t, site, out)
}

func TestManifestCannotHaveGitRemoved(t *testing.T) {
	site, out := builtSite(t)
	line := `file 0 0 0 ".git/HEAD"`
	line = fmt.Sprintf("%x %s\n", crc32.ChecksumIEEE([]byte(line)), line)
	out.write(t, ".madness-manifest", out.read(t, ".madness-manifest")+line)
	wantClean(t, site, out)
}
