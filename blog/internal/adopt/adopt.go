// Package adopt turns a design's pages into a theme. All of its guessing runs
// once, and leaves plain files that a person can edit.
package adopt

import (
	"os"
	"path"
	"path/filepath"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/frame"
	"madness/blog/internal/adopt/page"
	"madness/blog/internal/adopt/posts"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// Options names the design's pages, and where they are to go.
type Options struct {
	List, Post string // Post may be empty
	Dir, Theme string // if empty, the nearest site and its default theme
	Safe       bool
}

// Result is what was written and why. Its places are in the written files.
type Result struct {
	Dir       string
	Written   []string
	Decisions []Decision
	Unsure    []fault.Fault
}

// Decision is one thing that was taken for sure.
type Decision struct {
	fault.Place
	What string
}

// Run adopts a design. It writes nothing unless all of it can be written.
func Run(options Options) (*Result, error) {
	s, err := openSite(options)
	if err != nil {
		return nil, err
	}
	d, err := readDesign(options.List, options.Post)
	if err != nil {
		return nil, err
	}
	if err = d.guess(); err != nil {
		return nil, err
	}
	d.reachEveryPost(s.settings)
	d.assets, err = gather(d.pages())
	if err != nil {
		return nil, err
	}
	chosen, err := s.bestDraft(d)
	if err != nil {
		return nil, err
	}
	return chosen.result(s), s.write(chosen)
}

// design is the pages, and what was found in them.
type design struct {
	list, post *page.Page
	posts      posts.Found
	frame      frame.Found
	assets     *assets
	listsAll   bool // the index must show every post
}

func readDesign(list, post string) (d *design, err error) {
	d = &design{}
	d.list, err = readPage(list)
	if err == nil && post != "" {
		d.post, err = readPage(post)
	}
	return d, err
}

func readPage(name string) (*page.Page, error) {
	const largest = 16 << 20
	place := fault.Place{File: filepath.ToSlash(name)}
	switch info, err := os.Stat(name); {
	case err != nil:
		return nil, place.Error("there is no such file", "name a page of the design that is saved on this machine")
	case info.IsDir():
		example := path.Join(place.File, "index.html")
		return nil, place.Error("this is a folder", "name the page that lists posts, such as "+example)
	case !info.Mode().IsRegular() || info.Size() > largest:
		return nil, place.Error("this is no page of a design", "name an HTML file of at most 16 MB")
	}
	raw, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	return page.Parse(name, raw)
}

func (d *design) pages() []*page.Page {
	if d.post == nil {
		return []*page.Page{d.list}
	}
	return []*page.Page{d.list, d.post}
}

// guess places the hooks: first those of posts, then those of what is around them.
func (d *design) guess() (err error) {
	posts.Language(d.pages())
	d.posts, err = posts.Find(d.list, d.post)
	if err != nil {
		return fault.From(d.list.Name, err)
	}
	if d.post != nil && !dom.Contains(d.post.Root, d.posts.Article[0]) {
		d.list.Unsure(d.posts.Article[0],
			"found no post in "+filepath.ToSlash(d.post.Name)+", so this one is drawn from a card",
			"keep it, or adopt the design again with a page that shows a title and its text")
		d.post = nil
	}
	taken := slices.Concat(d.posts.Cards, d.posts.Article)
	if d.posts.Featured != nil {
		taken = append(taken, d.posts.Featured)
	}
	takenIn := map[*page.Page][]*html.Node{}
	for _, p := range d.pages() {
		own := slices.DeleteFunc(slices.Clone(taken), func(n *html.Node) bool { return !dom.Contains(p.Root, n) })
		takenIn[p] = append(own, posts.Lists(p, own)...)
	}
	d.frame = frame.Find(d.list, d.post, takenIn[d.list], d.posts.Cards)
	if d.post != nil {
		posts.Echoes(d.post, d.list, d.posts, takenIn[d.post])
		ofPost := frame.Find(d.post, d.list, takenIn[d.post], nil)
		d.frame.Taxonomies = append(d.frame.Taxonomies, ofPost.Taxonomies...)
	}
	posts.Leftovers(d.pages(), d.posts)
	if d.post == nil {
		posts.KeepToIndex(d.list, d.posts)
	}
	return nil
}
