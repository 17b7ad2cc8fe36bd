//go:build unix

package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// sixHoursEast is a zone file with one fixed offset.
const sixHoursEast = "TZif" + "\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00" +
	"\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00" + "\x00\x00\x00\x01\x00\x00\x00\x04" +
	"\x00\x00\x54\x60\x00\x00" + "+06\x00"

func TestSameBytesOnAnyMachine(t *testing.T) {
	_, err := time.LoadLocationFromTZData("", []byte(sixHoursEast))
	noError(t, err)
	zones := newSite(t, "Asia/Almaty", sixHoursEast)
	build := func(saved time.Time, environment ...string) map[string]string {
		s := newSite(t, "settings.yaml", "timezone: Asia/Almaty\nrss: true\nminify: true\n",
			"posts/local.md", "---\ndate: 2024-06-01 23:30\ntags: [İ, i, Z]\n---\n```go\nvar x = 1\n```",
			"posts/abroad.md", "+++\ndate = 2024-06-01T23:30:00+14:00\n+++\nText")
		s.run("init", ".")
		noError(t, filepath.WalkDir(s.dir, func(name string, _ fs.DirEntry, _ error) error {
			return os.Chtimes(name, saved, saved)
		}))
		command := s.command()
		command.Env = append(command.Env, environment...)
		noError(t, command.Run())
		return published(t, s.path("public"))
	}
	here := build(time.Now(), "TZ=UTC", "LC_ALL=C", "GOMAXPROCS=1")
	there := build(time.Unix(1e9, 0), "TZ=Pacific/Kiritimati", "LC_ALL=tr_TR.UTF-8", "GOMAXPROCS=8",
		"ZONEINFO="+zones.dir, "HOME="+zones.dir, "USER=other")
	if len(here) == 0 || len(here) != len(there) {
		t.Errorf("got %d files and %d", len(here), len(there))
	}
	for name, text := range here {
		if there[name] != text {
			t.Errorf("%s differs", name)
		}
	}
}
