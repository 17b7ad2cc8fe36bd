//go:build unix

package main

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// shell runs a script with a git that has no settings of the machine's.
func (s site) shell(script string) string {
	s.t.Helper()
	command := exec.Command("sh", "-ec", script)
	command.Dir = s.dir
	command.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + s.dir, "GIT_CONFIG_NOSYSTEM=1"}
	said, err := command.CombinedOutput()
	if err != nil {
		s.t.Fatalf("%s\n%v: %s", script, err, said)
	}
	return string(said)
}

// The recipe is run as the manual has it.
func TestGitHubPagesRecipe(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("there is no git")
	}
	manual, err := os.ReadFile("../../docs/publishing.md")
	noError(t, err)
	_, section, _ := strings.Cut(string(manual), "## On GitHub Pages")
	steps := regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(section, 2)
	once, publish := steps[0][1], steps[1][1]

	s := newSite(t, ".gitconfig", "[user]\nname = A\nemail = a@example.org\n[push]\ndefault = current\n",
		"posts/2024-01-01-tea.md", "# Tea", "posts/2024-01-02-jam.md", "# Jam")
	s.shell("git init -q --bare origin && git clone -q origin first && mv posts first")
	s.write("first/.gitignore", "/bin") // with no end of line
	s.shell("cd first\n" + once + publish)
	s.write("first/docs/CNAME", "example.org")
	s.shell("cd first && git add -A && git commit -m Domain && git push")

	s.shell("git clone -q origin second && git clone -q -c core.autocrlf=true origin crlf")
	for _, clone := range []string{"first", "second", "crlf"} {
		said := s.shell("cd " + clone + "\n{ " + publish + "} || git status --short")
		if !strings.HasSuffix(said, "nothing to commit, working tree clean\n") {
			t.Errorf("with no edit, %s said: %s", clone, said)
		}
	}

	s.shell("git clone -q origin third && cd third && rm posts/*jam.md\n" + publish)
	files := s.shell("git -C origin ls-tree -r --name-only HEAD")
	for name, want := range map[string]bool{"/tea/": true, "docs/CNAME": true, "docs/.nojekyll": true,
		"jam": false, ".madness-": false} {
		if strings.Contains(files, name) != want {
			t.Errorf("%s is published: %v\n%s", name, !want, files)
		}
	}
}
