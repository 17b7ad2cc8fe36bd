package theme

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/data"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/source"
	"madness/transform"
)

// Drawing is one HTML file of the theme, with the hooks that the settings give
// it, and with its links starting at the site's root.
type Drawing struct {
	*transform.Mock
	File source.File
	Text string
}

// Root is the drawing's document node.
func (d *Drawing) Root() *html.Node { return d.Document().Get(0) }

// At is where a node was written.
func (d *Drawing) At(n *html.Node) fault.Place { return fault.Place(d.Position(n)) }

func read(file source.File, log *fault.Log) *Drawing {
	text, ok := file.Text(log)
	if !ok {
		return nil
	}
	mock, err := transform.ParseHTML(file.Name, text)
	if err != nil || dom.Depth(mock.Document().Get(0)) > data.MaxDepth {
		log.AddError(file.Name, data.TooDeep(0))
		return nil
	}
	return &Drawing{mock, file, text}
}

func (t *Theme) drawing(file source.File) *Drawing {
	d, seen := t.drawings[file.Path]
	if seen {
		return d
	}
	d = read(file, t.Log)
	if d != nil {
		opened := d.openNoscripts()
		t.giveHooks(d)
		t.admitHooks(d)
		opened.closeUnhooked()
		t.rootLinks(d)
	}
	t.drawings[file.Path] = d
	return d
}

// giveHooks matches every selector first, so that none sees another's work.
func (t *Theme) giveHooks(d *Drawing) {
	found := t.selected(d)
	for i, given := range t.Settings.Hooks {
		_, err := cascadia.ParseGroup(given.Selector)
		switch nearest, _ := t.NearestHook(given.Name); {
		case !t.IsHook(given.Name):
			found[i] = nil
			t.Log.Add(given.Error(fmt.Sprintf("unknown hook %q", given.Name), fmt.Sprintf("did you mean %q?", nearest)))
		case err != nil:
			problem := fmt.Sprintf("malformed selector %q: %v", given.Selector, err)
			t.Log.Add(given.Error(problem, "write it as in a stylesheet"))
		case found[i] == nil:
			continue
		}
		t.matched[given] = true
	}
	for i, nodes := range found {
		for _, n := range nodes {
			hook.Give(n, t.Settings.Hooks[i].Name)
		}
	}
}

func (t *Theme) matchesIn(given config.Hook, name string) bool {
	file, ok := t.files[name]
	if !ok {
		return false
	}
	d := read(file, new(fault.Log))
	if d == nil {
		return false
	}
	d.openNoscripts()
	return t.selected(d)[slices.Index(t.Settings.Hooks, given)] != nil
}

var previewImages = cascadia.MustCompile(`meta[content][name$=":image" i], meta[content][property$=":image"]`)

// rootLinks makes the links that work in the preview work from every page.
func (t *Theme) rootLinks(d *Drawing) {
	dom.Relink(d.Root(), func(_ *html.Node, link string) string { return t.rooted(d.File, link) })
	for _, n := range previewImages.MatchAll(d.Root()) {
		dom.SetAttr(n, "content", t.rooted(d.File, dom.Attr(n, "content")))
	}
}

// rooted turns a link in a mock into one from the site's root.
func (t *Theme) rooted(from source.File, link string) string {
	target, suffix := address.Split(link)
	if target == "" || address.IsExternal(link) || address.IsRootRelative(link) {
		return link
	}
	dirs := t.Settings.Dirs
	if rest, ok := strings.CutPrefix(path.Join(path.Dir(from.Name), target), path.Clean(dirs.Static)+"/"); ok {
		return dirs.StaticAt + rest + suffix
	}
	rooted := address.Resolve("/"+from.Path, target)
	if _, inTheme := t.files[address.Unescape(rooted[1:])]; !inTheme {
		rooted = address.Resolve("/", target)
	}
	if rooted[1:] == t.Settings.Mocks.Default.Text {
		rooted = "/"
	}
	return rooted + suffix
}

var worthKeeping = regexp.MustCompile(`(?is)^\s*(\[if|<!\[endif|\[endif|!)|@preserve|@licen[cs]e|spdx-|©|` +
	`copyright\W+(\(c\)|\d{4})|\(c\)\s*\d{4}|` +
	`\w\W+licen[cs]e|licen[cs]e\w*\W+\w|\bCC[ -]BY\b`)

// dropComments keeps the conditional ones, and those that carry a licence.
func dropComments(root *html.Node) {
	isDropped := func(n *html.Node) bool { return n.Type == html.CommentNode && !worthKeeping.MatchString(n.Data) }
	for _, n := range dom.All(dom.Below(root), isDropped) {
		before, after := n.PrevSibling, n.NextSibling
		isSpace := func(n *html.Node) bool { return n != nil && n.Type == html.TextNode && dom.IsBlank(n) }
		if isSpace(before) && isSpace(after) && dom.First(n.Ancestors(), dom.Tagged("pre")) == nil {
			dom.Remove(before) // or its line would stay behind, empty
		}
		dom.Remove(n)
	}
}

// declareUTF8 tells the truth about the output, whatever the mock was saved as.
func declareUTF8(root *html.Node) {
	for _, meta := range dom.All(dom.Below(root), dom.Tagged("meta")) {
		if charset := dom.Attr(meta, "charset"); charset != "" && !strings.EqualFold(charset, "utf-8") {
			dom.SetAttr(meta, "charset", "utf-8")
		}
		if strings.EqualFold(dom.Attr(meta, "http-equiv"), "content-type") &&
			!strings.Contains(strings.ToLower(dom.Attr(meta, "content")), "utf-8") {
			dom.SetAttr(meta, "content", "text/html; charset=utf-8")
		}
	}
}
