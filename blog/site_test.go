package blog_test

import (
	"flag"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"madness/blog"
)

func TestMain(m *testing.M) {
	// Defaults that the command line can still override.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "30", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// failer is what tests, benchmarks and property tests have in common.
type failer interface {
	Helper()
	Fatalf(format string, arguments ...any)
}

func check(t failer, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

// folder is a site or an output on disk.
type folder string

func (f folder) path(name string) string { return filepath.Join(string(f), filepath.FromSlash(name)) }

func (f folder) write(t failer, name, text string) {
	t.Helper()
	check(t, os.MkdirAll(filepath.Dir(f.path(name)), 0o777))
	check(t, os.WriteFile(f.path(name), []byte(text), 0o666))
}

func (f folder) read(t failer, name string) string {
	t.Helper()
	raw, err := os.ReadFile(f.path(name))
	check(t, err)
	return string(raw)
}

func (f folder) page(t failer, link string) *goquery.Document {
	t.Helper()
	page, err := goquery.NewDocumentFromReader(strings.NewReader(f.read(t, link+"index.html")))
	check(t, err)
	return page
}

// contents has every file but the manifest, and every folder as an empty text.
func (f folder) contents(t failer) map[string]string {
	t.Helper()
	all := map[string]string{}
	check(t, fs.WalkDir(os.DirFS(string(f)), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			all[name+"/"] = ""
		} else if err == nil && name != ".madness-manifest" {
			all[name] = f.read(t, name)
		}
		return err
	}))
	return all
}

func (f folder) plan(t failer) *blog.Plan {
	t.Helper()
	site, err := blog.Load(blog.Options{Dir: string(f)})
	check(t, err)
	plan, err := site.Plan()
	check(t, err)
	return plan
}

func (f folder) build(t failer, out folder, parts ...string) *blog.Report {
	t.Helper()
	report, err := f.plan(t).Write(blog.WriteOptions{Dir: string(out), Parts: parts})
	check(t, err)
	return report
}

func wantSame(t failer, got, want map[string]string) {
	t.Helper()
	for _, name := range slices.Sorted(maps.Keys(want)) {
		if text, ok := got[name]; !ok || text != want[name] {
			t.Fatalf("%s is there: %v\n got %s\nwant %s", name, ok, text, want[name])
		}
	}
	for name := range got {
		if _, ok := want[name]; !ok {
			t.Fatalf("%s is left over", name)
		}
	}
}
