package main

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"net/http"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// shuffler moves a site's folders about. Every file is a post with a text of its own.
type shuffler struct {
	site
	random *rand.Rand
	count  int
}

func (s *shuffler) fresh() string {
	s.count++
	return fmt.Sprint(s.count)
}

// under lists the folders and the files in and below a folder.
func (s *shuffler) under(top string) (folders, files []string) {
	_ = fs.WalkDir(os.DirFS(s.dir), top, func(name string, entry fs.DirEntry, err error) error { // it may be gone
		if err == nil && entry.IsDir() {
			folders = append(folders, name)
		} else if err == nil {
			files = append(files, name)
		}
		return nil
	})
	return folders, files
}

func (s *shuffler) save(name string) {
	s.write(name, "---\ndate: 2024-03-09\n---\n# text-"+s.fresh()+"-end")
}

func (s *shuffler) move(from, to string) { noError(s.t, os.Rename(s.path(from), s.path(to))) }

func (s *shuffler) copy(from, to string) { noError(s.t, os.CopyFS(s.path(to), os.DirFS(s.path(from)))) }

// renameFiles keeps a copy's posts from clashing with their originals.
func (s *shuffler) renameFiles(folder string) {
	_, files := s.under(folder)
	for _, file := range files {
		s.move(file, path.Dir(file)+"/"+s.fresh()+".md")
	}
}

// step makes one random change, and says which.
func (s *shuffler) step() string {
	inside, _ := s.under("posts")
	outside, _ := s.under("attic")
	all := slices.Concat(inside, outside[1:])
	if len(inside) < 4 {
		s.save("posts/" + s.fresh() + "/a/b/" + s.fresh() + ".md")
		return "new folders"
	}
	a, b := inside[s.random.IntN(len(inside))], all[s.random.IntN(len(all))]
	spare := "attic/" + s.fresh()
	areApart := !strings.HasPrefix(a+"/", b+"/") && !strings.HasPrefix(b+"/", a+"/")
	switch choice := s.random.IntN(7); {
	case choice < 2 && areApart:
		s.move(a, spare)
		s.move(b, a)
		s.move(spare, b)
		return "swapping " + a + " and " + b
	case choice < 3 && areApart:
		s.move(b, a+"/"+s.fresh())
		return "moving " + b + " into " + a
	case choice < 4 && a != "posts":
		s.move(a, path.Dir(a)+"/"+s.fresh())
		return "renaming " + a
	case choice == 4:
		noError(s.t, os.RemoveAll(s.path(a)))
		return "deleting " + a
	case choice == 5:
		s.copy(b, spare)
		s.renameFiles(spare)
		s.move(spare, a+"/"+s.fresh())
		return "copying " + b + " into " + a
	}
	s.move(a, spare)
	s.copy(spare, a)
	s.renameFiles(spare)
	return "replacing " + a + " by a copy"
}

// await waits for the archive to list just the posts that are on disk.
func (s *shuffler) await(url, after string) {
	title := regexp.MustCompile(`text-\d+-end`)
	titles := func(text string) []string {
		return slices.Compact(slices.Sorted(slices.Values(title.FindAllString(text, -1))))
	}
	var onDisk []byte
	_, files := s.under("posts")
	for _, file := range files {
		text, err := os.ReadFile(s.path(file))
		noError(s.t, err)
		onDisk = append(onDisk, text...)
	}
	eventually(s.t, "the page is right after "+after, func() bool {
		status, page := get(s.t, url+"blog/archives/")
		return status != http.StatusInternalServerError && slices.Equal(titles(page), titles(string(onDisk)))
	})
}

func TestServeFollowsRandomMovesOfFolders(t *testing.T) {
	for seed, run := range []struct {
		flag  string
		steps int
	}{{"--poll=false", 40}, {"--poll=false", 40}, {"--poll", 12}} {
		t.Run(fmt.Sprint(seed, run.flag), func(t *testing.T) {
			t.Parallel()
			s := shuffler{site: newSite(t, "settings.yaml", "title: A"), random: rand.New(rand.NewPCG(uint64(seed), 0))}
			for _, folder := range []string{"posts/a/b/c", "posts/a/d", "posts/e/f", "attic/g/h"} {
				s.save(folder + "/" + s.fresh() + ".md")
			}
			url := s.serve(run.flag)
			for range run.steps {
				done := s.step()
				s.await(url, done)
				// One at a time, or a folder that is still watched could hide one that is not.
				_, files := s.under("posts")
				for _, i := range s.random.Perm(len(files))[:min(len(files), run.steps/10)] {
					s.save(files[i])
					s.await(url, done+" and saving "+files[i])
				}
			}
		})
	}
}

func TestServeFollowsASiteThatIsReplacedWhole(t *testing.T) {
	for _, folder := range []string{"home/site", "home"} {
		const post = "home/site/posts/a/2024-03-09-tea.md"
		s := newSite(t, post, "# Tea\nGreen")
		page := s.serve("-C", "home/site") + "blog/2024/03/09/tea/"
		noError(t, os.Rename(s.path(folder), s.path("old")))
		awaitPage(t, page, http.StatusInternalServerError, "no such folder")
		for _, colour := range []string{"Black", "White"} {
			s.write(post, "# Tea\n"+colour)
			awaitPage(t, page, http.StatusOK, colour)
		}
	}
}
