package main

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

func noError(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// site is a folder to run the real program in, for what a script cannot do.
type site struct {
	t   testing.TB
	dir string
}

// newSite takes names and texts in turn.
func newSite(t testing.TB, files ...string) site {
	s := site{t, t.TempDir()}
	for pair := range slices.Chunk(files, 2) {
		s.write(pair[0], pair[1])
	}
	return s
}

func (s site) path(name string) string { return filepath.Join(s.dir, filepath.FromSlash(name)) }

func (s site) write(name, text string) {
	s.t.Helper()
	noError(s.t, os.MkdirAll(filepath.Dir(s.path(name)), 0o777))
	noError(s.t, os.WriteFile(s.path(name), []byte(text), 0o666))
}

// saveByRename saves as many editors do.
func (s site) saveByRename(name, text string) {
	s.t.Helper()
	s.write(name+".new", text)
	noError(s.t, os.Rename(s.path(name+".new"), s.path(name)))
}

func (s site) command(arguments ...string) *exec.Cmd {
	command := exec.Command("madness", arguments...)
	command.Dir, command.Env = s.dir, append(os.Environ(), "GORACE=atexit_sleep_ms=0 halt_on_error=1")
	return command
}

func (s site) run(arguments ...string) string {
	s.t.Helper()
	var said strings.Builder
	command := s.command(arguments...)
	command.Stderr = &said
	printed, err := command.Output()
	if err != nil {
		s.t.Fatalf("%v: %s", err, said.String())
	}
	return string(printed)
}

// serve starts the preview for the rest of the test, and returns its URL.
func (s site) serve(flags ...string) string {
	s.t.Helper()
	command := s.command(append([]string{"serve", "--port", "0"}, flags...)...)
	printed, err := command.StdoutPipe()
	noError(s.t, err)
	noError(s.t, command.Start())
	s.t.Cleanup(func() {
		_ = command.Process.Kill() // whatever its state
		_ = command.Wait()
	})
	url, err := bufio.NewReader(printed).ReadString('\n')
	noError(s.t, err)
	return strings.TrimSpace(url)
}

func get(t testing.TB, url string, host ...string) (status int, body string) {
	t.Helper()
	request, err := http.NewRequest(http.MethodGet, url, nil)
	noError(t, err)
	if host != nil {
		request.Host = host[0]
	}
	response, err := http.DefaultClient.Do(request)
	noError(t, err)
	raw, err := io.ReadAll(response.Body)
	noError(t, err)
	noError(t, response.Body.Close())
	return response.StatusCode, string(raw)
}

// eventually waits for a condition. The limit only keeps a failure from hanging.
func eventually(t testing.TB, what string, holds func() bool) {
	t.Helper()
	for limit := time.Now().Add(30 * time.Second); !holds(); time.Sleep(time.Millisecond) {
		if time.Now().After(limit) {
			t.Fatalf("it never came true that %s", what)
		}
	}
}

func awaitPage(t testing.TB, url string, status int, text string) {
	t.Helper()
	eventually(t, url+" shows "+text, func() bool {
		got, body := get(t, url)
		return got == status && strings.Contains(body, text)
	})
}
