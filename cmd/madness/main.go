// Madness builds a static blog from one plain HTML mock. Run "madness help".
package main

import (
	"errors"
	"fmt"
	"os"

	"madness/blog"
)

// The exit statuses besides 0.
const (
	siteHasErrors = 1
	wrongUsage    = 2
)

// errReported ends the program with status 1 once it has said why.
var errReported = errors.New("reported")

func main() { os.Exit(run(os.Args[1:])) }

func run(arguments []string) (status int) {
	defer func() {
		if cause := recover(); cause != nil {
			fmt.Fprintf(os.Stderr, "madness: error: %v\n  this is a bug; report it along with the site\n", cause)
			status = siteHasErrors
		}
	}()
	paceCollection()
	root := rootCommand()
	root.SetArgs(arguments)
	err := root.Execute()
	if err == nil {
		return 0
	}
	if _, ok := errors.AsType[*blog.UsageError](err); ok {
		fmt.Fprintln(os.Stderr, err)
		return wrongUsage
	}
	if _, ok := errors.AsType[blog.Messages](err); ok {
		fmt.Fprintln(os.Stderr, err)
	} else if !errors.Is(err, errReported) {
		fmt.Fprintln(os.Stderr, "madness: error:", err)
	}
	return siteHasErrors
}
