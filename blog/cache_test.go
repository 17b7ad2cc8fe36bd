package blog_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"madness/blog"
)

// useOwnCache keeps a test out of the user's cache, and returns the folder that it has instead.
func useOwnCache(t *testing.T) folder {
	home := t.TempDir()
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, home)
	}
	dir, err := os.UserCacheDir()
	check(t, err)
	check(t, os.MkdirAll(dir, 0o777))
	return folder(dir)
}

// buildCached builds when all files are old enough for their stamps to vouch.
func (f folder) buildCached(t failer, out folder, parts ...string) *blog.Report {
	t.Helper()
	return f.buildAt(t, time.Now().Add(time.Hour), blog.WriteOptions{Dir: string(out), Parts: parts})
}

func (f folder) buildAt(t failer, now time.Time, how blog.WriteOptions) *blog.Report {
	t.Helper()
	report, err := blog.BuildCached(blog.Options{Dir: string(f)}, how, now)
	check(t, err)
	return report
}

func searchedSite(t *testing.T, posts int) (site, out folder) {
	site = folder(t.TempDir())
	site.write(t, "themes/default/default.html", `<form class="madness-search"><input type="search"></form>`+
		`<ul class="madness-search-results"><li><a href="#">T</a></li></ul><div class="madness-article-content"></div>`+
		`<a class="madness-archive-recent-post" href="#">T</a><q class="madness-component-note madness-slot">N</q>`)
	for i := range posts {
		site.write(t, fmt.Sprintf("posts/2020-01-01-p%d.md", i), fmt.Sprintf("---\nmood: calm%d\n---\nTea, word%d.", i, i))
	}
	return site, folder(t.TempDir())
}

func wantAsUncached(t *testing.T, site, out folder) {
	t.Helper()
	clean := folder(t.TempDir())
	site.build(t, clean)
	wantSame(t, out.contents(t), clean.contents(t))
}

func (f folder) mentions(t *testing.T, text string) bool {
	for _, content := range f.contents(t) {
		if strings.Contains(content, text) {
			return true
		}
	}
	return false
}

func TestCacheKeepsOnlySettledFilesOfToday(t *testing.T) {
	cache := useOwnCache(t)
	site, out := searchedSite(t, 2)
	site.buildAt(t, time.Now().Add(-time.Hour), blog.WriteOptions{Dir: string(out)})
	if cache.mentions(t, "calm0") {
		t.Error("the header of a file was kept that could still change under the same stamp")
	}
	site.buildCached(t, out)
	if !cache.mentions(t, "calm0") || !cache.mentions(t, "word0") || out.mentions(t, "calm0") {
		t.Error("a post's header and words must be in the cache, and its header not in the output")
	}
	check(t, os.Remove(site.path("posts/2020-01-01-p0.md")))
	site.write(t, "posts/2020-01-01-p1.md", "Jam.")
	site.buildCached(t, out)
	if cache.mentions(t, "calm") || cache.mentions(t, "word") {
		t.Error("the cache still has what the site has lost")
	}
}

func TestCachedSearchEqualsCleanSearch(t *testing.T) {
	useOwnCache(t)
	site, out := searchedSite(t, 3)
	site.buildCached(t, out)
	for _, text := range []string{"Jam, word0.", "---\ntags: [bread]\n---\nJam, word0.", "<madness-note>Hot</madness-note>"} {
		site.write(t, "posts/2020-01-01-p0.md", text)
		site.buildCached(t, out)
		wantAsUncached(t, site, out)
	}
	if _, err := os.Stat(out.path("search")); err != nil {
		t.Errorf("there was no index to compare: %v", err)
	}
}

func TestDamagedCacheCostsNothing(t *testing.T) {
	cache := useOwnCache(t)
	site, out := searchedSite(t, 3)
	damages := []func(string) string{
		strings.NewReplacer("word", "ward", "mood", "slug").Replace,
		func(text string) string { return text[:len(text)/2] },
		func(string) string { return "" },
	}
	for _, damage := range damages {
		site.buildCached(t, out)
		for name, text := range cache.contents(t) {
			if !strings.HasSuffix(name, "/") {
				cache.write(t, name, damage(text))
			}
		}
		check(t, os.RemoveAll(string(out)))
		site.buildCached(t, out)
		wantAsUncached(t, site, out)
	}
}

func TestPostSavedDuringCachedBuildIsWhole(t *testing.T) {
	useOwnCache(t)
	const posts = 100 // more than are rendered at once
	site, _ := searchedSite(t, posts)
	site.buildCached(t, folder(t.TempDir()))
	out := folder(t.TempDir())
	save := sync.OnceFunc(func() {
		for i := range posts {
			name := site.path(fmt.Sprintf("posts/2020-01-01-p%d.md", i))
			if err := os.WriteFile(name, []byte("---\ntitle: Jam\n---\nSpread it."), 0o666); err != nil {
				t.Error(err)
			}
		}
	})
	how := blog.WriteOptions{Dir: string(out), Progress: func(int, int) { save() }}
	site.buildAt(t, time.Now().Add(time.Hour), how)
	wantAsUncached(t, site, out)
}

func TestCachesOfForgottenSitesAreRemoved(t *testing.T) {
	cache := useOwnCache(t)
	forgotten, foreign := "madness/"+strings.Repeat("ab", 16), "madness/notes"
	longAgo := time.Now().AddDate(0, -2, 0)
	for _, name := range []string{forgotten, foreign} {
		cache.write(t, name+"/file", "x")
		check(t, os.Chtimes(cache.path(name), longAgo, longAgo))
	}
	site, out := searchedSite(t, 1)
	site.buildCached(t, out)
	left, err := fs.Glob(os.DirFS(string(cache)), "madness/*/file")
	check(t, err)
	if len(left) != 1 || filepath.Dir(left[0]) != filepath.FromSlash(foreign) {
		t.Errorf("left %v, want only what madness did not write", left)
	}
}
