package hugo

import (
	"strings"
	"testing"
	"testing/fstest"

	"pgregory.net/rapid"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// readTea reads a blog with two posts, and returns the second.
func readTea(t rapid.TB, config, header, text string) *old.Doc {
	blog, err := Read(fstest.MapFS{
		"hugo.toml":            {Data: []byte("baseURL='https://example.org/'\n" + config)},
		"content/posts/jam.md": {Data: []byte("+++\nslug='plum'\n+++\n")},
		"content/posts/tea.md": {Data: []byte("---\ntitle: Thé & C++ pots\ndate: 2024-03-09\n" + header + "\n---\n" + text)},
	}, &fault.Log{})
	if err != nil || len(blog.Docs) != 2 {
		t.Fatalf("read %v, %v", blog, err)
	}
	return blog.Docs[1]
}

func TestAddresses(t *testing.T) {
	for _, c := range []struct{ config, header, want string }{
		{"", "", "/posts/tea/"},
		{"uglyURLs=true", "slug: Own Name", "/posts/own-name.html"},
		{"", "url: /Own/Place", "/Own/Place/"},
		{"permalinks.page.posts='/:06/:monthname/:slug/'", "", "/24/march/thé-c-pots/"},
		{"removePathAccents=true\ndisablePathToLower=true\npermalinks.posts='/:title'", "", "/The-C-pots/"},
		{"defaultContentLanguageInSubdir=true\nlanguages.en.weight=1", "", "/en/posts/tea/"},
		{"[[cascade]]\nslug='no'\ntarget.path='/x'\n[[cascade]]\nurl='/b'\ntarget.path='/posts/t*'", "", "/b/"},
		{"[[cascade]]\nslug='all'\n[cascade.target]\npath='/posts/t*'", "", "/posts/all/"},
	} {
		if got := readTea(t, c.config, c.header, "").Address; got != c.want {
			t.Errorf("%q with %q is at %s, not %s", c.config, c.header, got, c.want)
		}
	}
}

func TestShortcodes(t *testing.T) {
	for text, want := range map[string]string{
		`[a]({{<ref "jam.md#x">}}) {{< ref jam >}}`:        "[a](/posts/plum/#x) https://example.org/posts/plum/",
		"`{{</* a */>}} {{< param title >}}`":              "`{{< a >}} Thé & C++ pots`",
		"{{< highlight go >}}\n<b>\n{{< /highlight >}}":    "```go\n<b>\n```",
		"{{% tip a \"b c\" %}}\n*x*\n{{% /tip %}}":         "<madness-tip arg1=\"a\" arg2=\"b c\">\n\n*x*\n\n</madness-tip>",
		"{{< a >}}\n    {{< b k=v />}}\n{{< /a >}}":        "<madness-a>\n\n<madness-b k=\"v\"></madness-b>\n\n</madness-a>",
		"{{< raw >}}\n<i>\n\n    </i>\n{{< /raw >}}":       "<madness-raw>\n<i>\n    </i>\n</madness-raw>",
		`{{< figure src="p.png" caption="A *pot*" >}}`:     `<figure><img src="p.png" alt="A pot"><figcaption>A <em>pot</em></figcaption></figure>`,
		"a{{% comment %}} private {{% /comment %}} {{< b ": "a {{< b ",
		"## [Tea](/pot)": `## <span id="tea"></span>[Tea](/pot) {#teapot}`,
	} {
		if got := readTea(t, "", "", text).Text; got != want {
			t.Errorf("%q became %q, not %q", text, got, want)
		}
	}
}

func TestAnyTextIsRead(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"{{<", "{{%", ">}}", "%}}", "/*", "*/", "/", " ", "\n", "> ", `"`, "`", "=", "a",
		"{{< a >}}", "{{< /a >}}", "{{< b >}}", "{{< /b >}}", "{{< highlight >}}", "{{< /highlight >}}", "ref"})
	rapid.Check(t, func(t *rapid.T) {
		text := "Start\n\n" + strings.Join(rapid.SliceOf(pieces).Draw(t, "pieces"), "")
		if got := readTea(t, "", "", text).Text; !strings.HasPrefix(got, "Start\n\n") {
			t.Fatalf("%q became %q", text, got)
		}
	})
}
