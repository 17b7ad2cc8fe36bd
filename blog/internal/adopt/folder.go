package adopt

import (
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/source"
)

// folder is where a design lies: the folder that holds its pages, their styles and their scripts.
type folder struct {
	root  string
	hosts map[string]bool // that the pages link to; one may be the design's own
}

// The most folders that a design reaches above its pages, and that a base path has.
const mostAbove, mostInBase = 2, 2

func folderOf(pages []*page.Page) folder {
	f := folder{root: dirOf(pages[0]), hosts: map[string]bool{}}
	for _, p := range pages {
		f.widen(dirOf(p))
		for _, a := range dom.All(dom.Tree(p.Root), dom.Tagged("a")) {
			f.hosts[hostOf(dom.Attr(a, "href"))] = true
		}
	}
	widest := f
	for range mostAbove {
		widest.root = filepath.Dir(widest.root)
	}
	for _, p := range pages {
		dom.Relink(p.Root, func(holder *html.Node, link string) string {
			if file := widest.find(dirOf(p), link); file != "" && (dom.Is(holder, "script") || isStylesheet(file)) {
				f.widen(file)
			}
			return link
		})
	}
	return f
}

func dirOf(p *page.Page) string { return source.RealPath(filepath.Dir(p.Name)) }

func isStylesheet(name string) bool { return strings.EqualFold(path.Ext(name), ".css") }

func hostOf(link string) string {
	if u, err := url.Parse(link); err == nil {
		return u.Host
	}
	return ""
}

func (f *folder) widen(to string) {
	for !source.Within(f.root, to) && f.root != filepath.Dir(f.root) {
		f.root = filepath.Dir(f.root)
	}
}

// find returns the design's file that a link in the folder dir leads to, or "".
func (f folder) find(dir, link string) string {
	target, _ := address.Split(link)
	if address.IsExternal(link) {
		host := hostOf(target)
		if host == "" || !f.hosts[host] {
			return ""
		}
		_, target, _ = strings.Cut(target, host)
	}
	target = address.Unescape(strings.ReplaceAll(target, `\`, "/"))
	if !strings.HasPrefix(target, "/") {
		return f.ifHeld(filepath.Join(dir, target))
	}
	// The site's root may be any folder above, and may have been published under a path.
	parts := strings.Split(path.Clean(target)[1:], "/")
	for skipped := range min(len(parts), mostInBase+1) {
		for at := dir; source.Within(f.root, at) && at != filepath.Dir(at); at = filepath.Dir(at) {
			if file := f.ifHeld(filepath.Join(at, filepath.Join(parts[skipped:]...))); file != "" {
				return file
			}
		}
	}
	return ""
}

// ifHeld returns the name if it is a style, script, font or picture of the design, and else "".
func (f folder) ifHeld(name string) string {
	kinds := strings.Fields(`.css .js .mjs .woff .woff2 .ttf .otf .eot .png .apng .jpg .jpeg .jfif .gif .svg .webp .avif
		.bmp .ico .cur .mp4 .webm .ogg .ogv .mp3 .vtt .webmanifest`)
	for _, spelled := range []string{name, source.RealPath(name)} {
		inside, err := filepath.Rel(f.root, spelled)
		isHidden := strings.Contains("/"+filepath.ToSlash(inside), "/.") // and so is all above the root
		if err != nil || isHidden || !slices.Contains(kinds, strings.ToLower(filepath.Ext(spelled))) {
			return ""
		}
	}
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	return name
}
