package adopt

import (
	"errors"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/search"
	"madness/blog/internal/source"
)

// assets is the design's files that its pages use.
type assets struct {
	folder
	home   string             // the folder of the list's page, which becomes the theme's
	files  map[string]content // by path in the theme
	places map[string]string  // those paths, by file on disk
	err    error
}

// gather finds the files, and mends the links that would not find them in the theme.
func gather(pages []*page.Page) (*assets, error) {
	a := &assets{
		folder: folderOf(pages), home: dirOf(pages[0]), files: map[string]content{}, places: map[string]string{},
	}
	for _, p := range pages {
		dir := dirOf(p)
		dom.Relink(p.Root, func(holder *html.Node, link string) string {
			mended := a.relink(dir, ".", link)
			if mended != link {
				p.Decide(holder, "the theme's own file: "+mended)
			}
			return mended
		})
		for n := range dom.Tree(p.Root) {
			a.takeForScripts(dir, n)
			if dom.Is(n, "base") && dom.HasAttr(n, "href") {
				dom.RemoveAttr(n, "href")
				p.Decide(n, "took away the base, which would lead every link from the site")
			}
		}
	}
	return a, a.err
}

// takeForScripts takes the pictures that a script loads, such as from data-background.
func (a *assets) takeForScripts(dir string, n *html.Node) {
	for i, attribute := range n.Attr {
		if strings.HasPrefix(attribute.Key, "data-") && attribute.Key != "data-src" {
			n.Attr[i].Val = a.relink(dir, ".", attribute.Val)
		}
	}
}

// relink takes what a link leads to. The link was written in dir, and will be in the theme's folder newDir.
func (a *assets) relink(dir, newDir, link string) string {
	file := a.find(dir, link)
	if file == "" {
		return link
	}
	place := a.take(file)
	target, suffix := address.Split(link)
	if !strings.HasPrefix(target, "/") && path.Join(newDir, address.Unescape(target)) == place {
		return link
	}
	way, _ := filepath.Rel(newDir, place) // both are in the theme
	return address.Escape(filepath.ToSlash(way)) + suffix
}

// take gives a file its place in the theme, along with all that it uses.
func (a *assets) take(file string) string {
	if place, taken := a.places[file]; taken {
		return place
	}
	from := a.root
	if source.Within(a.home, file) {
		from = a.home
	}
	place, _ := filepath.Rel(from, file) // the file is in there
	place = filepath.ToSlash(place)
	for a.files[place] != nil || "/"+place == search.ScriptPath {
		place = "more/" + place
	}
	a.places[file], a.files[place] = place, source.File{Name: file, Disk: file}.CopyTo
	relink := func(link string) string { return a.relink(filepath.Dir(file), path.Dir(place), link) }
	switch ext := path.Ext(place); {
	case isStylesheet(place):
		a.files[place] = holding(dom.RelinkCSS(a.read(file), relink))
	case ext == ".js" || ext == ".mjs":
		imports := regexp.MustCompile(`\b(?:from|import)[\s(]*["'](\.\.?/[^"']+)["']`)
		for _, found := range imports.FindAllStringSubmatch(a.read(file), -1) {
			relink(found[1])
		}
	}
	return place
}

func (a *assets) read(file string) string {
	raw, err := os.ReadFile(file)
	a.err = errors.Join(a.err, err)
	return string(raw)
}
