// Package move writes a site from another generator's blog, once. A reader says
// what the old site was, and this package says the same in madness's terms.
package move

import (
	"cmp"
	"errors"
	"io/fs"
	"slices"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
	"madness/blog/internal/source"
)

// Result is what an import did.
type Result struct {
	Generator                   string
	Posts, Pages, Drafts, Files int
	InSource                    []fault.Fault // what could not be carried over
	InSite                      []fault.Fault // what a build will say
}

// mover is an import under way.
type mover struct {
	*old.Blog
	from   fs.FS
	stage  *stage
	log    *fault.Log
	placed []placed
	copies map[string]string // the source of each copied file, by its name in the site
	moved  [][2]string       // the setting redirects
}

// Run imports the blog in the folder from into dir, which must be new or empty.
func Run(from, dir string) (*Result, error) {
	folder, err := old.Open(from)
	if err != nil {
		return nil, fault.Place{File: from}.Error(fault.From(from, err).Problem, "name the folder of the old blog")
	}
	defer source.Done(folder)
	if err = refuseTarget(from, dir); err != nil {
		return nil, err
	}
	all := generators()
	i := slices.IndexFunc(all, func(g generator) bool { return g.recognise(folder) })
	if i < 0 {
		return nil, fault.Place{File: from}.Error("this is not a blog of Jekyll, Hugo, Zola or Hexo",
			"name the folder that has its settings; for another generator, copy the posts as docs/moving.md says")
	}
	m := &mover{from: folder, log: new(fault.Log), copies: map[string]string{}}
	m.Blog, err = all[i].read(folder, m.log)
	if err != nil {
		return nil, err
	}
	m.stage, err = newStage(dir)
	if err != nil {
		return nil, err
	}
	result, err := m.write(all[i].name)
	if err != nil {
		return nil, errors.Join(err, m.stage.discard())
	}
	return result, nil
}

func (m *mover) write(generator string) (*Result, error) {
	m.Settings.File = cmp.Or(m.Settings.File, ".")
	m.settleDocs()
	m.settleLists()
	for _, step := range []func() error{m.writeSettings, m.writeDocs, m.writeFiles, m.writeTheme} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	trial, err := m.try()
	if err != nil {
		return nil, err
	}
	m.checkAddresses(trial)
	m.redirect(trial)
	m.reportJoinedLists()
	result := m.result(generator, trial.Faults())
	if err = errors.Join(m.writeSettings(), m.stage.write(ReportFile, result.report())); err != nil {
		return nil, err
	}
	return result, m.stage.finish()
}
