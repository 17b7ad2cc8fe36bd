package address

import (
	"io/fs"
	"net/url"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestSlug(t *testing.T) {
	for name, want := range map[string]string{
		"C": "c", "C++": "c++", "C#": "c-sharp", "CI/CD": "ci-cd", "(Green  tea!)": "green-tea", "cre\u0300me": "crème", "हिन्दी": "हिन्दी", "🍵": "🍵",
		".NET": "dot-net", "..": "dot-2e", "etc.": "etc-2e", "aux": "au-78", "COM1.x": "co-6d1.x", "?!": "3f-21",
	} {
		if got := Slug(name, false); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}

func FuzzSlug(f *testing.F) {
	for _, seed := range []string{"C#", ".", "..", "nul.", "a/../b", "\xff", strings.Repeat("é", 200), ""} {
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, name string, keepDot bool) {
		slug := Slug(name, keepDot)
		if !fs.ValidPath(slug) || len(slug) > 200 || !utf8.ValidString(slug) || strings.ContainsAny(slug, `/\:*?"<>|#% `) ||
			strings.HasSuffix(slug, ".") || !keepDot && slug[0] == '.' || reservedOnWindows.MatchString(slug) {
			t.Errorf("%q gives %q", name, slug)
		}
	})
}

func TestRebase(t *testing.T) {
	exists := func(path string) bool { return path == "/blog/logo.png" }
	for _, c := range [][3]string{
		{"/~ann", "/a", "/~ann/a"}, {"/~ann", "/~ann/a", "/~ann/a"}, {"/~ann", "/%7Eann/a", "/%7Eann/a"}, {"/~ann", "/~anna", "/~ann/~anna"},
		{"/~ann", "//host/a", "//host/a"}, {"/~ann", "a", "a"}, {"/~ann", "/", "/~ann/"},
		{"/blog", "/blog/tags/tea/", "/blog/blog/tags/tea/"}, {"/blog", "/blog/blog/tags/tea/", "/blog/blog/tags/tea/"},
		{"/blog", "/blog/logo.png", "/blog/blog/logo.png"}, {"/blog", "/blog/about.html", "/blog/about.html"},
	} {
		if got := (Base{Prefix: c[0]}).Rebase(c[1], exists); got != c[2] {
			t.Errorf("%s under %s: got %s, want %s", c[1], c[0], got, c[2])
		}
	}
}

func FuzzLinks(f *testing.F) {
	for _, seed := range []string{"a b/é?#%", "../../x/", "./", "#a", "//h/x", `a\b`, "/a/index.html", "%zz", "https://example.org/~ann/"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if parsed, err := url.Parse("/x" + Escape(text)); err != nil || parsed.Path != "/x"+text {
			t.Errorf("%q is escaped as %q", text, Escape(text))
		}
		if link := Resolve("/a/b/", text); !IsExternal(text) && !IsRootRelative(link) {
			t.Errorf("%q resolves to %q", text, link)
		}
		if path, safe := PagePath(text); safe && !fs.ValidPath(strings.ToValidUTF8(File(path), "?")) {
			t.Errorf("%q is written to %q", text, File(path))
		}
		if base, err := ParseBase(text); err == nil {
			if path, inSite := base.PathOf(base.Link("/é/")); !inSite || path != "/é/" {
				t.Errorf("under %q, /é/ comes back as %q", text, path)
			}
		}
	})
}
