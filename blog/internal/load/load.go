// Package load is the first step: it reads a site's settings and sources.
package load

import (
	"cmp"
	"path/filepath"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/fault"
	"madness/blog/internal/parallel"
	"madness/blog/internal/source"
)

// Options says which site to load.
type Options struct {
	Dir     string       // if empty, it is found by walking up from the current folder
	Base    address.Base // overrides the settings, unless it is zero
	Formats content.Formats

	// Safe keeps the site inside its folder, and Boundary inside that of the site that mounts it.
	Safe     bool
	Boundary string
}

// Site is a site's settings and the list of its sources.
type Site struct {
	Tree     *source.Tree
	Settings *config.Settings
	Library  *content.Library
	Log      *fault.Log
}

// Open reads the settings and lists the sources. It reports false, with the
// reason in the site's log, if there is no going on.
func Open(options Options) (*Site, bool) {
	if options.Dir == "" {
		options.Dir = config.FindRoot(".")
	}
	log := new(fault.Log)
	s := &Site{Tree: source.NewTree(options.Dir, log), Log: log}
	if options.Safe || options.Boundary != "" {
		s.Tree.Confine(cmp.Or(options.Boundary, options.Dir))
	}
	s.Settings = config.Load(s.Tree, log)
	s.Settings.BaseIsGiven = options.Base != address.Base{}
	s.Settings.Base = cmp.Or(options.Base, s.Settings.Base)
	s.Settings.FeedBase = cmp.Or(options.Base, s.Settings.FeedBase)
	s.Library = content.Scan(s.Tree, s.Settings, options.Formats, log)
	switch folder := (fault.Place{File: filepath.ToSlash(options.Dir)}); {
	case !s.Tree.HasFolder("."):
		problem := "there is no such folder"
		log.Add(folder.Error(problem, `check the name, or start a site there with "madness init `+options.Dir+`"`))
	case s.Settings.File == "" && !s.Tree.HasFolder(s.Settings.Dirs.Posts):
		problem := "there is no site here: no settings.yaml, and no posts folder"
		log.Add(folder.Error(problem, `start one with "madness init DIR", or name its folder with -C`))
	default:
		return s, !s.Settings.Broken
	}
	return s, false
}

// ReadAll reads every source, on all cores. known may offer one that need not
// be read again, and may be nil.
func (s *Site) ReadAll(known func(content.Entry) *content.Source) []*content.Source {
	sources := make([]*content.Source, len(s.Library.Entries))
	parallel.Each(len(sources), func(i int) {
		entry := s.Library.Entries[i]
		if known != nil {
			sources[i] = known(entry)
		}
		if sources[i] == nil {
			sources[i] = s.Library.Read(entry)
		}
	})
	return sources
}
