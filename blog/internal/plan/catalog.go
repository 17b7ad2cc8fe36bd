package plan

import (
	"slices"
	"strings"
	"sync"

	"madness/blog/internal/address"
	"madness/blog/internal/asset"
	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/source"
)

// catalog knows where every source is published. Bodies and mocks ask it.
type catalog struct {
	plan   *Plan
	assets []placed

	index    sync.Once
	bySource map[string]string
	byFile   map[string]*source.File // nil for a post or a page
}

type placed struct {
	asset.Asset
	part Part
}

func (c *catalog) gather(library *content.Library) {
	p := c.plan
	dirs := p.settings.Dirs
	static := p.tree.List(dirs.Static)
	// The built-in theme's files cannot be deleted, so the site's own replace them.
	c.add(Assets, "/", slices.DeleteFunc(p.Theme.Assets(), func(own source.File) bool {
		return p.Theme.BuiltIn && slices.ContainsFunc(static, func(file source.File) bool { return dirs.StaticAt+file.Path == "/"+own.Path })
	}))
	c.add(Assets, dirs.StaticAt, static)
	c.add(Pages, "/", library.PageFiles)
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
		}
	}
}

// indexed is put off, since most builds never ask.
func (c *catalog) indexed() *catalog {
	c.index.Do(func() {
		c.bySource, c.byFile = map[string]string{}, map[string]*source.File{}
		for i, a := range slices.Backward(c.assets) {
			c.bySource[a.Source.Name], c.byFile[a.File] = "/"+a.File, &c.assets[i].Source
		}
		for _, doc := range c.plan.Site.Docs() {
			c.bySource[doc.Name], c.byFile[address.File(doc.Path)] = doc.Path, nil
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
	_, isFile := c.indexed().byFile[address.File(path)]
	_, isFolder := c.byFile[address.File(path+"/")]
	return isFile || isFolder || path == "/index.html" ||
		slices.ContainsFunc(c.plan.settings.Mounts, func(m config.Mount) bool { return strings.HasPrefix(path, m.At) })
}

func (c *catalog) FileAt(path string) (source.File, bool) {
	if file := c.indexed().byFile[address.File(path)]; file != nil {
		return *file, true
	}
	return source.File{}, false
}
