package plan

import (
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/config"
	"madness/blog/internal/content/body"
	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/source"
)

// mount is another site, built under a path of this one.
type mount struct {
	config.Mount
	plan *Plan
}

// isSite tells a site from a folder of finished files, whose posts are HTML.
func (p *Plan) isSite(m config.Mount) bool {
	site := source.NewTree(p.tree.Locate(m.Dir), new(fault.Log))
	return len(config.FilesIn(site.Root())) > 0 || slices.ContainsFunc(site.List("posts"), func(file source.File) bool {
		format, isSource := body.FormatOf(file.Path)
		return isSource && format == body.Markdown
	})
}

func (p *Plan) mountedFiles(m config.Mount) []source.File {
	if !p.tree.HasFolder(m.Dir) {
		problem := fmt.Sprintf("there is no folder %s to mount", m.Dir)
		p.Log.Add(m.Error(problem, "name it from the folder that this file is in"))
	}
	return p.tree.ListMounted(m.Dir)
}

func (p *Plan) addMounts() {
	chain := append(slices.Clip(p.options.mountedBy), p.tree.Root())
	for _, m := range p.settings.Mounts {
		if !p.isSite(m) {
			continue
		}
		dir := source.RealPath(p.tree.Locate(m.Dir))
		if slices.Contains(chain, dir) {
			problem := "the mounts form a cycle: " + strings.Join(append(chain, dir), " -> ")
			p.Log.Add(m.Error(problem, "take one of them out"))
			continue
		}
		site, _ := load.Open(load.Options{
			Dir: dir, Boundary: p.tree.Boundary(), Base: p.settings.Base.Under(m.At),
		}) // its plan has the faults
		inner := Make(site, site.ReadAll(nil),
			Options{Drafts: p.options.Drafts, AllowCommands: p.options.AllowCommands, mountedBy: chain})
		p.mounts = append(p.mounts, mount{m, inner})
		for _, o := range inner.Outputs {
			moved := *o
			moved.File, moved.Part, moved.optional = m.At[1:]+o.File, Assets, false
			moved.Origin.File = path.Join(m.Dir, o.Origin.File)
			if o.Origin.File == "" {
				moved.Origin = m.Place
			}
			moved.Render = func(w io.Writer) error { return inFolder(m.Dir, o.Render(w)) }
			p.add(&moved)
		}
	}
}

// inFolder names a mounted site's fault from the site that mounts it.
func inFolder(dir string, err error) error {
	if f, ok := err.(fault.Fault); ok { //nolint:errorlint // a joined error keeps its own names
		f.File = path.Join(dir, f.File)
		return f
	}
	return err
}
