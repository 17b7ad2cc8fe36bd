//go:build unix

package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// measureOrdinary times what "madness init" makes, search and all, on posts that are full of code.
func measureOrdinary(madness, work string) error {
	fmt.Println("\nThe built-in theme, on posts with code")
	for _, posts := range []int{100, 1_000, 10_000} {
		site := filepath.Join(work, fmt.Sprint("ordinary-", posts))
		t := &trial{costs: map[string][]cost{}}
		t.run("init", work, madness, "-q", "init", site)
		t.err = errors.Join(t.err, writeCodePosts(filepath.Join(site, "posts"), posts))
		for range rounds {
			t.runBuilds(site, madness, filepath.Join(site, "posts", fileName(posts/2)))
		}
		if t.err != nil {
			return t.err
		}
		for _, name := range t.names[1:] {
			c := t.median(name)
			fmt.Printf("%6d posts, %-16s %7.3f s %6d MB\n", posts, name, c.time.Seconds(), c.megabytes)
		}
		if err := os.RemoveAll(site); err != nil {
			return err
		}
	}
	return nil
}

func writeCodePosts(dir string, posts int) error {
	w := writer{rand.New(rand.NewPCG(2, 2))}
	for i := range posts {
		date := time.Date(2025, 1, 1, -8*i, 0, 0, 0, time.UTC)
		text := w.header(date) + "---\n" + w.body(false) + w.code(i) + w.code(i+1) + w.code(i+2)
		if err := os.WriteFile(filepath.Join(dir, fileName(i)), []byte(text), 0o666); err != nil {
			return err
		}
	}
	return nil
}

// code writes twelve lines in one of six languages.
func (w writer) code(turn int) string {
	languages := []struct{ name, lines string }{
		{"go", "for i := range %d { // %s\n\t%s = append(all, \"%s\", i) }\n"},
		{"python", "for i in range(%d):  # %s\n    %s.append(f\"%s {i}\")\n"},
		{"js", "for (let i = 0; i < %d; i++) { // %s\n  %s.push(`%s ${i}`); }\n"},
		{"rust", "for i in 0..%d { // %s\n    %s.push(format!(\"%s {}\", i)); }\n"},
		{"sh", "for i in $(seq %d); do # %s\n  %s --name \"%s $i\"; done\n"},
		{"html", "<li value=\"%d\"><!-- %s -->\n  <a href=\"/%s\">%s</a></li>\n"},
	}
	language := languages[turn%len(languages)]
	var out strings.Builder
	for range 6 {
		fmt.Fprintf(&out, language.lines, w.IntN(500), w.words(2), w.words(1), w.words(2))
	}
	return "```" + language.name + "\n" + out.String() + "```\n\n"
}
