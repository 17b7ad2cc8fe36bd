//go:build unix

package main

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// twins is one design, as a mock and as Hugo's templates.
//
//go:embed all:twins
var twins embed.FS

func fileName(post int) string { return fmt.Sprintf("entry-%d.md", post) }

// writeTwins writes the same posts as dir/madness and dir/hugo.
func writeTwins(dir string, posts int) error {
	designs, err := fs.Sub(twins, "twins")
	ours, theirs := filepath.Join(dir, "madness", "posts"), filepath.Join(dir, "hugo", "content", "blog")
	err = errors.Join(err, os.CopyFS(dir, designs), os.MkdirAll(ours, 0o777), os.MkdirAll(theirs, 0o777))
	if err != nil {
		return err
	}
	w := writer{rand.New(rand.NewPCG(1, 1))}
	for i := 0; i < posts && err == nil; i++ {
		date := time.Date(2025, 1, 1, -8*i, 0, 0, 0, time.UTC)
		header := w.header(date)
		// Hugo has date archives only as taxonomies.
		periods := fmt.Sprintf("years: ['%s']\nmonths: ['%s']\ndays: ['%s']\n", date.Format("2006"),
			date.Format("2006-01"), date.Format(time.DateOnly))
		body := "---\n" + w.body(i%10 == 0)
		err = errors.Join(os.WriteFile(filepath.Join(ours, fileName(i)), []byte(header+body), 0o666),
			os.WriteFile(filepath.Join(theirs, fileName(i)), []byte(header+periods+body), 0o666))
	}
	return err
}

type writer struct{ *rand.Rand }

func (w writer) words(count int) string {
	syllables := strings.Fields("ba cor den el fi gan hu is jo kel lu mar no op pri ques ra sto tu ven")
	words := make([]string, count)
	for i := range words {
		for range 1 + w.IntN(3) {
			words[i] += syllables[w.IntN(len(syllables))]
		}
	}
	return strings.Join(words, " ")
}

// header is left open, for more keys.
func (w writer) header(date time.Time) string {
	tags := w.Perm(50)
	return fmt.Sprintf("---\ntitle: %s\ndate: %s\ntags: [tag%d, tag%d, tag%d]\n",
		w.words(5), date.Format(time.RFC3339), tags[0], tags[1], tags[2])
}

func (w writer) body(withCode bool) string {
	paragraph := func() string {
		return fmt.Sprintf("%s **%s**, %s\n[%s](https://example.net/%s) %s `%s`.\n\n", w.words(18), w.words(2),
			w.words(20), w.words(3), w.words(1), w.words(24), w.words(1))
	}
	text := paragraph() + "<!--more-->\n\n"
	for range 2 {
		text += fmt.Sprintf("## %s\n\n%s%s1. %s\n2. %s\n\n> %s\n\n%s", w.words(4), paragraph(), paragraph(),
			w.words(14), w.words(14), w.words(20), paragraph())
	}
	if withCode {
		text += "```go\n"
		for range 6 {
			text += fmt.Sprintf("for i := range %d { // %s\n\t%s = append(%s, \"%s\", i) }\n", w.IntN(500), w.words(2),
				w.words(1), w.words(1), w.words(2))
		}
		text += "```\n"
	}
	return text + "\n" + paragraph()
}
