package asset

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/output"
	"madness/blog/internal/source"
)

// Commands says whether converters may run, and in which folder.
type Commands struct {
	Allowed bool
	Dir     string
}

// convert runs the program with no shell. Without $in it reads its standard
// input, and without $out it writes to its standard output.
func (c Commands) convert(w io.Writer, a Asset) error {
	if !c.Allowed {
		problem := fmt.Sprintf("this rule runs the program %s, and programs are not allowed", a.Converter.Run[0])
		return a.Converter.Error(problem, "if you trust the site, pass --allow-commands")
	}
	scratch, err := os.MkdirTemp("", "madness-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // the system clears what stays
	in, out := a.Source.Disk, filepath.Join(scratch, "out"+path.Ext(a.File))
	if in == "" { // built in
		in = filepath.Join(scratch, "in"+a.Source.Ext())
		if _, err := output.CreateNew(in, a.Source.CopyTo); err != nil {
			return err
		}
	}
	input, err := os.Open(in)
	if err != nil {
		return fault.From(a.Source.Name, err)
	}
	defer source.Done(input)

	arguments := slices.Clone(a.Converter.Run)
	uses := func(name string) bool {
		return slices.ContainsFunc(a.Converter.Run, func(argument string) bool {
			return strings.Contains(argument, name)
		})
	}
	for i := range arguments {
		arguments[i] = strings.NewReplacer("$in", in, "$out", out).Replace(arguments[i])
	}
	var said bytes.Buffer
	var printed anyBytes
	command := exec.Command(arguments[0], arguments[1:]...)
	command.Dir, command.Stdout, command.Stderr = c.Dir, &said, &said
	if !uses("$in") {
		command.Stdin = input
	}
	if !uses("$out") {
		command.Stdout = io.MultiWriter(w, &printed)
	}
	if err = command.Run(); err == nil && uses("$out") {
		if _, missing := os.Stat(out); missing == nil {
			return source.File{Name: a.Source.Name, Disk: out}.CopyTo(w)
		}
		err = errors.New("it wrote nothing to $out")
	}
	if err == nil && !bool(printed) {
		err = errors.New("it printed nothing, and the rule has no $out")
	}
	if err != nil {
		return failure(a, err, said.String())
	}
	return nil
}

// anyBytes notes whether anything was written to it.
type anyBytes bool

func (seen *anyBytes) Write(more []byte) (int, error) {
	*seen = *seen || len(more) > 0
	return len(more), nil
}

func failure(a Asset, err error, said string) fault.Fault {
	const linesShown = 12 // the cause is usually at the end
	command := strings.ReplaceAll(strings.Join(a.Converter.Run, " "), "$in", a.Source.Name)
	problem := fmt.Sprintf("converting %s failed: %s: %v", a.Source.Name, command, err)
	remedy := "mend the file or the command"
	if errors.Is(err, exec.ErrNotFound) {
		remedy = "install " + a.Converter.Run[0] + ", or give its whole path"
	}
	said = strings.TrimSpace(said)
	if said != "" {
		lines := strings.Split(said, "\n")
		problem += "\n    " + strings.Join(lines[max(len(lines)-linesShown, 0):], "\n    ")
	}
	return a.Converter.Error(problem, remedy)
}
