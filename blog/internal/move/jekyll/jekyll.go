// Package jekyll reads a blog by the rules of Jekyll and of its common plugins.
package jekyll

import (
	"io/fs"
	"time"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
	"madness/blog/internal/parallel"
)

// site is a source while it is read.
type site struct {
	files   fs.FS
	log     *fault.Log
	blog    *old.Blog
	config  data.Value
	gemfile string
	zone    *time.Location
	now     time.Time

	markdown markup.Markdown

	data      data.Value        // the files in _data
	documents []*document       // all that Jekyll renders
	addresses map[string]string // by the name of a source, for the tag link
	posts     map[string]string // by a name that the tag post_url takes
}

// Recognise reports whether a folder holds a Jekyll site.
func Recognise(files fs.FS) bool {
	return old.Exists(files, "_posts") || old.Exists(files, "_config.yml") && !old.Exists(files, "scaffolds") ||
		old.Exists(files, "_config.yaml") || old.Exists(files, "_config.toml")
}

// Read describes the site as Jekyll would publish it.
func Read(files fs.FS, log *fault.Log) (*old.Blog, error) {
	s := &site{
		files: files, log: log, blog: &old.Blog{}, now: time.Now(),
		addresses: map[string]string{}, posts: map[string]string{},
	}
	err := s.readConfig()
	if err != nil {
		return nil, err
	}
	err = s.readFolder()
	if err != nil {
		return nil, err
	}
	return s.blog, nil
}

func (s *site) read() {
	s.reportPlugins()
	s.readData()
	s.readFiles()
	s.placeFeeds()
	s.placeArchives()
	for _, d := range s.documents {
		s.addresses[d.Source] = d.url
		if d.collection == posts {
			s.namePost(d)
		}
	}
	var texts []*document
	for _, d := range s.documents {
		isText := !s.takeRedirect(d) && !s.takeFeed(d) && !s.takeList(d) && !s.takeFile(d)
		if isText {
			texts = append(texts, d)
			s.blog.Docs = append(s.blog.Docs, &d.Doc)
		}
	}
	parallel.Each(len(texts), func(i int) { s.convert(texts[i]) })
	s.placePages()
	s.placeTerms()
	s.listRedirects()
	s.placeRobots()
}

func (s *site) warn(file string, line int, problem, remedy string) {
	s.log.Add(fault.Place{File: file, Line: line}.Warning(problem, remedy))
}

func (s *site) note(file string, line int, problem, remedy string) {
	s.log.Add(fault.Place{File: file, Line: line}.Note(problem, remedy))
}
