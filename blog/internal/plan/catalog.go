package plan

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
	"madness/blog/internal/asset"
	"madness/blog/internal/config"
	"madness/blog/internal/source"
)

// catalog knows where every source is published. Bodies and mocks ask it.
type catalog struct {
	plan   *Plan
	assets []placed
	byFile map[string]asset.Asset // the assets
	loose  looseFiles
	album  album

	index    sync.Once
	bySource map[string]string
	docFiles map[string]bool
	composed map[string]string // the assets' files whose names are not in that form, by the composed name

	naming sync.Once
	names  []names
}

type placed struct {
	asset.Asset
	part Part
}

func (c *catalog) gather(pageFiles []source.File) {
	p := c.plan
	dirs := p.settings.Dirs
	static := p.tree.List(dirs.Static)
	// The built-in theme's files cannot be deleted, so the site's own replace them.
	c.add(Assets, "/", slices.DeleteFunc(p.Theme.Assets(), func(own source.File) bool {
		return p.Theme.BuiltIn &&
			slices.ContainsFunc(static, func(file source.File) bool { return dirs.StaticAt+file.Path == "/"+own.Path })
	}))
	c.add(Assets, dirs.StaticAt, static)
	c.add(Pages, "/", pageFiles)
	for _, post := range p.Site.Posts {
		c.add(Posts, post.Folder(), post.Beside)
	}
	for _, m := range p.settings.Mounts {
		if !p.isSite(m) {
			c.add(Assets, m.At, p.mountedFiles(m))
		}
	}
}

func (c *catalog) add(part Part, folder string, files []source.File) {
	for _, file := range files {
		for _, a := range asset.From(file, folder[1:]+file.Path, c.plan.settings.Converters) {
			c.assets = append(c.assets, placed{a, part})
			if _, taken := c.byFile[a.File]; !taken {
				c.byFile[a.File] = a
			}
		}
	}
}

// indexed is put off, since most builds never ask.
func (c *catalog) indexed() *catalog {
	c.index.Do(func() {
		docs := c.plan.Site.Docs()
		c.bySource, c.docFiles = make(map[string]string, len(docs)+len(c.assets)), make(map[string]bool, len(docs))
		c.composed = map[string]string{}
		for _, a := range slices.Backward(c.assets) {
			c.bySource[a.Source.Name] = "/" + a.File
			if name := norm.NFC.String(a.File); name != a.File {
				c.composed[name] = a.File
			}
		}
		for _, doc := range docs {
			c.bySource[doc.Name], c.docFiles[address.File(doc.Path)] = doc.Path, true
		}
		decomposed := slices.DeleteFunc(slices.Collect(maps.Keys(c.bySource)), norm.NFC.IsNormalString)
		slices.Sort(decomposed)
		for _, name := range decomposed {
			if composed := norm.NFC.String(name); c.bySource[composed] == "" {
				c.bySource[composed] = c.bySource[name]
			}
		}
	})
	return c
}

func (c *catalog) PathOf(name string) (string, bool) {
	bySource := c.indexed().bySource
	if path := cmp.Or(bySource[name], bySource[norm.NFC.String(name)]); path != "" {
		return path, true
	}
	if assets := c.loose.named(name); assets != nil {
		return "/" + assets[0].File, true
	}
	if unread := c.plan.options.Unread; unread != nil {
		return unread(name)
	}
	return "", false
}

func (c *catalog) Spelling(path string) (string, bool) {
	composed := norm.NFC.String(path)
	for _, spelling := range []string{path, composed} {
		if c.holds(spelling) || c.holds(spelling+"/") {
			return spelling, true
		}
	}
	file, ok := c.indexed().composed[address.File(composed)]
	return "/" + file, ok
}

func (c *catalog) holds(path string) bool {
	_, isAsset := c.byFile[address.File(path)]
	return isAsset || c.indexed().docFiles[address.File(path)]
}

func (c *catalog) Has(path string) bool {
	return c.holds(path) || c.holds(path+"/") || path == "/index.html" ||
		slices.ContainsFunc(c.plan.settings.Mounts, func(m config.Mount) bool { return strings.HasPrefix(path, m.At) })
}

func (c *catalog) FileAt(path string) (source.File, bool) {
	a, ok := c.assetAt(path)
	return a.Source, ok
}

func (c *catalog) Converts(path string) bool {
	a, _ := c.assetAt(path)
	return a.Converter != nil
}

func (c *catalog) assetAt(path string) (asset.Asset, bool) {
	a, ok := c.byFile[address.File(path)]
	if !ok {
		a, ok = c.loose.byFile[address.File(path)]
	}
	return a, ok
}
