package plan

import (
	"slices"
	"strings"
	"sync"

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

	index    sync.Once
	bySource map[string]string
	docFiles map[string]bool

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
		return p.Theme.BuiltIn && slices.ContainsFunc(static, func(file source.File) bool { return dirs.StaticAt+file.Path == "/"+own.Path })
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
		for _, a := range slices.Backward(c.assets) {
			c.bySource[a.Source.Name] = "/" + a.File
		}
		for _, doc := range docs {
			c.bySource[doc.Name], c.docFiles[address.File(doc.Path)] = doc.Path, true
		}
	})
	return c
}

func (c *catalog) PathOf(name string) (string, bool) {
	path, ok := c.indexed().bySource[name]
	if unread := c.plan.options.Unread; !ok && unread != nil {
		return unread(name)
	}
	return path, ok
}

func (c *catalog) Has(path string) bool {
	exists := func(path string) bool {
		_, isAsset := c.FileAt(path)
		return isAsset || c.indexed().docFiles[address.File(path)]
	}
	return exists(path) || exists(path+"/") || path == "/index.html" ||
		slices.ContainsFunc(c.plan.settings.Mounts, func(m config.Mount) bool { return strings.HasPrefix(path, m.At) })
}

func (c *catalog) FileAt(path string) (source.File, bool) {
	a, ok := c.byFile[address.File(path)]
	return a.Source, ok
}

func (c *catalog) Converts(path string) bool { return c.byFile[address.File(path)].Converter != nil }
