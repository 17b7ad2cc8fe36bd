package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andybalholm/cascadia"
	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/net/html"

	"madness/transform"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"madness": main})
}

// TestScripts runs each testdata/AREA/NAME.txtar: a miniature site, commands,
// and what they must give. The commands below come on top of testscript's own.
// With UPDATE=1, a cmp that fails rewrites the file that it compares with.
func TestScripts(t *testing.T) {
	areas, err := filepath.Glob("testdata/*")
	if err != nil || len(areas) == 0 {
		t.Fatalf("no scripts: %v", err)
	}
	for _, area := range areas {
		t.Run(filepath.Base(area), func(t *testing.T) {
			t.Parallel()
			testscript.Run(t, testscript.Params{Dir: area, RequireExplicitExec: true, RequireUniqueNames: true,
				UpdateScripts: os.Getenv("UPDATE") != "",
				Setup: func(env *testscript.Env) error {
					env.Setenv("GORACE", "atexit_sleep_ms=0")
					return nil
				},
				Cmds: map[string]func(*testscript.TestScript, bool, []string){
					"select": positive(2, selectCommand), "count": positive(3, countCommand), "status": positive(2, statusCommand),
					"files": positive(1, filesCommand), "append": positive(2, appendCommand), "atom": positive(1, atomCommand),
				}})
		})
	}
}

func positive(least int, run func(*testscript.TestScript, []string)) func(*testscript.TestScript, bool, []string) {
	return func(ts *testscript.TestScript, negated bool, arguments []string) {
		if negated || len(arguments) < least {
			ts.Fatalf("this command takes no ! and at least %d arguments", least)
		}
		run(ts, arguments)
	}
}

func query(ts *testscript.TestScript, file, selector string) []*html.Node {
	matcher, err := cascadia.ParseGroup(selector)
	ts.Check(err)
	if !strings.HasSuffix(file, ".xml") {
		root, err := html.Parse(strings.NewReader(ts.ReadFile(file)))
		ts.Check(err)
		return cascadia.QueryAll(root, matcher)
	}
	ts.Check(wellFormed(ts.ReadFile(file)))
	mock, err := transform.ParseXML(file, ts.ReadFile(file))
	ts.Check(err)
	root := mock.Document().Get(0)
	for n := range root.Descendants() {
		if n.Type == html.ElementNode {
			n.Data = strings.ToLower(n.Data)
		}
	}
	return cascadia.QueryAll(root, matcher)
}

func textOf(n *html.Node) string {
	var text strings.Builder
	for part := range n.Descendants() {
		if part.Type == html.TextNode {
			text.WriteString(part.Data)
		}
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

// select FILE SELECTOR [@ATTRIBUTE] WANT...: the matches have exactly these
// texts, or these values of the attribute. FILE may be stdout.
func selectCommand(ts *testscript.TestScript, arguments []string) {
	read, want := textOf, arguments[2:]
	if len(want) > 0 && strings.HasPrefix(want[0], "@") {
		name := want[0][1:]
		read, want = func(n *html.Node) string {
			if i := slices.IndexFunc(n.Attr, func(a html.Attribute) bool { return a.Key == name }); i >= 0 {
				return n.Attr[i].Val
			}
			return "(none)"
		}, want[1:]
	}
	var got []string
	for _, n := range query(ts, arguments[0], arguments[1]) {
		got = append(got, read(n))
	}
	if !slices.Equal(got, want) {
		ts.Fatalf("got %q, want %q", got, want)
	}
}

// count FILE SELECTOR N: there are that many matches.
func countCommand(ts *testscript.TestScript, arguments []string) {
	if got := strconv.Itoa(len(query(ts, arguments[0], arguments[1]))); got != arguments[2] {
		ts.Fatalf("got %s matches", got)
	}
}

// status N PROGRAM ARGUMENT...: like exec, and the exit status is N.
func statusCommand(ts *testscript.TestScript, arguments []string) {
	got := 0
	err := ts.Exec(arguments[1], arguments[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != arguments[0] {
		ts.Fatalf("the exit status is %d", got)
	}
}

// files DIR NAME...: the folder holds exactly these files, the manifest aside.
func filesCommand(ts *testscript.TestScript, arguments []string) {
	var got []string
	ts.Check(fs.WalkDir(os.DirFS(ts.MkAbs(arguments[0])), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && name != ".madness-manifest" {
			got = append(got, name)
		}
		return err
	}))
	slices.Sort(got)
	if want := slices.Sorted(slices.Values(arguments[1:])); !slices.Equal(got, want) {
		ts.Fatalf("got %q, want %q", got, want)
	}
}

// append FILE TEXT [TIMES]: adds text with Go's escapes, such as \r or \xff.
func appendCommand(ts *testscript.TestScript, arguments []string) {
	text, err := strconv.Unquote(`"` + strings.ReplaceAll(arguments[1], `"`, `\"`) + `"`)
	ts.Check(err)
	times := 1
	if len(arguments) > 2 {
		_, err = fmt.Sscan(arguments[2], &times)
		ts.Check(err)
	}
	name := ts.MkAbs(arguments[0])
	ts.Check(os.MkdirAll(filepath.Dir(name), 0o777))
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	ts.Check(err)
	_, err = file.WriteString(strings.Repeat(text, times))
	ts.Check(errors.Join(err, file.Close()))
}

// atom FILE...: each is a feed that meets RFC 4287.
func atomCommand(ts *testscript.TestScript, files []string) {
	for _, file := range files {
		if err := validAtom(ts.ReadFile(file)); err != nil {
			ts.Fatalf("%s: %v", file, err)
		}
	}
}
