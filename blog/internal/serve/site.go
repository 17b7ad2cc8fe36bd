// Package serve previews a site: it renders each page from memory when it is
// asked for, and has the browser follow every change to the sources.
package serve

import (
	"path/filepath"
	"slices"
	"strconv"
	"sync"
	"time"

	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/plan"
	"madness/blog/internal/source"
)

// snapshot is the site as it was at one moment.
type snapshot struct {
	version string
	site    *load.Site
	plan    *plan.Plan // nil if the settings cannot be read
	working *plan.Plan // the latest that had no errors, or nil

	sources   map[string]*content.Source // by place on disk
	board     board
	converted sync.Map // programs are slow, so each runs once
}

func (s *snapshot) faults() []fault.Fault {
	if s.plan == nil {
		return s.site.Log.Faults()
	}
	return s.plan.Faults()
}

func (s *snapshot) errors() []fault.Fault {
	return slices.DeleteFunc(s.faults(), func(f fault.Fault) bool { return f.Severity != fault.Error })
}

func (s *snapshot) trees() []*source.Tree {
	if s.plan == nil {
		return []*source.Tree{s.site.Tree}
	}
	return s.plan.Trees()
}

// had reports whether the site was made from a file or a folder.
func (s *snapshot) had(name string) bool {
	return s.sources[name] != nil || slices.Contains(config.FileNames(), filepath.Base(name)) ||
		filepath.Ext(name) == ".html" ||
		slices.ContainsFunc(s.trees(), func(tree *source.Tree) bool { return slices.Contains(tree.Visited(), name) }) ||
		slices.ContainsFunc(s.plan.Outputs, func(o *plan.Output) bool {
			return o.Asset != nil && o.Asset.Source.Disk == name
		})
}

// take loads the site again. Of the posts, it reads only those that changed.
func take(options Options, last *snapshot, changed map[string]bool) *snapshot {
	s := &snapshot{version: strconv.FormatInt(time.Now().UnixNano(), 36), working: last.working}
	var ok bool
	s.site, ok = load.Open(options.Load)
	if !ok {
		return s
	}
	reusable := last.site != nil && last.site.Settings.Digest() == s.site.Settings.Digest()
	sources := s.site.ReadAll(func(entry content.Entry) *content.Source {
		known := last.sources[entry.Disk]
		if !reusable || known == nil || known.Name != entry.Name || !slices.Equal(known.Beside, entry.Beside) {
			return nil
		}
		if covers(changed, entry.Disk) {
			return nil
		}
		return known
	})
	s.sources = make(map[string]*content.Source, len(sources))
	for _, one := range sources {
		s.sources[one.Disk] = one
	}
	s.plan = plan.Make(s.site, sources, options.Plan)
	if len(s.errors()) == 0 {
		s.working = s.plan
	}
	return s
}
