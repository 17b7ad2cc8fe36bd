//go:build unix

package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

const searchedPosts = 2_000

// compareSearch times the search index beside Pagefind's. Pagefind is given the posts' finished pages and no
// others. So the like figure is what the index adds to writing those pages; alone, it must also render the sources.
func compareSearch(madness, work string) error {
	pagefind, _ := exec.LookPath("pagefind") // the comparison is optional
	if pagefind == "" {
		fmt.Println("\nSearch is not compared: pagefind is not installed")
		return nil
	}
	site := filepath.Join(work, "search", "madness")
	t := &trial{costs: map[string][]cost{}, err: writeSearchedSite(site)}
	t.run("finished", site, madness, "-q", "-o", "finished", ":posts")
	for range rounds {
		t.runCold("Pagefind", site, pagefind, "--silent", "--site", "finished", "--output-path", "public")
		t.runCold(":posts", site, madness, "-q", ":posts")
		t.runCold(":posts :search", site, madness, "-q", ":posts", ":search")
		t.runCold(":search alone", site, madness, "-q", ":search")
	}
	if t.err != nil {
		return t.err
	}
	// A mock that did not ask for search would win by doing nothing.
	if _, err := os.Stat(filepath.Join(site, "public", "search", "sizes.json")); err != nil {
		return err
	}
	fmt.Printf("\nA search index of %d posts\n", searchedPosts)
	for _, name := range []string{"Pagefind", ":search alone"} {
		c := t.median(name)
		ratio := float64(t.median("Pagefind").time) / float64(c.time)
		fmt.Printf("%-22s %7.3f s %6d MB %7.1fx\n", name, c.time.Seconds(), c.megabytes, ratio)
	}
	added := t.median(":posts :search").time - t.median(":posts").time
	ratio := float64(t.median("Pagefind").time) / float64(added)
	fmt.Printf("%-22s %7.3f s %17.1fx\n", "added to a build", added.Seconds(), ratio)
	return nil
}

func writeSearchedSite(site string) error {
	err := writeTwins(filepath.Dir(site), searchedPosts)
	name := filepath.Join(site, "themes", "default", "default.html")
	mock, readErr := os.ReadFile(name)
	const box = `<form class="madness-search"><input type="search" name="q"></form></body>`
	return errors.Join(err, readErr, os.WriteFile(name, bytes.Replace(mock, []byte("</body>"), []byte(box), 1), 0o666))
}
